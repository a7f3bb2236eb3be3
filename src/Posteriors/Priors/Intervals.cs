namespace Precession.Posteriors.Priors;

internal static class Intervals
{
    /// <summary>The value at a share of the way from one end to the other.</summary>
    public static double At(this Interval range, double share) => range.Low + share * range.Width;

    /// <summary>The least range that holds some values.</summary>
    public static Interval Around(params IEnumerable<double> values) => new(values.Min(), values.Max());
}
