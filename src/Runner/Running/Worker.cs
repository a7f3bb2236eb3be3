namespace Precession.Runner.Running;

/// <summary>Computes the items that a store lacks, on all the threads of the run, and shows how far it has come.</summary>
internal sealed class Worker(RunPlan plan, int threads, IProgressMeter progress) : IDisposable
{
    private static readonly TimeSpan FlushInterval = TimeSpan.FromSeconds(10);

    private readonly WorkerPool pool = new(threads, plan.Cancellation);
    private readonly Stopwatch sinceFlush = Stopwatch.StartNew();

    public void Complete(PlacedBatch placed, bool retriesFailures)
    {
        int count = placed.Share.Count, stored = placed.CountStored(withFailures: !retriesFailures);
        progress.Begin(placed.Batch.Stage ?? plan.Experiment.Study, count, stored);
        pool.ForEach(placed.Items, count, CompleteItem, whileWaiting: () => FlushIfDue(placed.Store.Journal));

        void CompleteItem(PlacedItem item)
        {
            if (placed.Find(item) is not { } found || (found.Failure is not null && retriesFailures))
            {
                progress.Advance(hasFailed: Compute(placed, item).Failure is not null);
            }
        }
    }

    public void Dispose() => pool.Dispose();

    private void FlushIfDue(Journal journal)
    {
        if (sinceFlush.Elapsed > FlushInterval)
        {
            journal.Flush();
            sinceFlush.Restart();
        }
    }

    private ItemResult Compute(PlacedBatch placed, PlacedItem placedItem)
    {
        var (item, notices) = (placedItem.Item, new NoticeList());
        var attempt = ItemAttempt.Make(item.Work, plan.Experiment.Seed, text => plan.Notify(text, notices), pool.InParallel);
        string NameOf(string suffix) => $"{placed.Batch.FileStemOf(item, placedItem.Position)}-{suffix}";
        AttachedFile[] files = [.. attempt.Files.Keys.Select(key => new AttachedFile(NameOf(key), attempt.Files[key].Length))];
        string? failure = attempt.Failure is null ? null : plan.Experiment.WithInputNames(attempt.Failure);
        var result = new ItemResult(item.Case, placed.Batch.Stage, item.Work.Id, item.Work.Inputs, attempt.Rows, files, failure)
        {
            Basis = item.Basis,
            Notices = notices.All,
        };
        pool.UnlessOver(() =>
        {
            foreach (var (suffix, content) in attempt.Files)
            {
                Disk.Write(placed.Store.PathOf(NameOf(suffix)), stream => stream.Write(content));
            }

            placed.Store.Journal.Append(placedItem.Slot, result);
        });
        return result;
    }
}
