namespace Precession.Analysis;

/// <summary>Checked <see cref="ExperimentOptions"/>, and the steps that studies take with them. It serves all threads.</summary>
public sealed class ExperimentSetup
{
    /// <summary>The longest signal in seconds, which bounds the memory that a match takes.</summary>
    internal const double LongestSignal = 2048;

    /// <summary>A target is evolved once for many templates, so it can afford more accuracy than they can.</summary>
    private const double TargetTolerance = 1e-7;

    /// <summary>Models that give samples are asked for a rate of this many times the band's top.</summary>
    private const double SampleRatePerBand = 2.5;

    // Threads take cases one after another, so each keeps only the workspace of its latest.
    [ThreadStatic]
    private static Workspace? latest;

    private readonly WaveformSettings targetSettings;

    /// <summary>Checks the options.</summary>
    /// <exception cref="OptionException">The options are at odds with each other.</exception>
    public ExperimentSetup(ExperimentOptions options)
    {
        Options = options;
        Band = new(options.Band.Low ?? options.StartFrequency, options.Band.High);
        Settings = new(options.StartFrequency)
        {
            ReferenceFrequency = options.ReferenceFrequency ?? options.StartFrequency,
            SampleRate = SampleRatePerBand * Band.High,
            Terms = options.PnTerms,
            TaperCycles = options.Taper,
        };
        Search = new(options.Search, options.Optimizer, Settings);
        targetSettings = Settings with { Tolerance = TargetTolerance };
        Starts = new(this);
        CheckBand();
        this.CheckNoise();
        if (options.PnTerms.CountBy(PluginAttribute.NameOf).FirstOrDefault(term => term.Value > 1).Key is { } repeated)
        {
            throw new OptionException("pn-terms", $"'{repeated}' is listed twice, and would act twice. Remove one.");
        }
    }

    /// <summary>The options.</summary>
    public ExperimentOptions Options { get; }

    /// <summary>The frequencies of the inner product, in Hz.</summary>
    public Interval Band { get; }

    /// <summary>The settings with which templates are evolved.</summary>
    public WaveformSettings Settings { get; }

    /// <summary>The search over the experiment's family with its optimizer.</summary>
    public TemplateSearch Search { get; }

    /// <summary>This thread's matcher. It is replaced when the thread uses another setup.</summary>
    public Matcher Matcher => Mine.Matcher;

    /// <summary>Scores templates by their match with the signal of this thread's <see cref="Matcher"/>.</summary>
    internal IScorer Scorer => Mine.Scorer;

    internal StartChecks Starts { get; }

    private Workspace Mine => latest?.Owner == this ? latest : latest = new(this);

    /// <summary>Lists the population lazily, refusing signals that are too long.</summary>
    /// <param name="context">The seed, and where notices go.</param>
    /// <param name="withTemplates">Whether each target must come with a template of the family.</param>
    public IEnumerable<Target> Targets(StudyContext context, bool withTemplates = false)
    {
        var population = Options.Population ?? throw new OptionException("population", "this study needs a population, "
            + "such as {count: 100, mass1: 6, mass2: 3, chi1: 1, chi2: 1} or {file: targets.csv}.");
        this.CheckFamily(context.Notify);
        return population.Targets(context, withTemplates ? Options.Search.Parameters : null, Settings.ReferenceFrequency)
            .Select(target => this.Checked(target, context.Notify));
    }

    /// <summary>
    /// Gives this thread's <see cref="Matcher"/> a target's signal, and returns its signal-to-noise ratio at 1 Mpc.
    /// </summary>
    public double SetSignal(Target target) =>
        Matcher.SetSignal(SignalOf(target, SettingsFor(target), Mine.TargetOrbit), target.Orientation.Polarization);

    /// <summary>The settings with which a target is made: more accurate than a template's, and with its own reference.</summary>
    public WaveformSettings SettingsFor(Target target) =>
        target.ReferenceFrequency is { } own ? targetSettings with { ReferenceFrequency = own } : targetSettings;

    /// <summary>The h+ and h× of a target at 1 Mpc.</summary>
    /// <exception cref="InvalidOperationException">The binary ends before it reaches its reference frequency.</exception>
    public Signal SignalOf(Target target) => SignalOf(target, SettingsFor(target));

    /// <summary>The same with other settings, such as another sample rate than <see cref="SettingsFor"/> gives.</summary>
    /// <exception cref="InvalidOperationException">The binary ends before it reaches its reference frequency.</exception>
    public Signal SignalOf(Target target, WaveformSettings settings) => SignalOf(target, settings, new());

    /// <summary>The signal of a template of any family, valid until this thread's next call.</summary>
    public Signal SignalOf(ReadOnlySpan<double> template) => Mine.Templates.Make(template);

    /// <summary>The orbit of a template, valid until this thread's next call.</summary>
    /// <exception cref="NotSupportedException">The family has no orbits; see <see cref="RequireTemplateOrbits"/>.</exception>
    public Trajectory Evolve(ReadOnlySpan<double> template) => Mine.Templates.Evolve(template);

