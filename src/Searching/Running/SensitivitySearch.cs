namespace Precession.Analysis;

/// <summary>
/// Measures the volume in which a search finds a population, at a fixed rate of false alarms. One pass over the bare data sets
/// the threshold; further passes carry the injections, as many in each as the data hold. Space is taken to be Euclidean.
/// </summary>
public sealed class SensitivitySearch
{
    /// <summary>Each binary is put at a distance drawn evenly out to where it has this SNR, too faint to be found.</summary>
    private const double FaintestSnr = 5;

    /// <summary>If more than this share of the faintest injections is found, fainter ones would add to the volume.</summary>
    private const double MostOfFaintest = 0.2;

    /// <summary>One drawn still nearer is injected at this SNR. It is found anyway, and louder signals cost more.</summary>
    private const double LoudestSnr = 30;

    /// <summary>An injection's candidate lies within this many seconds of it.</summary>
    private const double FoundWithin = 0.1;

    /// <summary>The threshold needs this many slides above it.</summary>
    private const double FewestSlidesAbove = 5;

    /// <summary>A slide records only its loudest candidate, so it cannot count more false alarms in the data than this.</summary>
    private const double MostFalseAlarms = 2;

    private const double SecondsPerDay = 86400;

    private readonly SensitivityOptions options;
    private readonly SearchPlan plan;
    private OpenSearch? open;
    private SensitivityResults? results;

    /// <summary>Checks the options. The strain is read when the stages are listed.</summary>
    /// <exception cref="InputException">The options are wrong, or the bank's file is.</exception>
    public SensitivitySearch(SensitivityOptions options) => (this.options, plan) = (options, new(options));

    /// <inheritdoc cref="StrainSearch.Setup"/>
    public ExperimentSetup Setup => open?.Setup ?? plan.Setup;

    /// <inheritdoc cref="StrainSearch.BuildsBank"/>
    public bool BuildsBank => plan.BuildsBank;

    /// <summary>What was measured, once the last stage has been accepted.</summary>
    public SensitivityResults Results => results ?? throw SearchPlan.NotRun();

    /// <summary>Starts afresh and lists the stages: those of the bank, and one with all the passes.</summary>
    /// <exception cref="InputException">The strain or the population is bad, or the data cannot show the rate.</exception>
    public IEnumerable<Stage> ListStages(StudyContext context)
    {
        var opened = open ??= plan.Open(context);
        opened.Data.RequireSites(options.Simulate is null ? "strain" : "simulate.detectors");
        var targets = InjectionPlan.Targets(Setup, context);
        if (targets.Any(target => (target.Distance, target.Time) != (null, null)))
        {
            context.Notify("The population's distances and times are not used: this study chooses them, to measure a volume.");
        }

        var coincident = CoincidentTimes(opened.Data);
        double[] slots = Slots(coincident, targets.Max(target => -InjectionSet.SpanOf(Setup, target).Low));
        CheckRate(coincident);
        InjectionSet Round(Target[] some) =>
            new(Setup, [.. some.Zip(slots, (target, time) => Inject(target, time, context.Seed))], isFromSky: true);

        InjectionSet[] rounds = [.. targets.Chunk(slots.Length).Select(Round)];
        return opened.ListStages(context, searcher => [Passes(searcher, [.. opened.Builder.Templates], rounds, context)]);
    }

    /// <summary>The distance of a target, as a share of that at which it has the faintest SNR.</summary>
    private static double Remoteness(Target target, long seed) =>
        1 - new RandomStream(seed, "distance:" + target.Id).NextDouble();

    private static Injection Inject(Target target, double time, long seed) => new(
        target.OnSky(seed) with { Distance = null },
        time, Snr: Math.Min(LoudestSnr, FaintestSnr / Remoteness(target, seed)));

    /// <summary>The trials of a pass. An injection whose work failed is no trial; one in a gate is a miss.</summary>
    private static IEnumerable<SensitivityTrial> Trials(SearchResults pass, Harvest harvest, long seed)
    {
        var bySecond = pass.Ranked.ToLookup(candidate => Math.Round(candidate.Time));
        foreach (var injection in pass.Injections.Where(each => each.Arrivals.Count > 0 && !harvest.HasFailedAt(each.Time)))
        {
            double farthest = injection.Target.Distance!.Value * injection.Snr / FaintestSnr;
            double distance = Remoteness(injection.Target, seed) * farthest;
            var candidate = Enumerable.Range(-1, 3).SelectMany(offset => bySecond[Math.Round(injection.Time) + offset])
                .Where(each => Math.Abs(each.Time - injection.Time) <= FoundWithin).MaxBy(each => each.Statistic);
            yield return new(injection, 4 * Math.PI * distance * distance * farthest, candidate);
        }
    }

