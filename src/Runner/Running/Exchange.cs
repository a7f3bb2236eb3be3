namespace Precession.Runner.Running;

/// <summary>
/// Lets the shards that happen to be running share the work of a stage that each needs whole. The stage is cut into parts, each
/// with a journal in a folder that all see, and whoever holds a journal's lock completes that part. A shard waits only for work
/// in progress, never for a shard that is still in the queue, and a part whose holder dies passes to the next.
/// </summary>
internal sealed class Exchange(string root, Shard shard, Worker worker) : IPeers
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(50);

    // Failures stand, because all shards must build on the same results.
    public bool Supply(PlacedBatch batch)
    {
        if (batch.Batch.Division != Division.AllToEach)
        {
            return false;
        }

        int parts = batch.IsComplete ? 0 : Math.Min(shard.Count, batch.Batch.Count);
        List<Shard> due = [.. Enumerable.Range(shard.Index, parts).Select(index => new Shard(index % parts, parts))];
        while (due.Count > 0)
        {
            if (due.RemoveAll(part => TryTake(part, batch)) == 0)
            {
                Thread.Sleep(Pause);
            }
        }

        return true;
    }

    private bool TryTake(Shard part, PlacedBatch whole)
    {
        string folder = Path.Combine(root, whole.Batch.Key, $"{part.Index}");
        Disk.Guard(folder, () => Directory.CreateDirectory(folder));
        if (Journal.TryOpenToWrite(folder) is not { } journal)
        {
            return false;
        }

        using var store = new ItemStore(folder, journal);
        journal.DropDamage();
        var placed = new PlacedBatch(whole.Batch, part.ShareOf(whole.Batch.Count, Division.Interleaved), store, 0);
        worker.Complete(placed, retriesFailures: false);
        whole.Import(placed);
        return true;
    }
}
