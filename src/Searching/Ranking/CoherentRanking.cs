using System.Collections.Concurrent;

namespace Precession.Analysis;

/// <summary>
/// Ranks by the odds of a signal against noise, for any number of detectors. The statistic is √(2 ln odds), which for a signal
/// in two or more is a little below its network SNR. The ingredients are those of Nitz et al., arXiv:1705.01513, but the other
/// detectors need no trigger.
/// </summary>
/// <param name="glitchSnr">The re-weighted SNR above which a single trigger is more often a glitch than Gaussian noise.</param>
public sealed class CoherentRanking(double glitchSnr = CoherentRanking.DefaultGlitchSnr) : IRankingStatistic
{
    /// <summary>The re-weighted SNR at which glitches take over by default.</summary>
    public const double DefaultGlitchSnr = 7.5;

    /// <summary>Beyond that, the odds grow only as this power of the re-weighted SNR.</summary>
    private const double GlitchSlope = 6;

    /// <summary>The <see cref="Sighting.NoiseRate"/> of a usual template, in Hz. It only sets the zero of the odds.</summary>
    private const double TypicalNoiseRate = 0.15;

    /// <summary>The relative error of a predicted amplitude, from calibration, mismatch and the sample's finite size.</summary>
    private const float ModelError = 0.1f;

    /// <summary>The weight of a signal that fits no source of the sample, at the one delay at which it peaks.</summary>
    private const double StrayShare = 1e-4;

    /// <summary>
    /// A second detector vouches for a network SNR that grows as this power of its re-weighted SNR: by default 15 at 9, 120 at
    /// 15, and 1000 at 26. Glitches seldom pass 9, so two that happen to coincide gain little.
    /// </summary>
    private const double VouchingSlope = 4;

    private static readonly ConcurrentDictionary<(string First, string Second), Lazy<SourcePrior>> Priors = [];

    /// <inheritdoc/>
    public double Rank(Evidence evidence)
    {
        var first = evidence.Sightings[0];
        double logOdds = Rarity(evidence.Sightings) - Math.Log(first.NoiseRate / TypicalNoiseRate)
            + Math.Log(evidence.Prior) + 3 * Math.Log(first.Sensitivity);
        for (int i = 1; i < evidence.Sightings.Count; i++)
        {
            // Agreement counts a peak's SNR²/2, which the rarity has already done with due regard to χ² and glitches.
            var other = evidence.Sightings[i];
            logOdds += Agreement(first, other) - other.Snr * other.Snr / 2;
        }

        return Math.Sqrt(2 * Math.Max(0, logOdds));
    }

    /// <summary>
    /// The logarithm of how much likelier a second detector's output is if the first detector's trigger is a signal than if it is
    /// noise. It is averaged over the delays, phases and amplitudes that real sources give, and is negative where a detector
    /// that should have heard the signal is silent.
    /// </summary>
    internal static double Agreement(Sighting first, Sighting other)
    {
        var prior = Priors.GetOrAdd((first.Detector, other.Detector), pair => new(() => new(pair.First, pair.Second))).Value;
        float scale = (float)(other.Sensitivity / first.Sensitivity), snr = (float)first.Snr;
        var heard = ComplexLanes.Broadcast(Complex.FromPolarCoordinates(scale * snr, first.Data.SnrAt(first.Time).Phase));

        // A prediction carries the first detector's noise and the model's error, both in proportion to the ratio.
        float spread = scale * scale * (1 + ModelError * ModelError * snr * snr);
        Span<Complex> outputs = stackalloc Complex[prior.Delays.Length];
        Read(other.Data, other.Time - other.Delay, prior.Delays, outputs);
        double sampled = LogMeanLikelihood(prior, outputs, heard, spread), stray = LogStrayLikelihood(first.Snr, other.Snr);
        return Math.Max(sampled, stray) + Math.Log(1 + Math.Exp(-Math.Abs(sampled - stray)));
    }

    /// <summary>
    /// The share of the likelihood ratio for a signal that has any delay and phase in the second detector, and a Gaussian
    /// amplitude as large as the first's. A loud signal is measured so precisely that it misses every source of the sample.
    /// </summary>
    private static double LogStrayLikelihood(double firstSnr, double otherSnr)
    {
        double variance = firstSnr * firstSnr;
        return Math.Log(StrayShare / (1 + variance)) + otherSnr * otherSnr / 2 * variance / (1 + variance);
    }

    /// <summary>The filter's output at some delays in seconds after a GPS time.</summary>
    private static void Read(IFilteredStrain data, double time, double[] delays, Span<Complex> outputs)
    {
        if (data is SeriesPeak peak)
        {
            peak.SnrsAt(time, delays, outputs);
            return;
        }

        for (int i = 0; i < delays.Length; i++)
        {
            outputs[i] = data.SnrAt(time + delays[i]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double LogMeanLikelihood(SourcePrior prior, ReadOnlySpan<Complex> outputs, ComplexLanes heard, float spread)
    {
        var ratios = new ComplexRun(prior.RatioRe, prior.RatioIm, 0, outputs.Length * SourcePrior.PerDelay);
        var sum = new ExponentialSum();
        for (int delay = 0; delay < outputs.Length; delay++)
        {
            var output = ComplexLanes.Broadcast(outputs[delay]);
            var asNoise = 0.5f * output.Norm + new Vector<float>(prior.LogShares[delay]);
            for (int i = delay * SourcePrior.PerDelay; i < (delay + 1) * SourcePrior.PerDelay; i += Vector<float>.Count)
            {
                var precision = Vector<float>.One / (Vector<float>.One + spread * ratios[i].Norm);
                sum.Add(precision, exponents: asNoise - 0.5f * precision * (output - ratios[i] * heard).Norm);
            }
        }

        return sum.Logarithm;
    }

    /// <summary>
    /// −ln of how often noise gives some peaks. One detector's loud peak may be a glitch, so its SNR counts for little. But
    /// once a second one clearly hears a signal too, all the SNR counts, and loud events rank by it.
    /// </summary>
    private double Rarity(IReadOnlyList<Sighting> sightings)
    {
        double apart = 0, networkPower = 0, highest = 0, second = 0;
        for (int i = 0; i < sightings.Count; i++)
        {
            double snr = sightings[i].Snr, reweighted = sightings[i].ReweightedSnr;
            (apart, networkPower) = (apart + Rarity(reweighted), networkPower + snr * snr);
            (highest, second) = (Math.Max(highest, reweighted), Math.Max(second, Math.Min(highest, reweighted)));
        }

        double vouched = glitchSnr * Math.Pow(second / glitchSnr, VouchingSlope);
        return Math.Max(apart, Math.Min(networkPower, vouched * vouched) / 2);
    }

    /// <summary>−ln of how often noise gives a re-weighted SNR: Gaussian noise's SNR²/2, until glitches take over.</summary>
    private double Rarity(double snr) =>
        snr <= glitchSnr ? snr * snr / 2 : glitchSnr * glitchSnr / 2 + GlitchSlope * Math.Log(snr / glitchSnr);
}
