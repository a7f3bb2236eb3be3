namespace Precession.Detectors.Conditioning;

/// <summary>The harmonic mean of several noise curves, with narrow lines smoothed, for a bank that serves them all.</summary>
internal sealed class MeanNoise(IReadOnlyList<INoiseCurve> curves) : INoiseCurve
{
    private const int Points = 17;

    /// <summary>The share of a frequency over which the mean runs.</summary>
    private const double Smoothing = 0.08;

    public Interval Range => curves[0].Range;

    public double Psd(double frequency)
    {
        double weight = 0;
        for (int i = 0; i < Points; i++)
        {
            double nearby = Range.Clamp(frequency * (1 + Smoothing * (i - Points / 2) / Points));
            weight += curves.Sum(curve => 1 / curve.Psd(nearby));
        }

        return Points * curves.Count / weight;
    }
}
