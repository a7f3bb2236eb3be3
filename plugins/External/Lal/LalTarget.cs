namespace Precession.External;

/// <summary>Signals of any model in the user's own LALSuite.</summary>
/// <param name="options">The model and the library.</param>
[TargetModel("lal", "Any approximant of LALSuite, through your own liblalsimulation.")]
[Cites(Citation)]
public sealed class LalTarget(LalOptions options) : ISignalModel, ILimitedModel
{
    internal const string Citation = "LIGO Scientific, Virgo and KAGRA Collaborations, LALSuite, doi:10.7935/GT1W-FZ16 (2018)";

    private readonly LalGenerator generator = new(options);

    /// <inheritdoc/>
    public Signal Generate(Source source, WaveformSettings settings) => generator.Generate(source, settings);

    /// <inheritdoc/>
    public double StartOf(Source source, WaveformSettings settings) =>
        generator.Model.Domain == WaveformDomain.Time ? Math.Min(settings.StartFrequency, settings.ReferenceFrequency) : 0;

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) => generator.Check(settings, notify);
}
