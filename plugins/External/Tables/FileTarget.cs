namespace Precession.External;

/// <summary>Signals from tables, such as those of numerical relativity or of a model in another language.</summary>
[TargetModel("file", "Reads time, h_plus and h_cross from the table that the population's column waveform names.")]
public sealed class FileTarget : ISignalModel, ILimitedModel
{
    /// <inheritdoc/>
    public bool ReadsWaveforms => true;

    /// <inheritdoc/>
    public Signal Generate(Source source, WaveformSettings settings)
    {
        string path = source.Waveform?.Path ?? throw new InputException("The source names no waveform file. Set its Waveform.");
        return WaveformTable.Read(path, settings.StartFrequency);
    }

    /// <inheritdoc/>
    public double StartOf(Source source, WaveformSettings settings)
    {
        try
        {
            return (source.Waveform is { } file ? WaveformTable.FirstFrequency(file.Path) : null) ?? settings.StartFrequency;
        }
        catch (InputException)
        {
            // A bad table fails as its own item, so that the others still run.
            return settings.StartFrequency;
        }
    }

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify)
    {
        if (settings.TaperCycles > 0 || settings.Terms.Count > 0)
        {
            notify("Waveforms from files are taken as they are: taper and pn-terms do not act on them.");
        }
    }
}
