namespace Precession.Host.Cluster;

/// <summary>A shard's folder and what it was computed from.</summary>
internal sealed record ShardFolder(string Root, RunManifest Manifest, Shard Shard);

/// <summary>Checks that folders are all the shards of one experiment, each once, and names every one that is amiss.</summary>
internal static class ShardSet
{
    /// <summary>The shards in order.</summary>
    public static List<ShardFolder> Read(IEnumerable<string> roots)
    {
        List<string> problems = [];
        List<ShardFolder> found = [];
        foreach (string root in roots)
        {
            switch (RunManifest.Read(root))
            {
                case { Shard: { } shard } manifest:
                    found.Add(new(root, manifest, shard));
                    break;
                case null:
                    problems.Add($"{root}: {(Path.Exists(root) ? "not a shard, for it has no run.json" : "no such folder")}.");
                    break;
                default:
                    problems.Add($"{root}: a whole run, not a shard. Leave it out.");
                    break;
            }
        }

        // The largest group is taken for the experiment that was meant, so that the blame falls on the odd one out.
        var own = found.MaxBy(shard => found.Count(other => DifferenceOf(other, shard) is null));
        var shards = found.Where(shard => DifferenceOf(shard, own!) is null).OrderBy(shard => shard.Shard.Index).ToList();
        problems.AddRange(found.Except(shards).Select(shard =>
            $"{shard.Root}: a foreign shard, made with {DifferenceOf(shard, own!)} than {own!.Root}. Leave it out."));
        problems.AddRange(Duplicates(shards).Concat(Missing(shards)));
        return problems.Count == 0 ? shards : throw Refusal(problems);
    }

    public static InputException Refusal(IEnumerable<string> problems) =>
        new($"The shards cannot be merged:{string.Concat(problems.Select(problem => $"\n  {problem}"))}");

    private static string? DifferenceOf(ShardFolder shard, ShardFolder from) =>
        shard.Manifest.DifferenceFrom(from.Manifest)
        ?? (shard.Shard.Count == from.Shard.Count ? null : $"another number of shards ({shard.Shard.Count})");

    private static IEnumerable<string> Duplicates(List<ShardFolder> shards) =>
        from shard in shards
        group shard.Root by shard.Shard into copies
        where copies.Count() > 1
        select $"Shard {copies.Key} is a duplicate: {string.Join(" and ", copies)}. Name it once.";

    private static IEnumerable<string> Missing(List<ShardFolder> shards)
    {
        const int MostNamed = 20;
        int count = shards.FirstOrDefault()?.Shard.Count ?? 0;
        HashSet<int> present = [.. shards.Select(shard => shard.Shard.Index)];
        foreach (int index in Enumerable.Range(0, count).Where(index => !present.Contains(index)).Take(MostNamed))
        {
            yield return $"Shard {new Shard(index, count)} is missing. Name its folder, or run it.";
        }

        if (count - present.Count > MostNamed)
        {
            yield return $"In all, {Wording.Count(count - present.Count, "shard")} are missing.";
        }
    }
}
