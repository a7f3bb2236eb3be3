namespace Precession.Search.Posteriors;

/// <summary>Kolmogorov's test of whether some numbers are uniform from 0 to 1.</summary>
internal static class Uniformity
{
    private const int Terms = 100;

    /// <summary>
    /// The chance that uniform numbers stray farther from the diagonal; Stephens, J. R. Stat. Soc. B 32, 115 (1970).
    /// </summary>
    public static double PValue(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        double count = sorted.Length, root = Math.Sqrt(count);
        double distance = sorted.Select((value, i) => Math.Max((i + 1) / count - value, value - i / count)).Max();
        double scaled = (root + 0.12 + 0.11 / root) * distance;
        double series = Enumerable.Range(1, Terms).Sum(k => (k % 2 == 1 ? 1 : -1) * Math.Exp(-2 * k * k * scaled * scaled));
        return Math.Clamp(2 * series, 0, 1);
    }
}