    /// <summary>Refuses a target model that gives only h+ and h×.</summary>
    /// <param name="use">What needs the orbit, such as <c>the precession study follows the spins</c>.</param>
    /// <exception cref="OptionException">The model has no orbit.</exception>
    public void RequireTargetOrbits(string use)
    {
        if (Options.Target is ISignalModel { HasOrbit: false })
        {
            throw new OptionException("target", $"{use}, but '{PluginAttribute.NameOf(Options.Target)}' gives only h+ and h×. "
                + "Use a model that has an orbit, such as double-spin or phenom-tp.");
        }
    }

    /// <summary>Refuses a family that gives only h+ and h×.</summary>
    /// <param name="use">What needs the orbit, such as <c>a metric differentiates the orbit</c>.</param>
    /// <exception cref="OptionException">The family has no orbits.</exception>
    public void RequireTemplateOrbits(string use)
    {
        if (Options.Search is ISignalFamily)
        {
            throw new OptionException("search", $"{use}, but '{PluginAttribute.NameOf(Options.Search)}' gives only h+ and h×. "
                + "Use a family that has orbits, such as single-spin or phenom-t.");
        }
    }

    /// <summary>Adds a template's parameters to a row, as its <c>template_*</c> columns.</summary>
    public Row AddTemplate(Row row, ReadOnlySpan<double> template)
    {
        for (int i = 0; i < template.Length; i++)
        {
            row[Options.Search.Parameters[i].Column] = template[i];
        }

        return row;
    }

    /// <summary>Refuses a binary whose signal would be too long.</summary>
    /// <param name="binary">The binary.</param>
    /// <param name="role">What the message calls it, such as <c>target</c>.</param>
    /// <param name="id">Its identity.</param>
    public void CheckLength(Binary binary, string role, string id)
    {
        double duration = binary.NewtonianDuration(Options.StartFrequency);
        if (duration > LongestSignal)
        {
            // The duration goes as f^(−8/3). The advice is rounded up to two digits, or to a tenth of a hertz if that is finer.
            double least = Options.StartFrequency * Math.Pow(duration / LongestSignal, 3.0 / 8);
            double perHertz = Math.Max(10, Math.Pow(10, 1 - Math.Floor(Math.Log10(least))));
            throw new OptionException("start-frequency", $"from {Options.StartFrequency} Hz, {role} '{id}' lasts about "
                + $"{duration:G3} s, over the limit of {LongestSignal} s. "
                + $"Start at {Math.Ceiling(least * perHertz) / perHertz} Hz or above.");
        }
    }

    private Signal SignalOf(Target target, WaveformSettings settings, Trajectory orbit)
    {
        // A quadrupole does not tell the two bodies' places apart, so an orbit stays in the axes that the user gave.
        var (inclination, coaPhase, _) = target.Orientation;
        var source = Options.Target is ISignalModel ? target.Source : new(target.Binary, inclination, coaPhase);
        var signal = Options.Target.SignalOf(source, settings, orbit);
        return signal.End > signal.Start || settings.ReferenceFrequency <= settings.StartFrequency ? signal
            : throw new InvalidOperationException($"The binary ends below its reference frequency, {settings.ReferenceFrequency} "
                + "Hz, where its spins are given. Lower reference-frequency or the row's f_ref, or use lighter masses.");
    }

    private void CheckBand()
    {
        string lowKey = Options.Band.Low is null ? "start-frequency" : "band.low";
        if (Math.Max(Band.Low, Options.StartFrequency) >= Band.High)
        {
            throw new OptionException(Band.Low >= Band.High ? lowKey : "start-frequency",
                $"the band ends at {Band.High} Hz, so it holds none of the signal. Start lower, or raise band.high.");
        }

        if (Band.Low < Options.StartFrequency / 16)
        {
            throw new OptionException(lowKey,
                $"the band starts far below the signals, which start at {Options.StartFrequency} Hz. "
                + "Raise band.low, or lower start-frequency.");
        }

        var range = Options.Noise.Range;
        if (!range.Contains(Band.Low) || !range.Contains(Band.High))
        {
            throw new OptionException(range.Contains(Band.Low) ? "band.high" : lowKey,
                $"the band, {Band.Low} to {Band.High} Hz, leaves the noise curve, which holds from {range.Low:G6} to "
                + $"{range.High:G6} Hz and is never extrapolated. Narrow the band.");
        }
    }

    private sealed class Workspace
    {
        public Workspace(ExperimentSetup owner)
        {
            (Owner, Matcher) = (owner, new(owner.Options.Noise, owner.Band));
            Templates = new(owner.Options.Search, owner.Settings);
            Scorer = new(Matcher, new(owner.Options.Search, owner.Settings));
        }

        public ExperimentSetup Owner { get; }

        public Matcher Matcher { get; }

        public Trajectory TargetOrbit { get; } = new();

        public TemplateMaker Templates { get; }

        public MatchScorer Scorer { get; }
    }
}
