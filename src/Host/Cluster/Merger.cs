namespace Precession.Host.Cluster;

/// <summary>
/// Joins the journals of shards into the one that a single run would have written, does the work that needs them all, and sums
/// it up.
/// </summary>
internal static class Merger
{
    /// <summary>Returns the exit code: 1 if an item failed in any shard, or here.</summary>
    public static int Merge(IEnumerable<string> shardRoots, string root, IReadOnlyList<string> pluginFolders, int threads = 1)
    {
        var console = new RunConsole();
        var shards = ShardSet.Read(shardRoots);
        var manifest = shards[0].Manifest with
        {
            Shard = null,
            Notices = [.. shards.SelectMany(shard => shard.Manifest.Notices ?? []).Distinct()],
        };
        var plan = new RunPlan(StoredExperiment.Load(shards[0].Root, manifest, pluginFolders, console.Warn), console.Notice);
        RequireFinished(shards, plan);
        CompareBuilds(plan, manifest);

        using var folder = RunFolder.Claim(root, manifest, plan.Experiment.ResolvedYaml);
        string items = plan.HasStages ? "" : $" ({Wording.Count(plan.Count, "item")})";
        console.Say($"Merging {Wording.Count(shards.Count, "shard")}{items} into {root}");
        using var shown = console.Follow(folder);
        using var supervisor = new Supervisor(console.Settings(root, threads));
        console.Finish(supervisor.Watch(() =>
        {
            using var peers = new FinishedShards(shards, supervisor, console);
            using var worker = new Worker(plan, threads, supervisor);
            int slots = plan.HasStages ? new Execution(plan, folder, null, worker, peers).Run() : Copy(peers, plan, folder);
            supervisor.Begin("Writing the results");
            return Outcome.Conclude(plan, folder, slots);
        }));
        return console.ExitCode;
    }

    // Nothing is computed and no item is compared with the list, so the shards may be those of another release.
    private static int Copy(FinishedShards peers, RunPlan plan, RunFolder folder)
    {
        var batch = plan.ListResults(Basis.OfNoStages, Division.Interleaved);
        peers.Supply(new(batch, Share.All(batch.Count), folder, 0));
        folder.Journal.Flush();
        return batch.Count;
    }

    private static void RequireFinished(List<ShardFolder> shards, RunPlan plan)
    {
        List<string> problems =
        [
            .. from shard in shards
            let shortfall = ShardProgress.Shortfall(plan, shard.Root, shard.Shard)
            where shortfall is not null
            select $"{shard.Root}: shard {shard.Shard} is unfinished, {shortfall}. Run it again to resume.",
        ];
        if (problems.Count > 0)
        {
            throw ShardSet.Refusal(problems);
        }
    }

    private static void CompareBuilds(RunPlan plan, RunManifest manifest)
    {
        var today = plan.ManifestFor(null);
        if (today.DifferenceFrom(manifest) is not { } difference)
        {
            return;
        }

        // Each release reads the stages of those before it. Any other change to a plugin may have changed their meaning.
        var changed = today.Plugins.Except(manifest.Plugins).ToList();
        bool isLaterRelease = changed is [_, ..] && changed.TrueForAll(ours => manifest.Plugins.Any(ours.IsLaterReleaseOf))
            && today.Inputs.All(manifest.Inputs.Contains);
        if (plan.HasStages && !isLaterRelease)
        {
            throw ShardSet.Refusal([$"Their stages would go on here with {difference}. Merge with the build that ran them."]);
        }

        plan.Notify($"The results are the shards' own, but they are summed up here with {difference}.");
    }
}
