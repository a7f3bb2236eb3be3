namespace Precession.PostNewtonian;

/// <summary>
/// Templates with two spins, for the follow-up that Buonanno et al. (2004) propose in Sec. V. The first four parameters are those
/// of the single-spin family, which is the slice where the other three vanish. The second spin is given by its components,
/// because angles would be singular on that slice, where follow-ups start.
/// </summary>
[SearchFamily("double-spin", "Precessing templates with two spins: those of single-spin, and spin2x, spin2y and spin2z.")]
[Cites("Buonanno, Chen, Pan and Vallisneri, Phys. Rev. D 70, 104003 (2004)", Arxiv = "gr-qc/0405090")]
public sealed class DoubleSpinFamily : IExtensibleFamily, IModelWithTerms
{
    private readonly PnModel model;
    private readonly SingleSpinFamily singleSpin;
    private readonly IReadOnlyDictionary<string, Interval>? ranges;
    private readonly double maxChi2;

    /// <summary>Checks the options.</summary>
    public DoubleSpinFamily(Options options)
    {
        (model, ranges, maxChi2) = (new(options), options.Extras, options.MaxChi2 ?? double.PositiveInfinity);
        singleSpin = new(new() { TotalMass = options.TotalMass, Eta = options.Eta, Chi = options.Chi, Kappa = options.Kappa });
        Parameters =
        [
            .. singleSpin.Parameters,
            new("spin2x", options.Spin2x, new(-4, 4)),
            new("spin2y", options.Spin2y, new(-4, 4)),
            new("spin2z", options.Spin2z, new(-4, 4)),
        ];
    }

    /// <inheritdoc/>
    public IReadOnlyList<TemplateParameter> Parameters { get; }

    /// <inheritdoc/>
    public string Approximant => "SpinTaylorT4";

    IReadOnlyDictionary<string, Interval>? IExtensibleFamily.ExtraRanges => ranges;

    /// <inheritdoc/>
    public Binary Describe(ReadOnlySpan<double> template)
    {
        var second = new Vec3(template[4], template[5], template[6]);
        var chi2 = second.Length > maxChi2 ? maxChi2 * second.Normalized() : second;
        return singleSpin.Describe(template[..4]) with { Chi2 = chi2 };
    }

    /// <inheritdoc/>
    public void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(Describe(template), settings, trajectory);

    void IExtensibleFamily.EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(template, settings, trajectory);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.TermsFor(settings);

    /// <inheritdoc/>
    /// <remarks>The first is the binary itself, even a quasi-physical one. The others share out its total spin.</remarks>
    public IEnumerable<double[]> FirstGuesses(Binary target)
    {
        Vec3 total = target.Spin1 + target.Spin2;
        Vec3 evenly = 1 / (Math.Pow(target.MassFraction1, 2) + Math.Pow(target.MassFraction2, 2)) * total;
        Binary[] binaries = [target, target with { Chi1 = evenly, Chi2 = evenly }];
        return binaries.Concat(singleSpin.FirstGuesses(target).Select(guess => singleSpin.Describe(guess)))
            .Distinct().Select(Template);
    }

    /// <summary>Turns the binary about its orbital axis, a change of orientation only, until S1 lies in the x–z plane.</summary>
    private static double[] Template(Binary binary)
    {
        var (first, second) = (binary.Chi1, binary.Chi2);
        double kappa = first.Length > 0 ? Math.Clamp(first.Z / first.Length, -1, 1) : 0;
        var (sin, cos) = Math.SinCos(Math.Atan2(first.Y, first.X));
        return
        [
            binary.TotalMass, binary.Eta, first.Length, kappa,
            cos * second.X + sin * second.Y, cos * second.Y - sin * second.X, second.Z,
        ];
    }

    /// <summary>The order and the bounds of a fit.</summary>
    public sealed record Options : PnOptions
    {
        private static readonly SingleSpinFamily.Options SingleSpin = new();

        /// <summary>The range of the total mass in solar masses.</summary>
        [Option("The range searched in total mass.", Unit = "solar masses", Min = 1e-3, Max = 1e9)]
        public Interval TotalMass { get; init; } = SingleSpin.TotalMass;

        /// <summary>The range of η.</summary>
        [Option("The range searched in the symmetric mass ratio; above 0.25 it is unphysical.", Min = 1e-4, Max = 4)]
        public Interval Eta { get; init; } = SingleSpin.Eta;

        /// <summary>The range of the first spin's magnitude.</summary>
        [Option("The range searched in the first spin's magnitude; above 1 it is unphysical.", Min = 0, Max = 4)]
        public Interval Chi { get; init; } = SingleSpin.Chi;

        /// <summary>The range of the cosine of the first spin's tilt.</summary>
        [Option("The range searched in the cosine of the first spin's tilt.", Min = -1, Max = 1)]
        public Interval Kappa { get; init; } = SingleSpin.Kappa;

        /// <summary>The range of the second dimensionless spin in the orbital plane, along the first.</summary>
        [Option("The range searched in the second spin's component in the orbital plane, along the first.", Min = -4, Max = 4)]
        public Interval Spin2x { get; init; } = new(-1, 1);

        /// <summary>The range of the second dimensionless spin in the orbital plane, across the first.</summary>
        [Option("The range searched in the second spin's component in the orbital plane, across the first.", Min = -4, Max = 4)]
        public Interval Spin2y { get; init; } = new(-1, 1);

        /// <summary>The range of the second dimensionless spin along the orbital axis.</summary>
        [Option("The range searched in the second spin's component along the orbital axis.", Min = -4, Max = 4)]
        public Interval Spin2z { get; init; } = new(-1, 1);

        /// <summary>The greatest magnitude of the second spin, which a box of components cannot set.</summary>
        [Option("Components that make a longer second spin give only its direction; 1 keeps it physical.", Min = 0, Max = 4)]
        public double? MaxChi2 { get; init; }

        /// <summary>The ranges of the parameters that terms bring, by the names of their columns.</summary>
        [Option("The range searched in a parameter that one of the terms brings.", HoldsExtras = true)]
        public IReadOnlyDictionary<string, Interval>? Extras { get; init; }
    }
}
