namespace Precession.PostNewtonian;

/// <summary>Templates without spin, the baseline of Table I in Buonanno et al. (2004).</summary>
/// <param name="options">The order and the bounds.</param>
[SearchFamily("non-spinning", "Templates without spin: total mass and eta.")]
[Cites("Buonanno, Chen, Pan and Vallisneri, Phys. Rev. D 70, 104003 (2004)", Arxiv = "gr-qc/0405090")]
public sealed class NonSpinningFamily(NonSpinningFamily.Options options) : IExtensibleFamily, IModelWithTerms
{
    private static readonly double[] EtaFactors = [1, 1.5, 0.7, 2.2, 0.5, 3.3, 0.33, 5, 0.12, 0];

    private readonly PnModel model = new(options);

    /// <inheritdoc/>
    public IReadOnlyList<TemplateParameter> Parameters { get; } =
        [MassParameters.TotalMass(options.TotalMass), MassParameters.Eta(options.Eta)];

    /// <inheritdoc/>
    public string Approximant => "SpinTaylorT4";

    IReadOnlyDictionary<string, Interval>? IExtensibleFamily.ExtraRanges => options.Extras;

    /// <inheritdoc/>
    public Binary Describe(ReadOnlySpan<double> template) => new(template[0], template[1]);

    /// <inheritdoc/>
    public void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(Describe(template), settings, trajectory);

    void IExtensibleFamily.EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(template, settings, trajectory);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.TermsFor(settings);

    /// <inheritdoc/>
    /// <remarks>Another η stands in for the spin along the orbit, so the guesses spread along the ridge of chirp mass.</remarks>
    public IEnumerable<double[]> FirstGuesses(Binary target) =>
        EtaFactors.Select(factor => options.Eta.Clamp(factor * target.Eta)).Distinct()
            .Select(eta => new[] { MassParameters.TotalMassAt(eta, target), eta });

    /// <summary>The order and the bounds of a fit.</summary>
    public sealed record Options : PnOptions
    {
        /// <summary>The range of the total mass in solar masses.</summary>
        [Option("The range searched in total mass.", Unit = "solar masses", Min = 1e-3, Max = 1e9)]
        public Interval TotalMass { get; init; } = new(0.1, 10000);

        /// <summary>The range of η.</summary>
        [Option("The range searched in the symmetric mass ratio; a large one imitates aligned spin.", Min = 1e-4, Max = 4)]
        public Interval Eta { get; init; } = new(0.01, 2);

        /// <summary>The ranges of the parameters that terms bring, by the names of their columns.</summary>
        [Option("The range searched in a parameter that one of the terms brings.", HoldsExtras = true)]
        public IReadOnlyDictionary<string, Interval>? Extras { get; init; }
    }
}
