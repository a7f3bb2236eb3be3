namespace Precession.Runner.Running;

/// <summary>An experiment's work, checked as far as it can be known before any of it is done.</summary>
internal sealed class RunPlan
{
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly StudyContext context;
    private readonly NoticeList notices = new(), told = new();
    private readonly Action<string> notify;
    private readonly Batch? knownResults;
    private RunManifest? manifest;

    public RunPlan(Experiment experiment, Action<string> notify, CancellationToken cancellation = default)
    {
        (Experiment, this.notify, Cancellation) = (experiment, notify, cancellation);
        context = new(experiment.Seed, notice => (ItemAttempt.NotifyOfCaller ?? Notify)(notice));
        experiment.Notices.ToList().ForEach(Tell);
        var mistakes = new Mistakes();
        if (experiment.Published is { } published)
        {
            mistakes.Try(() => Reports.CheckPublished(published));
        }

        List<ExperimentCase> plainCases = [];
        int inFirstStages = 0;
        mistakes.TryEach(experiment.Cases, @case =>
        {
            int? count = CountFirstStage(@case);
            inFirstStages += count ?? 0;
            plainCases.AddRange(count is null ? [@case] : []);
        });

        Batch? plain = null;
        mistakes.Try(() => plain = ItemsOf(plainCases, Basis.OfNoStages, Division.Interleaved));

        // The list of all cases ends at its first mistake, so each is then listed alone.
        if (plain is null && plainCases.Count > 1)
        {
            mistakes.TryEach(plainCases, @case => ItemsOf([@case], Basis.OfNoStages, Division.Interleaved));
        }

        mistakes.ThrowIfAny();
        knownResults = plainCases.Count == experiment.Cases.Count ? plain : null;
        Count = plain!.Count + inFirstStages;
    }

    public Experiment Experiment { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The time since the checking began.</summary>
    public TimeSpan Elapsed => clock.Elapsed;

    /// <summary>The number of items, counting only the first stage of a case that has stages.</summary>
    public int Count { get; }

    public bool HasStages => knownResults is null;

    /// <summary>The notices so far that no item stores. Listing the work gives them again on resuming or merging.</summary>
    public IReadOnlyList<string> Notices => notices.All;

    /// <summary>The items of one stage.</summary>
    public Batch BatchOf(ExperimentCase @case, Stage stage, long basis, Division division)
    {
        var items = InCase(@case, @case.Located(() => stage.Items), basis);
        var bases = new Dictionary<string, long> { [@case.Name] = basis };
        return new(stage.Name, stage.IsStreamed ? items : items.Take(Batch.MaxItems + 1).ToList(), bases) { Division = division };
    }

    /// <summary>What the run is computed from. Only the listing of the work shows the files that other files name.</summary>
    public RunManifest ManifestFor(Shard? shard) => (manifest ??= RunManifest.Of(Experiment)) with { Shard = shard };

    /// <summary>The stages of a case. Each must be accepted before the next is asked for.</summary>
    public IEnumerable<Stage> StagesOf(ExperimentCase @case) => HasStages ? @case.ListStages(context) : [];

    /// <summary>The items of the results, once the stages are over.</summary>
    /// <param name="bases">The basis of each case that had stages.</param>
    /// <param name="division">How shards divide the items.</param>
    public Batch ListResults(IReadOnlyDictionary<string, long> bases, Division division) =>
        knownResults ?? ItemsOf(Experiment.Cases, bases, division);

    public void Notify(string text) => Notify(text, notices);

    /// <summary>Tells a notice, and keeps it in the list of the run or of the item that gave it.</summary>
    public void Notify(string text, NoticeList kept)
    {
        string notice = Experiment.WithInputNames(text);
        kept.Add(notice);
        Tell(notice);
    }

    /// <summary>Passes a notice on once, however often it comes up. The caller sees to it that the report has it too.</summary>
    public void Tell(string notice)
    {
        if (told.Add(notice))
        {
            notify(notice);
        }
    }

    // A long list takes seconds to go through, so cancelling does not wait for its end.
    private IEnumerable<CaseItem> InCase(ExperimentCase @case, IEnumerable<WorkItem> items, long basis) =>
        items.Select(work => Cancellation.IsCancellationRequested
            ? throw new OperationCanceledException(Cancellation) : new CaseItem(@case.Name, work, basis));

    private int? CountFirstStage(ExperimentCase @case) => @case.ListStages(context).FirstOrDefault() is { } stage
        ? BatchOf(@case, stage, Basis.None, Division.AllToEach).Count
        : null;

    private Batch ItemsOf(IReadOnlyList<ExperimentCase> cases, IReadOnlyDictionary<string, long> bases, Division division)
    {
        // Lists that know their length are refused at once, and the others once they have been read up to the limit.
        Batch.RequireWithinLimit(cases.Sum(KnownCount));
        var items = cases.SelectMany(@case => InCase(@case, @case.ListItems(context), bases.GetValueOrDefault(@case.Name)));
        return new(null, items, bases) { Division = division };
    }

    private long KnownCount(ExperimentCase @case) =>
        @case.Guard(() => @case.Study.ListItems(context).TryGetNonEnumeratedCount(out int count) ? count : 0);
}
