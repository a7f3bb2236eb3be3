namespace Precession.Phenom;

/// <summary>IMRPhenomTP: the (2, ±2) modes of two precessing spins. With aligned spins it is IMRPhenomT.</summary>
/// <param name="options">The terms.</param>
[TargetModel("phenom-tp", "Inspiral, merger and ringdown of two precessing black holes, with the (2,2) mode alone.")]
[Cites(Papers.Dominant, Arxiv = Papers.DominantArxiv)]
[Cites(Papers.Precessing, Arxiv = Papers.PrecessingArxiv)]
[Cites(Papers.Remnant, Arxiv = Papers.RemnantArxiv)]
public sealed class PhenomTpTarget(PhenomTpTarget.Options options) : IHarmonicModel, ILimitedModel, IModelWithTerms
{
    private readonly PhenomModel model = new("phenom-tp", options.Terms);

    /// <summary>The model without terms.</summary>
    public PhenomTpTarget() : this(new())
    {
    }

    /// <inheritdoc/>
    public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(binary, settings, trajectory);

    /// <inheritdoc/>
    public void Split(Source source, WaveformSettings settings, PhaseHarmonics harmonics) =>
        ModeHarmonics.Split([Mode.Dominant], model.Terms, source, settings, harmonics);

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        model.CheckTarget(binary, settings, notify);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.Terms;

    /// <summary>The terms.</summary>
    public sealed record Options
    {
        /// <summary>Terms that correct the phase of the inspiral.</summary>
        [Option(PhenomModel.AboutTerms)]
        public IReadOnlyList<IPnTerm>? Terms { get; init; }
    }
}
