namespace Precession;

/// <summary>A target model that gives h+ and h× itself, and need have no orbit. One instance serves all threads.</summary>
public interface ISignalModel : ITargetModel
{
    /// <summary>Whether the model implements <see cref="ITargetModel.Evolve"/> too, for studies of the orbit.</summary>
    bool HasOrbit => false;

    /// <summary>Whether the model takes its signals from <see cref="Source.Waveform"/>, so that every target needs one.</summary>
    bool ReadsWaveforms => false;

    /// <summary>The signal of a source 1 Mpc away, from the start frequency on.</summary>
    Signal Generate(Source source, WaveformSettings settings);

    /// <summary>
    /// The wave frequency in Hz at which that signal switches on in time, so that a mismatch with the templates' start can be
    /// pointed out. It is 0 for a spectrum that is only cut at the start frequency, as that has no such moment.
    /// </summary>
    double StartOf(Source source, WaveformSettings settings) => settings.StartFrequency;

    /// <inheritdoc/>
    void ITargetModel.Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        throw new NotSupportedException($"The model '{PluginAttribute.NameOf(this)}' gives only h+ and h×, and has no orbit.");
}
