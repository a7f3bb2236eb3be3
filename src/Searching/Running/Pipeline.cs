namespace Precession.Searching.Running;

/// <summary>
/// The steps that all studies of strain share: open the data, get the bank, and pass over the segments with it.
/// </summary>
internal sealed class Pipeline
{
    /// <summary>A segment's work is split into items of at least so many templates, and into at most so many items.</summary>
    private const int FewestTemplatesPerItem = 96, MostItemsPerSegment = 32;

    /// <summary>
    /// The filter starts no lower than this share of the start frequency. Below lies only the click of a template's start, and a
    /// lower edge would spoil more data.
    /// </summary>
    private const double LowestShareOfStart = 0.8;

    private readonly StrainSearchOptions options;
    private BankBuilder builder;
    private FilterSettings settings;
    private SearchData? data;
    private (SearchBank Bank, Conditioner Conditioner)? ready;

    /// <exception cref="InputException">The options are wrong, or the bank's file is.</exception>
    public Pipeline(StrainSearchOptions options)
    {
        var (rate, band, _) = options.ToSettings();
        (this.options, Noise) = (options, options.Noise);
        settings = new(rate, band with { Low = Math.Max(band.Low, LowestShareOfStart * options.StartFrequency) }, options.StartFrequency);
        Setup = SetupFor(options.Noise);
        Setup.RequireTemplateOrbits("a search samples each template's orbit");
        if (options.Strain.Count > 0 == options.Simulate is not null)
        {
            throw new OptionException("strain", options.Simulate is null
                ? "a search needs data. Write strain: [FILE, …], or simulate: {duration: 64} for Gaussian noise."
                : "there are both files and simulated noise. Remove strain or simulate.");
        }

        options.Simulate?.Check(band);
        builder = new(Setup, options.Bank);
    }

    /// <summary>The experiment, with the band that is filtered.</summary>
    public ExperimentSetup Setup { get; private set; }

    /// <summary>The noise that was simulated, or else the mean of the detectors' in the fullest segment.</summary>
    public INoiseCurve Noise { get; private set; }

    public bool BuildsBank => options.Bank is not { Region: null, Population: null };

    /// <summary>The whole bank, once its stages are over.</summary>
    public IReadOnlyList<double[]> Templates => builder.Templates;

    public SearchData Data => data ?? throw NotRun();

    public SearchBank Bank => (ready ?? throw NotRun()).Bank;

    public Conditioner Conditioner => (ready ?? throw NotRun()).Conditioner;

    public static InvalidOperationException NotRun() => new("The stages have not all been run.");

    /// <summary>Opens and checks the data at once, and lists the stages of the bank. After them, passes can be listed.</summary>
    /// <exception cref="InputException">The strain is bad, or too short for the templates.</exception>
    public IEnumerable<Stage> ListBankStages(StudyContext context)
    {
        if (data is null)
        {
            Open(context);
        }

        return builder.ListStages(context).Concat(GetReady(context));
    }

    /// <summary>
    /// Lists the work of a pass, segment by segment. The items of a segment share its conditioned strain, which lives only as
    /// long as they do, so memory does not grow with the data.
    /// </summary>
    public IEnumerable<StageItem<Finds>> ListItems(string name, SearchPass pass, Harvest harvest)
    {
        int parts = Math.Clamp(Bank.Entries.Count / FewestTemplatesPerItem, 1, MostItemsPerSegment);

        // A crowded pass is there only for its injections.
        var searched = Bank.Segments.Index().Where(each => !pass.IsCrowded || pass.Injections.Within(each.Item.Times).Length > 0)
            .ToList();
        Lazy<ConditionedSegment>? Conditioned(int at) => at == searched.Count ? null
            : new(() => Conditioner.Prepare(searched[at].Item, pass.Injections, pass.IsCrowded));

        var upcoming = Conditioned(0);
        foreach (var (at, (index, segment)) in searched.Index())
        {
            var (conditioned, next) = (upcoming!, upcoming = Conditioned(at + 1));
            foreach (int part in Enumerable.Range(0, parts))
            {
                // Every item takes templates from all over the bank, so all cost the same.
                var templates = Bank.Entries.Where((_, entry) => entry % parts == part);
                Finds Search(ItemContext _)
                {
                    var finds = new SegmentSearch(options, Setup, settings, Bank, conditioned.Value, pass).Run(templates);
                    PrepareEarly(part > 0 && part == parts / 2 ? next : null);
                    return finds;
                }

                yield return new($"{name}segment {index + 1}, templates {part + 1} of {parts}",
                    new() { ["gps_start"] = segment.Times.Low, ["gps_end"] = segment.Times.High }, Search, harvest.Add)
                {
                    OnFailure = () => harvest.LeaveOut(segment),
                };
            }
        }
    }

    /// <summary>One item halfway through a segment conditions the next, or all threads would have to wait for that.</summary>
    private static void PrepareEarly(Lazy<ConditionedSegment>? segment)
    {
        try
        {
            _ = segment?.Value;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The segment keeps its error, and its own items will report it.
        }
    }

    /// <summary>The experiment, with the band that is filtered and a noise curve.</summary>
    public ExperimentSetup SetupFor(INoiseCurve noise) =>
        new(options with { Noise = noise, Band = new() { Low = settings.Band.Low, High = settings.Band.High } });

    private IEnumerable<Stage> GetReady(StudyContext context)
    {
        // The stages are listed more than once, and a bank that is only read stays the same.
        if (ready is null || BuildsBank)
        {
            var bank = new SearchBank(Data, Setup, Templates, context.Notify);
            ready = (bank, new(options, Data, new(options, Setup, bank.Entries)));
        }

        yield break;
    }

    private void Open(StudyContext context)
    {
        var opened = new SearchData(options, settings, context);
        var fullest = Fullest(opened);
        if (options.Simulate is null)
        {
            Whitener[] Whiteners() => [.. Fullest(opened).Parts.Select(part => opened.Whiten(part).Whitener)];
            var whiteners = Whiteners();
            if (whiteners.Any(whitener => whitener.Unfiltered != settings.Band))
            {
                opened.Settings = settings = Narrowed(fullest, whiteners, context.Notify);
                (Setup, whiteners) = (SetupFor(options.Noise), Whiteners());
            }

            Noise = new MeanNoise(whiteners);
            builder = BuildsBank ? new(SetupFor(Noise), options.Bank) : builder;
        }

        data = opened;
    }

    private static Segment Fullest(SearchData opened) =>
        opened.Cut(0).MaxBy(segment => segment.Parts.Sum(part => part.Usable.Duration)) ?? throw opened.TooShort(0);

    /// <summary>The settings for the band that all detectors still have.</summary>
    private FilterSettings Narrowed(Segment segment, Whitener[] whiteners, Action<string> notify)
    {
        var band = new Interval(whiteners.Max(each => each.Unfiltered.Low), whiteners.Min(each => each.Unfiltered.High));
        string files = string.Join(", ", segment.Parts.Where((_, i) => whiteners[i].Unfiltered != settings.Band)
            .Select(part => part.Strain.Name).Distinct());
        if (!settings.IsWideEnough(band))
        {
            throw new InputException($"{files}: the data hold next to no noise in most of the band, from {settings.Band.Low} to "
                + $"{settings.Band.High} Hz, as if they were filtered. Use data that are not filtered.");
        }

        notify($"{files}: the data seem to have been filtered, so only the band from {band.Low} to {band.High} Hz is searched.");
        return settings with { Band = band };
    }
}
