namespace Precession.Analysis;

/// <summary>Checked <see cref="ExperimentOptions"/>, and the steps that studies take with them. It serves all threads.</summary>
public sealed class ExperimentSetup
{
    /// <summary>Models that give samples are asked for a rate of this many times the band's top.</summary>
    private const double SampleRatePerBand = 2.5;

    // Threads take cases one after another, so each keeps only the matcher of its latest.
    [ThreadStatic]
    private static Matcher? matcherOfThread;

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
        OptionChecks.Run(options, Band);
        TargetExtras = TakenExtras.Of(options.Target, Settings, "target", options.Installed);
        var family = options.Search.WithExtras(Settings);
        Templates = new(family, Settings) { Extras = TakenExtras.Of(family, Settings, "search", options.Installed) };
        TargetMaker = new(options.Target, Settings);
        (Fitter, Checks) = (new(Templates, options.Optimizer), new(options, Band, Templates, TargetMaker));
    }

    /// <summary>The options.</summary>
    public ExperimentOptions Options { get; }

    /// <summary>The frequencies of the inner product, in Hz.</summary>
    public Interval Band { get; }

    /// <summary>The settings with which templates are evolved.</summary>
    public WaveformSettings Settings { get; }

    /// <summary>The template family, which the experiment gives under <c>search</c>, with any parameters of its terms.</summary>
    public ISearchFamily Family => Templates.Family;

    /// <summary>Fits the signal that a matcher holds. <see cref="Scorer.FittingFactor"/> needs no matcher.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public TemplateSearch Search => field ??= new(Family, Options.Optimizer, Settings);

    /// <summary>This thread's matcher, until it uses another setup. A <see cref="Scorer"/> keeps its own signal.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Matcher Matcher => matcherOfThread?.Noise == Noise ? matcherOfThread : matcherOfThread = new(Noise);

    internal NoiseWeighting Noise => LazyInitializer.EnsureInitialized(ref field, () => new(Options.Noise, Band));

    internal TemplateSpace Templates { get; }

    internal TargetMaker TargetMaker { get; }

    internal TakenExtras TargetExtras { get; }

    internal Fitter Fitter { get; }

    internal TargetChecks Checks { get; }

    /// <summary>Lists the population lazily, refusing signals that are too long.</summary>
    /// <param name="context">The seed, and where notices go.</param>
    /// <param name="withTemplates">Whether each target must come with a template of the family.</param>
    public IEnumerable<Target> Targets(StudyContext context, bool withTemplates = false)
    {
        var population = Options.Population ?? throw new OptionException("population", "this study needs a population, "
            + "such as {count: 100, mass1: 6, mass2: 3, chi1: 1, chi2: 1} or {file: targets.csv}.");
        Templates.CheckLimits(context.Notify);
        return (population with { Taken = TargetExtras })
            .Targets(context, withTemplates ? new PairedTemplates(Templates) : null, Settings.ReferenceFrequency)
            .Select(target => Checks.Checked(target, context.Notify));
    }

    /// <summary>The target of a row of results, with the extra parameters that its model takes.</summary>
    public Target TargetOf(Row row) => Target.FromRow(row).WithExtrasOf(row, TargetExtras.Parameters);

    /// <summary>Makes a target's signal, and prepares to match templates with it.</summary>
    /// <exception cref="InvalidOperationException">The binary ends below the band, or below its reference frequency.</exception>
    public Scorer ScorerOf(Target target) => ScorerOf(SignalOf(target), target.Orientation.Polarization);

    /// <summary>Prepares to match templates with any signal, seen at a polarization angle in radians.</summary>
    /// <exception cref="InvalidOperationException">The signal has nothing in the band.</exception>
    public Scorer ScorerOf(Signal signal, double polarization) => new(Fitter, Noise, signal, polarization);

    /// <summary>Gives this thread's <see cref="Matcher"/> a target's signal, and returns its SNR at 1 Mpc.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public double SetSignal(Target target) => Matcher.SetSignal(SignalOf(target), target.Orientation.Polarization);

    /// <summary>The settings with which a target is made: more accurate than a template's, and with its own reference.</summary>
    public WaveformSettings SettingsFor(Target target) => TargetMaker.SettingsFor(target);

    /// <summary>The h+ and h× of a target at 1 Mpc.</summary>
    /// <exception cref="InvalidOperationException">The binary ends before it reaches its reference frequency.</exception>
    public Signal SignalOf(Target target) => TargetMaker.Make(target);

    /// <summary>The same with other settings, such as another sample rate than <see cref="SettingsFor"/> gives.</summary>
    /// <exception cref="InvalidOperationException">The binary ends before it reaches its reference frequency.</exception>
    public Signal SignalOf(Target target, WaveformSettings settings) => TargetMaker.Make(target, settings);

    /// <summary>The signal of a template of any family. That of an orbit is seen face-on.</summary>
    public Signal SignalOf(ReadOnlySpan<double> template) => new TemplateMaker(Templates).Make(template);

    /// <summary>The orbit of a template.</summary>
    /// <exception cref="NotSupportedException">The family has no orbits; see <see cref="RequireTemplateOrbits"/>.</exception>
    public Trajectory Evolve(ReadOnlySpan<double> template) => Templates.Evolve(template);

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
        if (Family is ISignalFamily)
        {
            throw new OptionException("search", $"{use}, but '{PluginAttribute.NameOf(Family)}' gives only h+ and h×. "
                + "Use a family that has orbits, such as single-spin or phenom-t.");
        }
    }

    /// <summary>Adds a template's parameters to a row, as its <c>template_*</c> columns.</summary>
    public Row AddTemplate(Row row, ReadOnlySpan<double> template)
    {
        for (int i = 0; i < template.Length; i++)
        {
            row[Family.Parameters[i].Column] = template[i];
        }

        return row;
    }

    /// <summary>Refuses a binary whose signal would be too long.</summary>
    /// <param name="binary">The binary.</param>
    /// <param name="role">What the message calls it, such as <c>target</c>.</param>
    /// <param name="id">Its identity.</param>
    public void CheckLength(Binary binary, string role, string id) => Templates.CheckLength(binary, role, id);
}
