namespace Precession.Runner.Running;

/// <summary>Other processes of the same run, whose results spare this one the work.</summary>
internal interface IPeers
{
    /// <summary>Stores the results that they have of a batch, and says whether their failures are to stand.</summary>
    bool Supply(PlacedBatch batch);
}

/// <summary>Brings a store's journal up to date with a plan, batch by batch, computing only what it lacks.</summary>
internal sealed class Execution(RunPlan plan, ItemStore store, Shard? shard, Worker worker, IPeers? peers)
{
    private readonly Dictionary<string, long> bases = [];
    private int slots;

    /// <summary>Runs the stages and then the items of the results, and returns how many slots of the journal they fill.</summary>
    public int Run()
    {
        bool hasBulk = false;
        foreach (var @case in plan.Experiment.Cases)
        {
            hasBulk |= RunStages(@case);
        }

        if (shard is null || !hasBulk)
        {
            Run(plan.ListResults(bases, hasBulk ? Division.LeftToMerge : Division.Interleaved));
        }

        store.Journal.Flush();
        store.DeleteStaleFiles(slots);
        return slots;
    }

    /// <summary>Runs the stages of a case, and says whether one of them was its bulk. A shard stops after that one.</summary>
    private bool RunStages(ExperimentCase @case)
    {
        bool isPastBulk = false;
        long basis = Basis.OfFirstStage(@case.Name);
        foreach (var stage in plan.StagesOf(@case))
        {
            var division = isPastBulk ? Division.LeftToMerge : stage.IsBulk ? Division.Consecutive : Division.AllToEach;
            var results = Run(plan.BatchOf(@case, stage, basis, division)).Results;
            isPastBulk |= stage.IsBulk;
            if (isPastBulk && shard is not null)
            {
                break;
            }

            bases[@case.Name] = basis = Basis.After(basis, results);
            var rows = results.SelectMany(result => result.Rows);
            @case.Accept(stage, stage.IsStreamed ? new StreamedList<Row>(rows) : rows.ToList());
        }

        return isPastBulk;
    }

    private PlacedBatch Run(Batch batch)
    {
        var placed = new PlacedBatch(batch, shard?.ShareOf(batch.Count, batch.Division) ?? Share.All(batch.Count), store, slots);
        bool failuresStand = peers?.Supply(placed) ?? false;
        worker.Complete(placed, retriesFailures: !failuresStand);
        slots += placed.Share.Count;
        return placed;
    }
}
