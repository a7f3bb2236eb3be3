namespace Precession.Phenom;

/// <summary>IMRPhenomT as templates: the (2, ±2) modes of a physical binary with both spins along the orbit.</summary>
/// <param name="options">The bounds.</param>
[SearchFamily("phenom-t", "Templates through merger with aligned spins: total mass, eta, spin1z and spin2z.")]
[Cites(Papers.Dominant, Arxiv = Papers.DominantArxiv)]
[Cites(Papers.Remnant, Arxiv = Papers.RemnantArxiv)]
public sealed class PhenomTFamily(PhenomTFamily.Options options) : IExtensibleFamily, ILimitedModel, IModelWithTerms
{
    private readonly PhenomModel model = new("phenom-t", options.Terms);

    /// <inheritdoc/>
    public IReadOnlyList<TemplateParameter> Parameters { get; } =
    [
        new("total_mass", options.TotalMass, new(1e-3, 1e9), "solar masses"),
        new("eta", options.Eta, new(ModelRange.LeastEta, 0.25)),
        new("spin1z", options.Spin1z, new(-1, 1)),
        new("spin2z", options.Spin2z, new(-1, 1)),
    ];

    /// <inheritdoc/>
    public string Approximant => "IMRPhenomT";

    IReadOnlyDictionary<string, Interval>? IExtensibleFamily.ExtraRanges => options.Extras;

    /// <inheritdoc/>
    public Binary Describe(ReadOnlySpan<double> template) =>
        new(template[0], template[1], new(0, 0, template[2]), new(0, 0, template[3]));

    /// <inheritdoc/>
    public void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory) =>
        EvolveBinary(Describe(template), settings, trajectory);

    /// <inheritdoc/>
    /// <remarks>The spins hold at every frequency, so the phase is 0 at the start, which keeps the match smooth.</remarks>
    public void EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory)
    {
        var atStart = settings.ReferenceFrequency == settings.StartFrequency
            ? settings
            : settings with { ReferenceFrequency = settings.StartFrequency };
        model.Evolve(template, atStart, trajectory);
        trajectory.IsPlusOnly = true;
    }

    /// <inheritdoc/>
    public IEnumerable<double[]> FirstGuesses(Binary target) => PhenomGuesses.Aligned(target, options.Eta);

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        model.CheckTemplate(binary, settings, notify);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.Terms;

    /// <summary>The bounds of a fit.</summary>
    public record Options
    {
        internal const double DefaultSpin = 0.99;

        /// <summary>The range of the total mass in solar masses.</summary>
        [Option("The range searched in total mass.", Unit = "solar masses", Min = 1e-3, Max = 1e9)]
        public Interval TotalMass { get; init; } = new(0.1, 10000);

        /// <summary>The range of η.</summary>
        [Option("The range searched in the symmetric mass ratio; 0.05 is a mass ratio of 18.", Min = 0.005, Max = 0.25)]
        public Interval Eta { get; init; } = new(0.05, 0.25);

        /// <summary>The range of the heavier body's dimensionless spin along the orbital axis.</summary>
        [Option("The range searched in the heavier body's spin along the orbital axis.", Min = -1, Max = 1)]
        public Interval Spin1z { get; init; } = new(-DefaultSpin, DefaultSpin);

        /// <summary>The range of the lighter body's dimensionless spin along the orbital axis.</summary>
        [Option("The range searched in the lighter body's spin along the orbital axis.", Min = -1, Max = 1)]
        public Interval Spin2z { get; init; } = new(-DefaultSpin, DefaultSpin);

        /// <summary>Terms that correct the phase of the inspiral.</summary>
        [Option(PhenomModel.AboutTerms)]
        public IReadOnlyList<IPnTerm>? Terms { get; init; }

        /// <summary>The ranges of the parameters that terms bring, by the names of their columns.</summary>
        [Option("The range searched in a parameter that one of the terms brings.", HoldsExtras = true)]
        public IReadOnlyDictionary<string, Interval>? Extras { get; init; }
    }
}