    private Stage Passes(Searcher searcher, double[][] templates, InjectionSet[] rounds, StudyContext context)
    {
        var none = new InjectionSet(Setup, []);
        var (bare, harvests) = (searcher.NewHarvest(none), Array.ConvertAll(rounds, searcher.NewHarvest));
        var items = searcher.ListItems("noise, ", new(options.Slides, IsReported: false, none), bare)
            .Concat(rounds.SelectMany((round, i) => searcher.ListItems(
                $"injections {i + 1}, ", new(Slides: 0, IsReported: false, round, IsCrowded: true), harvests[i])));
        void Review(IEnumerable<Finds> all)
        {
            var noise = bare.ToResults(templates, all);
            var trials = harvests.SelectMany(each => Trials(each.ToResults([], []), each, context.Seed));
            results = Judge(noise, [.. trials], context.Notify);
        }

        return Stage.Of("sensitivity", items, Review) with { IsBulk = true };
    }

    private SensitivityResults Judge(SearchResults noise, SensitivityTrial[] trials, Action<string> notify)
    {
        // False alarms come at random, so this share of the slides holds at least one.
        double expected = options.FalseAlarmRate * noise.Coverage.CoincidentSeconds / SecondsPerDay;
        double above = noise.Background.Count * (1 - Math.Exp(-expected)), error = Math.Sqrt(above);
        double[] slides = [.. noise.Background.OrderDescending().DefaultIfEmpty()];
        double Passed(double count) => slides[Math.Clamp((int)Math.Round(count), 0, slides.Length - 1)];
        if (Passed(above) == 0)
        {
            notify("Too few time slides hold any candidate to reach the false-alarm rate, so the volume is that at a lower rate. "
                + "Lower false-alarm-rate or snr-threshold.");
        }

        var faintest = trials.Where(trial => trial.Injection.Snr < FaintestSnr + 1).ToList();
        if (faintest.Count(trial => trial.IsFound(Passed(above))) > MostOfFaintest * faintest.Count)
        {
            notify($"Even injections of SNR {FaintestSnr} to {FaintestSnr + 1} are often found, and none is fainter, so the "
                + "volume is too small. Lower false-alarm-rate.");
        }

        return new(noise, Passed(above), new(Passed(above + error), Passed(above - error)), trials);
    }

    /// <summary>The times at which at least two detectors have data that no edge spoils.</summary>
    private static TimeSet CoincidentTimes(DetectorData data)
    {
        double edge = WhitenedStrain.WidestEdge(data.Settings);
        return TimeSet.InAtLeastTwo([.. data.Strains.Select(strain => strain.Usable.Trim(edge, edge))]);
    }

    /// <summary>The times of one pass's injections. They do not depend on the bank, so all banks face the same ones.</summary>
    private double[] Slots(TimeSet coincident, double longestSignal)
    {
        // An irrational offset keeps the slots off the ends of segments.
        double offset = Math.PI / 4;
        double[] slots = [.. coincident.Trim(longestSignal, 0).Stretches.SelectMany(stretch =>
            Enumerable.Range(0, (int)Math.Ceiling(Math.Max(0, stretch.Width - offset) / options.Spacing))
                .Select(slot => stretch.Low + offset + slot * options.Spacing))];
        return slots.Length > 0 ? slots : throw new OptionException(options.Simulate is null ? "strain" : "simulate",
            $"a false-alarm rate needs two detectors that observe together for longer than the signals, {longestSignal:G3} s. "
            + "Give more data, or a second detector.");
    }

    private void CheckRate(TimeSet coincident)
    {
        // Long templates and gates cost some of the time, and segments may be half as long as asked for.
        const double Spare = 2;
        double slides = Math.Min(options.Slides, Math.Min(coincident.Longest, options.SegmentLength) / SlideCircle.Step / Spare);
        double days = coincident.Duration / SecondsPerDay;
        var measurable = new Interval(FewestSlidesAbove / slides / days, MostFalseAlarms / days);
        if (!measurable.Contains(options.FalseAlarmRate))
        {
            double advice = options.FalseAlarmRate < measurable.Low ? Spare * measurable.Low : measurable.High / Spare;
            throw new OptionException("false-alarm-rate", $"{coincident.Duration:F0} s of data and their time slides can show "
                + $"from {measurable.Low:0.###} to {measurable.High:0.###} false alarms a day. "
                + $"Write false-alarm-rate: {advice:0.###}, or change the amount of data.");
        }
    }
}
