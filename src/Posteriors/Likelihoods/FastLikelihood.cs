using System.Collections.Concurrent;

namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The likelihood of one binary at any time, place, polarization, distance and, with harmonics, phase. Its basis waveforms are
/// correlated with the data once, and each source then costs a few products (Roulet et al., arXiv:2404.02435).
/// <see cref="PlainLikelihood"/> is its plain twin. It is the workspace of one thread.
/// </summary>
internal sealed class FastLikelihood
{
    /// <summary>
    /// A polarization with less than this share of the power counts only in part towards <see cref="Loudness"/>. Without
    /// precession the two differ by a phase alone, and their products could not be inverted.
    /// </summary>
    private const double FaintShare = 0.01;

    /// <summary>
    /// ln L errs by about the orbit's tolerance times the SNR times a twentieth of the signal's duration in periods of its start.
    /// This product of the three keeps that at 0.015.
    /// </summary>
    private const double OrbitError = 0.3, FinestTolerance = 3e-6;

    private readonly EventData data;
    private readonly Blocks blocks;
    private readonly WaveformBasis basis;
    private readonly BasisSeries[] series;
    private readonly VisiblePower[] powers;
    private readonly double[][] loudness;
    private PhaseCurve curve = new(0);

    public FastLikelihood(EventData data, Blocks blocks)
    {
        (this.data, this.blocks, basis) = (data, blocks, new(data));
        series = Array.ConvertAll(data.Strains, _ => new BasisSeries(data));
        powers = Array.ConvertAll(data.Strains, strain => new VisiblePower(strain, data));
        loudness = Array.ConvertAll(series, each => new double[each.Count]);
    }

    /// <summary>The SNR at 1 Mpc that the dominant harmonic would have if it lay straight above every detector.</summary>
    public double HighestSnr =>
        Math.Sqrt(powers.Select(power => power.Around(0).Own[basis.Dominant]).Sum(each => Math.Max(each.Plus, each.Cross)));

    /// <summary>⟨h+, h+⟩ + ⟨h×, h×⟩ at 1 Mpc, in all detectors, on average over the phase.</summary>
    public double Power => powers.Sum(power => power.Around(0).Total);

    /// <summary>Makes the basis of a source, with harmonics if asked for, and correlates it with the data.</summary>
    /// <remarks>The SNR is about that of the event. The louder it is, the less error the orbit may have.</remarks>
    public void Set(ITargetModel model, Source source, WaveformSettings settings, bool usesHarmonics, double snr = 1)
    {
        double cycles = settings.StartFrequency * source.Binary.NewtonianDuration(settings.StartFrequency);
        settings = settings with { Tolerance = Math.Clamp(OrbitError / (cycles * snr), FinestTolerance, settings.Tolerance) };
        if (usesHarmonics)
        {
            basis.Set((IHarmonicModel)model, source, settings);
        }
        else
        {
            basis.Set(model.SignalOf(source, settings with { SampleRate = FrequencyDomain.RateFor(source.Binary, data.Rate) }));
        }

        curve = curve.WithData.Length == basis.Orders.Max() + 1 ? curve : new(basis.Orders.Max());
        for (int detector = 0; detector < series.Length; detector++)
        {
            var (strain, block) = (data.Strains[detector], blocks.Of(detector, basis.Size));
            series[detector].Set(basis, block, basis.Unit / strain.Unit);
            powers[detector].Set(basis, block.Weights);
            MeasureLoudness(detector);
        }
    }

    /// <summary>
    /// The highest ln L that the dominant harmonic can reach in one detector, at each of its times of arrival. These are one
    /// sample apart, from a start in seconds on.
    /// </summary>
    public (double[] Values, double Start) Loudness(int detector) => (loudness[detector], series[detector].Start);

    /// <summary>
    /// About the highest ln L that the binary can reach if each detector and harmonic has amplitudes of its own. It needs no fast
    /// parameters, and has broader peaks than ln L itself.
    /// </summary>
    public double Promise() => Enumerable.Range(0, series.Length).Sum(detector =>
    {
        double[] values = loudness[detector];
        int peak = 1 + TensorPrimitives.IndexOfMax<double>(values.AsSpan(1..^1));
        double All(int sample) => Enumerable.Range(0, basis.Orders.Count).Sum(harmonic => LoudnessAt(detector, sample, harmonic));
        return Parabola.Top(All(peak - 1), All(peak), All(peak + 1)).Height;
    });

    /// <summary>The inner products for the detectors' responses and a time at the Earth's centre, until the next call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PhaseCurve At(ReadOnlySpan<AntennaResponse> responses, double time)
    {
        curve.Clear();
        for (int detector = 0; detector < series.Length; detector++)
        {
            series[detector].AddTo(curve, responses[detector], time);
            powers[detector].AddTo(curve, responses[detector], time);
        }

        return curve;
    }

    private static double Norm(Complex z) => z.Real * z.Real + z.Imaginary * z.Imaginary;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MeasureLoudness(int detector)
    {
        double[] values = loudness[detector];
        for (int sample = 0; sample < values.Length; sample++)
        {
            values[sample] = LoudnessAt(detector, sample, basis.Dominant);
        }
    }

    /// <summary>z† G⁻¹ z / 2, for the products z of a harmonic's h+ and h× with the data, and G with each other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double LoudnessAt(int detector, int sample, int harmonic)
    {
        double arrival = series[detector].Start + (double)sample / data.Rate;
        var (plusPower, mixed, crossPower) = powers[detector].Around(arrival).Own[harmonic];
        double floor = FaintShare * (plusPower + crossPower);
        (plusPower, crossPower) = (plusPower + floor, crossPower + floor);
        var (plus, cross) = series[detector].At(sample, harmonic);
        double both = (Complex.Conjugate(plus) * mixed * cross).Real, determinant = plusPower * crossPower - Norm(mixed);
        return determinant > 0 ? (crossPower * Norm(plus) + plusPower * Norm(cross) - 2 * both) / (2 * determinant) : 0;
    }

    /// <summary>The blocks of each detector and size, which all threads share.</summary>
    public sealed class Blocks(EventData data)
    {
        private readonly ConcurrentDictionary<(int Detector, int Size), FilterBlock> made = [];

        public FilterBlock Of(int detector, int size) =>
            made.GetOrAdd((detector, size), static (key, all) => FilterBlock.Of(all.Strains[key.Detector], key.Size, all), data);
    }
}
