namespace Precession.Matching.Experiments;

/// <summary>Asks a model for something that only a notice needs.</summary>
internal static class Probe
{
    /// <summary>The answer, or the default if the model fails. A failure that matters will recur in its own item.</summary>
    public static T? Try<T>(Func<T> ask)
    {
        try
        {
            return ask();
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return default;
        }
    }

    /// <summary>The orbit that a model fills; nothing if it fails.</summary>
    public static Trajectory? Orbit(Action<Trajectory> evolve) => Try(() =>
    {
        var orbit = new Trajectory();
        evolve(orbit);
        return orbit;
    });
}
