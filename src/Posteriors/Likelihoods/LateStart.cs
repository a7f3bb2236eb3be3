namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// A shortcut of the fast likelihood: signals start just before their quadrupole enters the band, which about halves them. It
/// loses the higher modes' first cycles in the band, so it is taken only where they are too faint to matter.
/// </summary>
internal static class LateStart
{
    /// <summary>
    /// The SNR² that may be lost, on average over binaries of the prior. Those of a posterior mostly lose less.
    /// </summary>
    private const double MostLoss = 0.15;

    /// <summary>
    /// A signal keeps this many times its Newtonian time in the band, and these cycles more than its taper needs.
    /// </summary>
    private const double Room = 1.1, SpareCycles = 3;

    /// <summary>The settings with the later start, if it is later.</summary>
    public static WaveformSettings Of(WaveformSettings settings, Binary binary, EventData data)
    {
        double low = data.Band.Low, seconds = Room * binary.NewtonianDuration(low) + (settings.TaperCycles + SpareCycles) / low;
        return settings with
        {
            StartFrequency = Math.Max(settings.StartFrequency, FrequencyBefore(binary, seconds)),
            ReferenceFrequency = settings.ReferenceFrequency,
        };
    }

    /// <summary>The wave frequency in Hz some seconds before the merger, at Newtonian order.</summary>
    public static double FrequencyBefore(Binary binary, double seconds) =>
        Math.Pow(binary.NewtonianDuration(1) / seconds, 3.0 / 8);

    /// <summary>
    /// Whether some sources lose little enough at an SNR. Without a taper, a later start would click elsewhere.
    /// </summary>
    public static bool IsHarmless(
        EventData data, IHarmonicModel model, WaveformSettings settings, IEnumerable<Target> sources, double snr)
    {
        var likelihood = new FastLikelihood(data, new(data));
        double PowerOf(Target source, WaveformSettings used)
        {
            likelihood.Set(model, source.Source, used, usesHarmonics: true);
            return likelihood.Power;
        }

        double LostShare(Target source) =>
            PowerOf(source, settings) is > 0 and var whole
                ? Math.Abs(1 - PowerOf(source, Of(settings, source.Binary, data)) / whole) : 0;
        return settings.TaperCycles > 0 && snr * snr * sources.Average(LostShare) < MostLoss;
    }
}
