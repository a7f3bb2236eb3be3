namespace Precession.Reporting.Plots;

/// <summary>Maps the values along an axis to fractions of its length.</summary>
internal sealed record Scale(Axis Axis, double Low, double High)
{
    private const double Margin = 0.04;

    /// <summary>Sizes beyond this or its inverse would overflow the arithmetic of ticks.</summary>
    private const double Tiny = 1e-200;

    /// <summary>The scale that shows the axis's own range, or else all the values with a margin.</summary>
    /// <param name="axis">The axis.</param>
    /// <param name="values">The values to show; those that the scale cannot hold are ignored.</param>
    /// <param name="padLow">Whether to leave a margin below the least value.</param>
    /// <param name="padHigh">Whether to leave a margin above the greatest value.</param>
    public static Scale Fit(Axis axis, IEnumerable<double> values, bool padLow, bool padHigh)
    {
        var scale = new Scale(axis, 0, 0);
        if (axis.Range is { Width: > Tiny } range && scale.Holds(range.Low) && scale.Holds(range.High))
        {
            return new(axis, range.Low, range.High);
        }

        (double low, double high) = (double.PositiveInfinity, double.NegativeInfinity);
        foreach (double value in values.Where(scale.Holds))
        {
            (low, high) = (Math.Min(low, scale.Forward(value)), Math.Max(high, scale.Forward(value)));
        }

        if (low > high)
        {
            (low, high) = (0, 1);
        }
        else if (high - low <= 1e-13 * Math.Abs(high) + Tiny)
        {
            double half = axis.IsLogarithmic || Math.Abs(high) <= Tiny ? 0.5 : 0.05 * Math.Abs(high);
            (low, high) = (low - half, high + half);
        }

        double margin = Margin * (high - low);
        return new(axis, scale.Back(padLow ? low - margin : low), scale.Back(padHigh ? high + margin : high));
    }

    public bool Holds(double value) => Math.Abs(value) < 1 / Tiny && (value > Tiny || !Axis.IsLogarithmic);

    /// <summary>0 at the low end and 1 at the high end; far outside it stops growing, which spares the renderer.</summary>
    public double Fraction(double value) =>
        Math.Clamp((Forward(value) - Forward(Low)) / (Forward(High) - Forward(Low)), -100, 100);

    private double Forward(double value) => Axis.IsLogarithmic ? Math.Log10(Math.Max(value, 0)) : value;

    private double Back(double position) => Axis.IsLogarithmic ? Math.Pow(10, position) : position;
}
