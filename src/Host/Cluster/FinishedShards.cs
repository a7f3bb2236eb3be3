namespace Precession.Host.Cluster;

/// <summary>Supplies a merge with the results of its shards, whose journals it follows batch by batch.</summary>
internal sealed class FinishedShards(IReadOnlyList<ShardFolder> shards, IProgressMeter progress, RunConsole console)
    : IPeers, IDisposable
{
    private readonly int[] nextSlots = new int[shards.Count];

    // There may be more shards than a process can keep open. Only the last is, since one shard has all of most stages.
    private RunFolder? open;

    public bool Supply(PlacedBatch batch)
    {
        progress.Begin("Merging", shards.Count);
        bool eachHasAll = batch.Batch.Division == Division.AllToEach;
        int found = 0;
        foreach (var (index, shard) in shards.Index())
        {
            var share = shard.Shard.ShareOf(batch.Batch.Count, batch.Batch.Division);
            if (share.Count > 0 && found < batch.Batch.Count)
            {
                int inShard = batch.Import(new(batch.Batch, share, Open(shard.Root), nextSlots[index]));
                found = eachHasAll ? Math.Max(found, inShard) : found + inShard;
            }

            nextSlots[index] += share.Count;
            progress.Advance(hasFailed: false);
        }

        if (found < batch.Batch.Count && batch.Batch.Division != Division.LeftToMerge)
        {
            console.Warn("The shards' stages gave different results, as they can on different processors or where an item " +
                "failed in only one. What was built on other results than the first shard's is computed again here.");
        }

        return batch.Batch.Division != Division.LeftToMerge;
    }

    public void Dispose() => open?.Dispose();

    private RunFolder Open(string root)
    {
        if (open?.Root != root)
        {
            open?.Dispose();
            open = RunFolder.Open(root);
        }

        return open ?? throw new IOException($"{root}: changed during the merge. Merge again.");
    }
}
