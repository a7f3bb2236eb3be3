namespace Precession.Matching.Building;

/// <summary>Gives chosen numbers first, and then random ones. So any way of drawing signals can be told where to draw.</summary>
internal sealed class Replay(double[] chosen, Random rest) : Random
{
    private int used;

    public override double NextDouble() => Sample();

    protected override double Sample() => used < chosen.Length ? chosen[used++] : rest.NextDouble();
}
