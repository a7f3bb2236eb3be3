namespace Precession.Posteriors.Priors;

internal static class Intervals
{
    /// <summary>The value at a share of the way from one end to the other.</summary>
    public static double At(this Interval range, double share) => range.Low + share * range.Width;

    /// <summary>A range of a coordinate with a margin on either side, as far as the unit cube allows.</summary>
    public static Interval WidenedInCube(this Interval range, double margin) =>
        new(Math.Max(0, range.Low - margin), Math.Min(1, range.High + margin));

    /// <summary>The least range that holds some values.</summary>
    public static Interval Around(params IEnumerable<double> values) => new(values.Min(), values.Max());
}
