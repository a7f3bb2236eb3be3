namespace Precession.Searching.Running;

/// <summary>A search whose options have been checked, and whose bank's file has been read. Its data are not open yet.</summary>
internal sealed class SearchPlan
{
    /// <summary>
    /// The filter starts no lower than this share of the start frequency. Below lies only the click of a template's start, and a
    /// lower edge would spoil more data.
    /// </summary>
    private const double LowestShareOfStart = 0.8;

    private readonly SearchOptions options;
    private readonly FilterSettings settings;
    private readonly BankBuilder builder;

    /// <exception cref="InputException">The options are wrong, or the bank's file is.</exception>
    public SearchPlan(SearchOptions options)
    {
        var asked = options.ToSettings();
        var band = asked.Band with { Low = Math.Max(asked.Band.Low, LowestShareOfStart * options.StartFrequency) };
        (this.options, settings) = (options, asked with { Band = band });
        Setup = SetupFor(band, options.Noise);
        Setup.RequireTemplateOrbits("a search samples each template's orbit");
        if (options.Strain.Count > 0 == options.Simulate is not null)
        {
            throw new OptionException("strain", options.Simulate is null
                ? "a search needs data. Write strain: [FILE, …], or simulate: {duration: 64} for Gaussian noise."
                : "there are both files and simulated noise. Remove strain or simulate.");
        }

        options.Simulate?.Check(asked.Band);
        builder = new(Setup, options.Bank);
    }

    /// <summary>The experiment, with the band that is to be filtered.</summary>
    public ExperimentSetup Setup { get; }

    public bool BuildsBank => options.Bank is not { Region: null, Population: null };

    public static InvalidOperationException NotRun() => new("The stages have not all been run.");

    /// <summary>Opens and checks the data. Real ones show their noise, and whether they have the whole band.</summary>
    /// <exception cref="InputException">The strain is bad, or too short for any template.</exception>
    public OpenSearch Open(StudyContext context)
    {
        if (options.Simulate is { } simulation)
        {
            var simulated = DetectorData.Simulate(simulation, options.Noise, settings, context.Seed);
            _ = Fullest(simulated);
            return new(options, simulated, Setup, Setup, builder);
        }

        var data = DetectorData.Open(options.Strain, settings, options.QualityFlags, context.Notify);
        var whiteners = WhitenersOf(data);
        if (whiteners.Any(whitener => whitener.IsFiltered))
        {
            data = data.Narrowed(Fullest(data), whiteners, context.Notify);
            whiteners = WhitenersOf(data);
        }

        var inDataNoise = SetupFor(data.Band, new MeanNoise(whiteners));
        var bank = BuildsBank ? new(inDataNoise, options.Bank) : builder;
        return new(options, data, SetupFor(data.Band, options.Noise), inDataNoise, bank);
    }

    /// <summary>The parts of the segment that has the most data.</summary>
    private IReadOnlyList<StrainPart> Fullest(DetectorData data) => Segment.Cut(data, options.SegmentLength, longestTemplate: 0)
        .MaxBy(segment => segment.Parts.Sum(part => part.Usable.Duration))?.Parts ?? throw Segment.TooShort(data, 0);

    private Whitener[] WhitenersOf(DetectorData data) => [.. Fullest(data).Select(part => part.Whiten(data.Settings).Whitener)];

    private ExperimentSetup SetupFor(Interval band, INoiseCurve noise) =>
        new(options with { Noise = noise, Band = new() { Low = band.Low, High = band.High } });
}

/// <summary>A search whose data are open.</summary>
/// <param name="Options">Its keys.</param>
/// <param name="Data">The data.</param>
/// <param name="Setup">The experiment, with the band that the data have.</param>
/// <param name="InDataNoise">The same with their noise: that simulated, or the detectors' mean in the fullest segment.</param>
/// <param name="Builder">The bank, which is whole once its stages are over.</param>
internal sealed record OpenSearch(
    SearchOptions Options, DetectorData Data, ExperimentSetup Setup, ExperimentSetup InDataNoise, BankBuilder Builder)
{
    private Searcher? latest;

    /// <summary>Lists the stages of the bank, and then those that search with it.</summary>
    /// <exception cref="InputException">No template fits both the band and the data.</exception>
    public IEnumerable<Stage> ListStages(StudyContext context, Func<Searcher, IEnumerable<Stage>> search)
    {
        foreach (var stage in Builder.ListStages(context))
        {
            yield return stage;
        }

        // The stages are listed more than once, and a bank that is only read stays the same.
        if (latest is null || Builder.Rounds.Count > 0)
        {
            var bank = new SearchBank(Data, Options.SegmentLength, Setup.Templates, Builder.Templates, context.Notify);
            latest = new(Options, Data, Setup.Templates, bank);
        }

        foreach (var stage in search(latest))
        {
            yield return stage;
        }
    }
}
