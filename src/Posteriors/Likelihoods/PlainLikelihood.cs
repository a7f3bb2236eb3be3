namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The likelihood as it is defined, with one whole waveform for each source. Every sample that is reported has been weighed with
/// it. It serves all threads.
/// </summary>
internal sealed class PlainLikelihood(EventData data, ITargetModel model, WaveformSettings shared)
{
    /// <summary>The error in radians of the orbit's steps, which is that of single precision.</summary>
    private const double Tolerance = 1e-5;

    /// <summary>The seconds that the whitening spreads a signal to either side.</summary>
    private readonly double reach = data.Strains.Max(strain => strain.Reach);

    /// <summary>The settings with which a source is made.</summary>
    public WaveformSettings SettingsFor(Target source) => shared with
    {
        SampleRate = FrequencyDomain.RateFor(source.Binary, data.Rate),
        Tolerance = Tolerance,
        ReferenceFrequency = source.ReferenceFrequency ?? shared.ReferenceFrequency,
    };

    /// <summary>ln L = ⟨d, h⟩ − ⟨h, h⟩/2 against Gaussian noise, and the optimal SNR √⟨h, h⟩, over all detectors.</summary>
    public (double LogLikelihood, double Snr) At(Target source)
    {
        var models = Models(source);
        double withData = models.Sum(each => each.WithData), withItself = models.Sum(each => each.WithItself);
        return (withData - withItself / 2, Math.Sqrt(withItself));
    }

    /// <summary>A source that has a place, a distance and a time, as each detector would record it.</summary>
    public WhitenedModel[] Models(Target source)
    {
        var spectra = new SignalSpectra(model.SignalOf(source.Source, SettingsFor(source)), data);
        double end = data.Slack + Math.Max(reach, SignalSpectra.LongestTail), time = source.Time!.Value;
        int size = Fft.SizeFor((Math.Max(0, -spectra.Times.Low) + data.Slack + end + reach) * data.Rate);
        spectra.Transform(size, data.Rate);
        var (sky, polarization, distance) = (source.Sky!.Value, source.Orientation.Polarization, source.Distance!.Value);
        return Array.ConvertAll(data.Strains, strain => new WhitenedModel(
            strain, strain.Block(size, end), spectra, strain.Site.Response(sky, polarization, time), time - data.Time, distance));
    }
}
