namespace Precession.Analysis;

/// <summary>Random orientations.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Orientations
{
    /// <summary>Orientations fixed by a seed. All templates share them, so an average over them varies smoothly.</summary>
    public static Orientation[] Draw(long seed, int count)
    {
        var random = new RandomStream(seed, "orientations");
        return [.. Enumerable.Range(0, count).Select(_ => Draw(random))];
    }

    /// <summary>An isotropic line of sight with a uniform polarization.</summary>
    internal static Orientation Draw(Random random) =>
        new(Math.Acos(2 * random.NextDouble() - 1), Math.Tau * random.NextDouble(), Math.Tau * random.NextDouble());
}
