namespace Precession.Phenom;

/// <summary>IMRPhenomTPHM: five modes of two precessing spins. With aligned spins it is IMRPhenomTHM.</summary>
[TargetModel("phenom-tphm", "Inspiral, merger and ringdown of two precessing black holes, with higher modes.")]
[Cites(Papers.Dominant, Arxiv = Papers.DominantArxiv)]
[Cites(Papers.Modes, Arxiv = Papers.ModesArxiv)]
[Cites(Papers.Precessing, Arxiv = Papers.PrecessingArxiv)]
[Cites(Papers.Remnant, Arxiv = Papers.RemnantArxiv)]
public sealed class PhenomTphmTarget : ISignalModel, IHarmonicModel, ILimitedModel, IModelWithTerms
{
    /// <summary>The samples' own rounding, in radians. Only a study of the waveform itself gains from a finer orbit.</summary>
    private const double SinglePrecisionPhase = 1e-5;

    /// <summary>With fewer samples before the peak, the click of the start is loud enough to need a higher rate.</summary>
    private const int FewSamples = 512, Oversampling = 3;

    private readonly PhenomModel model;
    private readonly Mode[] modes;

    /// <summary>Checks the options.</summary>
    /// <exception cref="OptionException">A mode is unknown or listed twice, or there is none.</exception>
    public PhenomTphmTarget(Options options)
    {
        model = new("phenom-tphm", options.Terms);
        modes = [.. Mode.All.Where(mode => options.Modes.Contains(mode.Name))];
        if (modes.Length == 0 || modes.Length != options.Modes.Count)
        {
            throw new OptionException("modes", "the model has the modes 22, 21, 33, 44 and 55. List some of them, each once, "
                + "as in [22, 33].");
        }
    }

    /// <inheritdoc/>
    public bool HasOrbit => true;

    /// <inheritdoc/>
    public Signal Generate(Source source, WaveformSettings settings)
    {
        var orbit = new Trajectory();
        bool isForMatches = settings.Tolerance > WaveformSettings.FineTolerance;
        double tolerance = isForMatches ? Math.Max(settings.Tolerance, SinglePrecisionPhase) : settings.Tolerance;
        var binary = model.Evolve(source.Binary, settings with { Tolerance = tolerance }, orbit);
        if (orbit.IsEmpty)
        {
            return new TimeSignal([], [], settings.SampleRate, 0);
        }

        bool isShort = isForMatches && orbit.Arrival * settings.SampleRate < FewSamples;
        double rate = (isShort ? Oversampling : 1) * settings.SampleRate;
        return ModeSum.Of(modes.Select(mode => new ModeWave(mode, binary)), orbit, source, rate);
    }

    /// <inheritdoc/>
    public void Split(Source source, WaveformSettings settings, PhaseHarmonics harmonics) =>
        ModeHarmonics.Split(modes, model.Terms, source, settings, harmonics);

    /// <summary>Fills <paramref name="trajectory"/> with the orbit. Its quadrupole is only the signal's (2, ±2) part.</summary>
    public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
        model.Evolve(binary, settings, trajectory);

    /// <inheritdoc/>
    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        model.CheckTarget(binary, settings, notify);

    IReadOnlyList<IPnTerm> IModelWithTerms.TermsFor(WaveformSettings settings) => model.Terms;

    /// <summary>The modes and the terms.</summary>
    public sealed record Options
    {
        /// <summary>The modes (l, ±m) of the co-precessing frame, each as the number 10l + m.</summary>
        [Option("The modes of the co-precessing frame, such as 22 for (2, ±2). Mode m starts at m/2 times the start frequency.")]
        public IReadOnlyList<int> Modes { get; init; } = [22, 21, 33, 44, 55];

        /// <summary>Terms that correct the phase of the inspiral.</summary>
        [Option(PhenomModel.AboutTerms)]
        public IReadOnlyList<IPnTerm>? Terms { get; init; }
    }
}
