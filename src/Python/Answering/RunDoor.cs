namespace Precession.Python.Answering;

/// <summary>Runs one experiment or suite into a folder, from which Python reads the results.</summary>
internal sealed class RunDoor(Caller caller) : IDoor
{
    private int items, failed;
    private string? firstFailure;

    public IEnumerable<string> OwnAssemblies => Caller.OwnAssemblies;

    public void Run(Message request)
    {
        string? path = request.Text("path") is { } named ? OwnOrShipped(named) : null;
        var keys = path is null ? request.Keys("experiment", "experiment") : YamlFile.Read(path);
        ExperimentRunner.Run(ExperimentSource.FromKeys(keys, path, request.Texts("changes"), caller.Locate), new()
        {
            Folder = request.Text("out"),
            Threads = request["threads"] is { ValueKind: JsonValueKind.Number } count ? count.GetInt32()
                : Environment.ProcessorCount,
            PluginFolders = [.. request.Texts("plugins")],
            Progress = caller.Show,
            Notify = caller.Notify,
            Door = this,
        });
        if (failed > 0)
        {
            string news = $"{Wording.Number(failed)} of {Wording.Count(items, "item")} failed. The first is {firstFailure}";
            caller.Notify(failed < items ? news : throw new InputException(news));
        }

        // The process may now idle for hours, and should not hold the run's memory meanwhile.
        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        caller.Answer(new());
    }

    public void Warn(string line) => caller.Notify(line);

    public IDisposable? Start(RunPlan plan, RunFolder folder, int threads) => null;

    public void Finish(Outcome outcome)
    {
        var tables = outcome.Tables;
        (items, failed) = (items + tables.Items, failed + tables.Failed);
        firstFailure ??= tables.Failures.Select(item => $"{Wording.Item(item.Case, item.Id)}: {item.Message}").FirstOrDefault();
    }

    public void FinishSuite(string folder)
    {
    }

    private string OwnOrShipped(string path)
    {
        string shipped = Path.Join(AppContext.BaseDirectory, "experiments", path);
        if (Path.Exists(path) || !File.Exists(shipped))
        {
            return path;
        }

        caller.Notify($"There is no file {path} here, so the experiment of that name that comes with Precession is run.");
        return shipped;
    }
}
