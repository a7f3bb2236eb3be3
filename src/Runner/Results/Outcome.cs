namespace Precession.Runner.Results;

/// <summary>What came of a run or a merge.</summary>
/// <param name="Plan">What was run.</param>
/// <param name="Store">Its items, which must stay open while the tables are read.</param>
/// <param name="Tables">Its results.</param>
/// <param name="Summary">What the study made of them; nothing for a shard, which sees only a part.</param>
internal sealed record Outcome(RunPlan Plan, ItemStore Store, ResultTables Tables, Summary? Summary)
{
    private const int FailuresReported = 20;

    public IReadOnlyList<string> Notices =>
        [.. ((Store as RunFolder)?.Manifest.Notices ?? Plan.Experiment.Notices).Union(Plan.Notices).Union(Tables.Notices)];

    /// <summary>Sums up a complete journal and, if it lies in a run folder, writes all that follows from it.</summary>
    public static Outcome Conclude(RunPlan plan, ItemStore store, int slots)
    {
        var (cases, folder) = (plan.Experiment.Cases, store as RunFolder);
        bool isShard = folder?.Manifest.Shard is not null;
        var tables = new ResultTables(store.Journal, slots, cases.Select(@case => (@case.Name, isShard ? [] : @case.ListRows())));

        // Items that an earlier run stored have not told theirs.
        tables.Notices.ToList().ForEach(plan.Tell);
        if (folder is not null)
        {
            tables.Write(folder);
        }

        plan.Cancellation.ThrowIfCancellationRequested();
        var outcome = new Outcome(plan, store, tables, isShard ? null : cases[0].Study.Summarize(
            [.. cases.Select(@case => new CaseResults(@case.Name, @case.Study, tables.RowsOf(@case.Name)))]));
        if (isShard)
        {
            ShardProgress.MarkFinished(plan, store, slots);
        }
        else if (folder is not null)
        {
            outcome.WriteReport(folder, outcome.Summary!);
        }

        return outcome;
    }

    private static IEnumerable<Paper> PapersOf(Experiment experiment) =>
        from plugin in experiment.Plugins
        from paper in plugin.Papers
        group (plugin.Name, Paper: paper) by paper.Arxiv ?? paper.Reference into uses
        let paper = uses.First().Paper
        select new Paper(paper.Reference, paper.Arxiv, [.. uses.Select(use => use.Name).Distinct()]);

    private void WriteReport(RunFolder folder, Summary summary)
    {
        foreach (var file in summary.Files)
        {
            Disk.Write(folder.PathOfStudyFile(file.Name), file.Write);
        }

        Disk.Guard(folder.Root, () => Reports.Write(folder.Root, Describe(Plan.Experiment), summary, Plan.Experiment.Published));
    }

    private RunDescription Describe(Experiment experiment) => new(
        experiment.Title,
        experiment.Description,
        experiment.Study,
        experiment.Seed,
        experiment.ResolvedYaml,
        [.. experiment.Plugins.Select(plugin => new UsedPlugin(plugin.Kind.Name, plugin.Name, plugin.Version))],
        Tables.Items,
        Tables.Failed,
        [.. Tables.Failures.Take(FailuresReported)])
    {
        Notices = Notices,
        Papers = [.. PapersOf(experiment)],
    };
}
