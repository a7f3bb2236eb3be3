using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession;

/// <summary>Hermite's cubic between two knots, in the fraction s of the way from one to the other.</summary>
/// <param name="from">The value at s = 0.</param>
/// <param name="to">The value at s = 1.</param>
/// <param name="fromSlope">The derivative by s at s = 0.</param>
/// <param name="toSlope">The derivative by s at s = 1.</param>
[method: MethodImpl(AggressiveInlining)]
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Cubic(double from, double to, double fromSlope, double toSlope)
{
    /// <summary>The coefficients of 1, s, s² and s³.</summary>
    public (double C0, double C1, double C2, double C3) Coefficients { get; } =
        (from, fromSlope, 3 * (to - from) - 2 * fromSlope - toSlope, 2 * (from - to) + fromSlope + toSlope);

    /// <summary>The value and its derivative by s.</summary>
    [MethodImpl(AggressiveInlining)]
    public (double Value, double Slope) At(double s)
    {
        var (c0, c1, c2, c3) = Coefficients;
        return (c0 + s * (c1 + s * (c2 + s * c3)), c1 + s * (2 * c2 + s * 3 * c3));
    }
}

/// <summary>Hermite's quintic between two knots, in the fraction s of the way from one to the other.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Quintic
{
    /// <summary>The one with a given value, and first and second derivative by s, at s = 0 and at s = 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public Quintic((double Value, double Slope, double Curvature) from, (double Value, double Slope, double Curvature) to)
    {
        // What the parabola that leaves s = 0 misses at s = 1.
        double value = to.Value - from.Value - from.Slope - from.Curvature / 2;
        double slope = to.Slope - from.Slope - from.Curvature, curvature = (to.Curvature - from.Curvature) / 2;
        Coefficients = (
            from.Value, from.Slope, from.Curvature / 2,
            10 * value - 4 * slope + curvature, -15 * value + 7 * slope - 2 * curvature, 6 * value - 3 * slope + curvature);
    }

    /// <summary>The coefficients of 1, s, s² and so on.</summary>
    public (double C0, double C1, double C2, double C3, double C4, double C5) Coefficients { get; }

    /// <summary>The value, and its first and second derivative by s.</summary>
    public (double Value, double Slope, double Curvature) At(double s)
    {
        var (c0, c1, c2, c3, c4, c5) = Coefficients;
        return (
            c0 + s * (c1 + s * (c2 + s * (c3 + s * (c4 + s * c5)))),
            c1 + s * (2 * c2 + s * (3 * c3 + s * (4 * c4 + s * 5 * c5))),
            2 * c2 + s * (6 * c3 + s * (12 * c4 + s * 20 * c5)));
    }
}
