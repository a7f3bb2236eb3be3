using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics;

/// <summary>A cubic, to evaluate in each lane of a hardware vector.</summary>
/// <param name="c">The coefficients, the constant first.</param>
[method: MethodImpl(AggressiveInlining)]
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CubicLanes((double, double, double, double) c)
{
    private readonly Vector<float> c0 = new((float)c.Item1), c1 = new((float)c.Item2);
    private readonly Vector<float> c2 = new((float)c.Item3), c3 = new((float)c.Item4);

    /// <summary>The values.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<float> At(Vector<float> s) =>
        Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s, c3, c2), c1), c0);
}

/// <summary>A phase that is a quintic, to evaluate in turns in each lane of a hardware vector.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct QuinticLanes
{
    private readonly Vector<float> c0, c1, c2, c3, c4, c5;

    /// <summary>Drops the whole turns of the constant, which would cost precision.</summary>
    /// <param name="c">The coefficients, the constant first.</param>
    /// <param name="period">The phase that makes one turn.</param>
    [MethodImpl(AggressiveInlining)]
    public QuinticLanes((double, double, double, double, double, double) c, double period)
    {
        double scale = 1 / period, turns = scale * c.Item1;
        (c0, c1, c2) = (new((float)(turns - Math.Round(turns))), new((float)(scale * c.Item2)), new((float)(scale * c.Item3)));
        (c3, c4, c5) = (new((float)(scale * c.Item4)), new((float)(scale * c.Item5)), new((float)(scale * c.Item6)));
    }

    /// <summary>The turns.</summary>
    [MethodImpl(AggressiveInlining)]
    public Vector<float> At(Vector<float> s)
    {
        var upper = Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s, c5, c4), c3);
        return Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s, Vector.MultiplyAddEstimate(s, upper, c2), c1), c0);
    }
}
