namespace Precession.PostNewtonian;

/// <summary>The quasi-physical templates of Buonanno et al. (2004), Sec. III B, in which only the heavier body spins.</summary>
/// <param name="options">The order and the bounds.</param>
[SearchFamily("single-spin", "Precessing templates with one spin: total mass, eta, chi and kappa.")]
[Cites("Buonanno, Chen, Pan and Vallisneri, Phys. Rev. D 70, 104003 (2004)", Arxiv = "gr-qc/0405090")]
public sealed class SingleSpinFamily(SingleSpinFamily.Options options) : IExtensibleFamily, IModelWithTerms
{
    private readonly PnModel model = new(options);

    /// <inheritdoc/>
    public IReadOnlyList<TemplateParameter> Parameters { get; } =
    [
        MassParameters.TotalMass(options.TotalMass),
        MassParameters.Eta(options.Eta),
        new("chi", options.Chi, new(0, 4)),
        new("kappa", options.Kappa, new(-1, 1)),
    ];

    /// <inheritdoc/>
    public string Approximant => "SpinTaylorT4";

    IReadOnlyDictionary<string, Interval>? IExtensibleFamily.ExtraRanges => options.Extras;

    /// <inheritdoc/>
    public Binary Describe(ReadOnlySpan<double> template)
    {
        double chi = template[2], kappa = template[3];
        return new(template[0], template[1], chi * new Vec3(Math.Sqrt(1 - kappa * kappa), 0, kappa));
    }

    /// <inheritdoc/>
    public void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(Describe(template), settings, trajectory);

    void IExtensibleFamily.EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(template, settings, trajectory);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.TermsFor(settings);

    /// <inheritdoc/>
    public IEnumerable<double[]> FirstGuesses(Binary target) => SingleSpinGuesses.For(target, options.Eta);

    /// <summary>The order and the bounds of a fit.</summary>
    public sealed record Options : PnOptions
    {
        /// <summary>The range of the total mass in solar masses.</summary>
        [Option("The range searched in total mass.", Unit = "solar masses", Min = 1e-3, Max = 1e9)]
        public Interval TotalMass { get; init; } = new(0.1, 10000);

        /// <summary>The range of η.</summary>
        [Option("The range searched in the symmetric mass ratio; above 0.25 it is unphysical.", Min = 1e-4, Max = 4)]
        public Interval Eta { get; init; } = new(0.08, 0.4);

        /// <summary>The range of χ.</summary>
        [Option("The range searched in the spin magnitude; above 1 it is unphysical.", Min = 0, Max = 4)]
        public Interval Chi { get; init; } = new(0, 2);

        /// <summary>The range of κ.</summary>
        [Option("The range searched in the cosine of the spin's tilt.", Min = -1, Max = 1)]
        public Interval Kappa { get; init; } = new(-1, 1);

        /// <summary>The ranges of the parameters that terms bring, by the names of their columns.</summary>
        [Option("The range searched in a parameter that one of the terms brings.", HoldsExtras = true)]
        public IReadOnlyDictionary<string, Interval>? Extras { get; init; }
    }
}
