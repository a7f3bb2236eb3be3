namespace Precession.External;

/// <summary>Signals of any model in the user's own LALSuite.</summary>
[TargetModel("lal", "Any approximant of LALSuite, through your own liblalsimulation.")]
[Cites(Citation)]
public sealed class LalTarget : ISignalModel, ILimitedModel
{
    internal const string Citation = "LIGO Scientific, Virgo and KAGRA Collaborations, LALSuite, doi:10.7935/GT1W-FZ16 (2018)";

    private static readonly ExtraParameter[] Declared = [LalExtras.Deformability, LalExtras.Eccentricity, LalExtras.Anomaly];

    private readonly LalGenerator generator;
    private readonly LalExtras extras;

    /// <summary>Loads the library.</summary>
    /// <param name="options">The model and the library.</param>
    public LalTarget(LalOptions options)
    {
        generator = new(options);
        extras = new(generator.Model.Name, generator.Generate);
    }

    /// <summary>Tides and eccentricity. A binary that has them is refused if the model would ignore them.</summary>
    public IReadOnlyList<ExtraParameter> ExtraParameters => Declared;

    /// <inheritdoc/>
    public Signal Generate(Source source, WaveformSettings settings) => extras.Refusal(source, settings) is { } refusal
        ? throw new InvalidOperationException(refusal) : generator.Generate(source, settings);

    /// <inheritdoc/>
    public double StartOf(Source source, WaveformSettings settings) =>
        generator.Model.Domain == WaveformDomain.Time ? Math.Min(settings.StartFrequency, settings.ReferenceFrequency) : 0;

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify)
    {
        generator.Check(settings, notify);
        if (extras.Refusal(new(binary), settings) is { } refusal)
        {
            throw new InputException(refusal);
        }
    }
}
