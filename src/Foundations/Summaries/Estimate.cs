using MathNet.Numerics.Statistics;

namespace Precession.Analysis;

/// <summary>A statistic of a sample and its standard error. Either is NaN if the sample is too small to give it.</summary>
/// <param name="value">The statistic.</param>
/// <param name="error">Its standard error.</param>
public readonly struct Estimate(double value, double error)
{
    /// <summary>The statistic.</summary>
    public double Value => value;

    /// <summary>Its standard error.</summary>
    public double Error => error;

    /// <summary>The mean.</summary>
    public static Estimate Mean(double[] sample) =>
        new(ArrayStatistics.Mean(sample), ArrayStatistics.StandardDeviation(sample) / Math.Sqrt(sample.Length));

    /// <summary>The rms deviation about the mean. Its error allows for tails that are not Gaussian.</summary>
    public static Estimate Deviation(double[] sample)
    {
        double mean = ArrayStatistics.Mean(sample);
        var variance = Mean([.. sample.Select(x => (x - mean) * (x - mean))]);
        double deviation = Math.Sqrt(variance.Value);
        return new(deviation, variance.Error / (2 * deviation));
    }

    /// <summary>
    /// (Σ σ³ FF³ / Σ σ³)^(1/3), whose cube is the share of detections kept if sources fill a Euclidean volume. A signal of
    /// norm σ is seen out to a distance that goes as σ FF.
    /// </summary>
    public static Estimate EffectiveFittingFactor(double[] fittingFactors, double[] sigmas)
    {
        double loudest = ArrayStatistics.Maximum(sigmas);
        double[] volumes = [.. sigmas.Select(sigma => Math.Pow(sigma / loudest, 3))];
        double total = volumes.Sum(), kept = volumes.Zip(fittingFactors, (volume, ff) => volume * ff * ff * ff).Sum() / total;
        double scatter = volumes.Zip(fittingFactors, (volume, ff) => Math.Pow(volume * (ff * ff * ff - kept), 2)).Sum();
        double error = Math.Sqrt(scatter * volumes.Length / (volumes.Length - 1)) / total;
        return new(Math.Cbrt(kept), error / (3 * Math.Cbrt(kept * kept)));
    }

    /// <summary>This as a named number of a summary.</summary>
    public Statistic ToStatistic(string @case, string name) => new(@case, name, Value, double.IsFinite(Error) ? Error : null);
}
