namespace Precession.Phenom;

/// <summary>
/// IMRPhenomTP as templates in which one spin precesses, as in Buonanno et al. (2004). The first four parameters are those of
/// <see cref="PhenomTFamily"/>, which is the slice where the fifth vanishes.
/// </summary>
[SearchFamily("phenom-tp", "Templates through merger with one precessing spin: those of phenom-t, and spin1x.")]
[Cites(Papers.Dominant, Arxiv = Papers.DominantArxiv)]
[Cites(Papers.Precessing, Arxiv = Papers.PrecessingArxiv)]
[Cites(Papers.Remnant, Arxiv = Papers.RemnantArxiv)]
public sealed class PhenomTpFamily : IExtensibleFamily, ILimitedModel, IModelWithTerms
{
    /// <summary>Keeps the squares of a spin's components from adding up to more than its limit by rounding.</summary>
    private const double LessRounding = 1 - 1e-15;

    private readonly Options options;
    private readonly PhenomModel model;
    private readonly double maxChi1;

    /// <summary>Checks the options.</summary>
    /// <exception cref="OptionException">The ranges hold templates that no shortening of spin1x brings to the limit.</exception>
    public PhenomTpFamily(Options options)
    {
        double along = Math.Max(-options.Spin1z.Low, options.Spin1z.High);
        double least = double.Hypot(along, options.Spin1x.Low);
        double asked = Math.Max(least, options.Spin1x.High);
        (this.options, maxChi1) = (options, options.MaxChi1 ?? Math.Clamp(asked, Options.DefaultSpin, 1));
        model = new("phenom-tp", options.Terms);
        Parameters = [.. new PhenomTFamily(options).Parameters, new("spin1x", options.Spin1x, new(0, 1))];
        if (least > maxChi1)
        {
            double most = Math.Round(RoomBeside(options.Spin1x.Low), 3, MidpointRounding.ToZero);
            throw options.Spin1x.Low > maxChi1
                ? new OptionException("spin1x", $"it starts above max-chi1, {maxChi1}. Start it at 0.")
                : new OptionException("spin1z", $"with spin1x at {options.Spin1x.Low}, its range holds spins longer than "
                    + $"{maxChi1}. Set spin1z: [{-most}, {most}].");
        }
    }

    /// <inheritdoc/>
    public IReadOnlyList<TemplateParameter> Parameters { get; }

    /// <inheritdoc/>
    public string Approximant => "IMRPhenomTP";

    IReadOnlyDictionary<string, Interval>? IExtensibleFamily.ExtraRanges => options.Extras;

    /// <inheritdoc/>
    public Binary Describe(ReadOnlySpan<double> template) =>
        new(template[0], template[1], new(template[4], 0, template[2]), new(0, 0, template[3]));

    /// <summary>Shortens spin1x until the heavier body's spin is within its limit.</summary>
    public void Confine(Span<double> template) => template[4] = Math.Min(template[4], LessRounding * RoomBeside(template[2]));

    /// <inheritdoc/>
    public void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(Describe(template), settings, trajectory);

    void IExtensibleFamily.EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(template, settings, trajectory);

    /// <inheritdoc/>
    public IEnumerable<double[]> FirstGuesses(Binary target) => PhenomGuesses.Precessing(target, options.Eta).Select(guess =>
    {
        Confine(guess);
        return guess;
    });

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        model.CheckTemplate(binary, settings, notify);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.Terms;

    /// <summary>How long one component of the spin may be, given the other.</summary>
    private double RoomBeside(double other) => Math.Sqrt(Math.Max(0, (maxChi1 - other) * (maxChi1 + other)));

    /// <summary>The bounds of a fit.</summary>
    public sealed record Options : PhenomTFamily.Options
    {
        /// <summary>The range of the heavier body's dimensionless spin across the orbital axis.</summary>
        [Option("The range searched in the heavier body's spin across the orbital axis.", Min = 0, Max = 1)]
        public Interval Spin1x { get; init; } = new(0, DefaultSpin);

        /// <summary>The greatest size of the heavier body's spin, which a box of components cannot set.</summary>
        [Option("The heavier body's greatest spin; if left out 0.99, or as much as the ranges ask.", Min = 0, Max = 1)]
        public double? MaxChi1 { get; init; }
    }
}
