namespace Precession.Runner;

/// <summary>One call of the runner, from its source to its result.</summary>
internal sealed class Session(RunSettings settings) : IDisposable
{
    private const int TurnMilliseconds = 50;

    private readonly int threads = WorkerPool.CheckThreads(settings.Threads);
    private readonly Supervisor supervisor = new(settings);
    private readonly NoticeList warnings = new();

    public RunResult Run(ExperimentSource source) =>
        supervisor.Watch(() => source.Study is { } study ? Run(study, source.Seed) : RunYaml(source));

    /// <summary>Runs a plan that the caller has checked. Shards share its stages through the exchange folder.</summary>
    public RunResult Run(RunPlan plan, string? exchange) => supervisor.Watch(() => Run(plan, settings.Folder, exchange));

    /// <summary>Checks every experiment of a suite and its folder, so that none is refused after others have run.</summary>
    public void Check(Suite suite)
    {
        if (settings.Shard is not null)
        {
            throw new InputException("--shard: a suite cannot be split. Split its experiments one by one.");
        }

        if (settings.Folder is { } root)
        {
            FolderGuard.RequireRoomForSuite(root, suite.Subfolders);
        }

        Mistakes.Map(suite.Experiments, experiment =>
        {
            var plan = new RunPlan(experiment, _ => { }, supervisor.Cancellation);
            if (SubfolderOf(experiment) is { } folder)
            {
                FolderGuard.RequireRoom(folder, plan.ManifestFor(null));
            }

            return plan.Count;
        });
    }

    public void Dispose() => supervisor.Dispose();

    private RunResult RunYaml(ExperimentSource source)
    {
        var loader = new ExperimentLoader(PluginFolders.Resolve(settings.PluginFolders), source.Overrides, Warn)
        {
            OwnAssemblies = settings.Door?.OwnAssemblies ?? PluginFolders.Referenced(),
            LocateInput = source.LocateInput,
        };
        var keys = source.Read();
        return Suite.Load(source.Path, keys, loader) is { } suite
            ? Run(suite) : Run(loader.Load(source.Path, keys), settings.Folder);
    }

    private RunResult Run(IStudy study, long seed)
    {
        while (!Monitor.TryEnter(study, TurnMilliseconds))
        {
            supervisor.Cancellation.ThrowIfCancellationRequested();
        }

        try
        {
            return Run(StudyLoader.Load(study, seed, isKept: settings.Folder is not null), settings.Folder);
        }
        finally
        {
            Monitor.Exit(study);
        }
    }

    private RunResult Run(Suite suite)
    {
        Check(suite);
        RunResult[] parts = [.. suite.Experiments.Select(experiment => Run(experiment, SubfolderOf(experiment)))];
        if (settings.Folder is { } root)
        {
            Reports.WriteSuite(root, suite.Title, suite.Description, suite.Subfolders);
            settings.Door?.FinishSuite(root);
        }

        return new(suite.Name, parts);
    }

    private RunResult Run(Experiment experiment, string? root) =>
        Run(new RunPlan(experiment, supervisor.Notify, supervisor.Cancellation), root, exchange: null);

    private RunResult Run(RunPlan plan, string? root, string? exchange)
    {
        if (root is null)
        {
            return RunInScratch(plan);
        }

        using var folder = RunFolder.Claim(root, plan.ManifestFor(settings.Shard), plan.Experiment.ResolvedYaml);
        if (settings.Shard is { Index: 0 })
        {
            // A merge has every shard at hand, so one copy is enough.
            StoredExperiment.KeepInputs(plan.Experiment, folder);
        }

        using var shown = settings.Door?.Start(plan, folder, threads);
        return Complete(plan, folder, exchange);
    }

    // Stages may hand on more than fits in memory, so even a run without a folder has a journal.
    private RunResult RunInScratch(RunPlan plan)
    {
        var scratch = Directory.CreateTempSubdirectory("precession-");
        try
        {
            using var store = new ItemStore(scratch.FullName, Journal.OpenToWrite(scratch.FullName));
            return Complete(plan, store, exchange: null);
        }
        finally
        {
            scratch.Delete(recursive: true);
        }
    }

    private RunResult Complete(RunPlan plan, ItemStore store, string? exchange)
    {
        using var worker = new Worker(plan, threads, supervisor);
        var peers = exchange is null ? null : new Exchange(exchange, settings.Shard!, worker);
        int slots = new Execution(plan, store, settings.Shard, worker, peers).Run();
        supervisor.Begin("Writing the results");
        var outcome = Outcome.Conclude(plan, store, slots);
        settings.Door?.Finish(outcome);
        return settings.Door is null ? new(outcome) : new(plan.Experiment.Name, []);
    }

    private string? SubfolderOf(Experiment experiment) =>
        settings.Folder is { } root ? Path.Combine(root, experiment.Name) : null;

    private void Warn(string line)
    {
        if (warnings.Add(line))
        {
            (settings.Door is { } door ? door.Warn : (Action<string>)supervisor.Notify)(line);
        }
    }
}
