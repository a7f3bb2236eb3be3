using System.Diagnostics.CodeAnalysis;

namespace Precession.Host.Terminal;

/// <summary>Tells the user of runs, from any thread.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Whoever starts a display disposes of it.")]
internal sealed class RunConsole : IDoor
{
    private const int MostNoticesShown = 50, FailuresShown = 3;

    private readonly HashSet<string> said = [];
    private readonly Lock gate = new();
    private ProgressDisplay? display;
    private int notices;

    /// <summary>1 once an item has failed.</summary>
    public int ExitCode { get; private set; }

    public RunSettings Settings(string folder, int threads, Shard? shard = null, IReadOnlyList<string>? plugins = null) => new()
    {
        Folder = folder,
        Threads = threads,
        Shard = shard,
        PluginFolders = plugins ?? [],
        Progress = now => display?.Show(now),
        Notify = Notice,
        Door = this,
    };

    public void Say(string line) => Locked(() =>
    {
        display?.Erase();
        Console.Error.WriteLine(Spelling.Printable(line));
    });

    /// <summary>Says a line once, however often it comes up.</summary>
    public void Warn(string line) => Locked(() =>
    {
        if (said.Add(line))
        {
            Say(line);
        }
    });

    public void Notice(string text) => Locked(() =>
    {
        if (notices++ <= MostNoticesShown)
        {
            Say(notices <= MostNoticesShown ? $"Notice: {text}" : "Further notices go only to summary.json.");
        }
    });

    public IDisposable Start(RunPlan plan, RunFolder folder, int threads)
    {
        var shard = folder.Manifest.Shard;
        int count = shard?.ShareOf(plan.Count) ?? plan.Count;
        string items = Wording.Count(count, "item"), part = shard is null ? "" : $"shard {shard} of ";
        Say($"Running {part}{plan.Experiment.Name} {(plan.HasStages ? "in stages" : $"({items})")} " +
            $"on {Wording.Count(threads, "thread")} into {folder.Root}");
        if (folder.Journal.DamagedBytes > 0)
        {
            Say("The end of the journal was cut off or damaged. The items stored there will be computed again.");
        }

        if (!folder.Journal.IsEmpty)
        {
            int stored = Enumerable.Range(0, count).Count(folder.Journal.HasSucceeded);
            Say(plan.HasStages ? "Resuming from the stages already done."
                : $"Resuming with {Wording.Number(stored)} of {items} already done.");
        }

        return Follow(folder);
    }

    /// <summary>Shows progress and answers Ctrl-C and SIGTERM, until what is returned is disposed of.</summary>
    public IDisposable Follow(RunFolder folder) => display = new(gate, onSignal: () => Stop(folder));

    public void Finish(Outcome outcome)
    {
        display?.Dispose();
        notices = 0;
        var (tables, root) = (outcome.Tables, outcome.Store.Root);
        if (outcome.Summary is { } summary)
        {
            SummaryPrinter.Print(summary);
        }

        if (tables.Failed > 0)
        {
            ExitCode = 1;
            Say($"{Wording.Number(tables.Failed)} of {Wording.Count(tables.Items, "item")} failed. " +
                $"Parameters and reasons are in {Path.Combine(root, RunFolder.FailuresFileName)}.");
            foreach (var failure in tables.Failures.Take(FailuresShown))
            {
                Say($"  {Wording.Item(failure.Case, failure.Id)}: {failure.Message}");
            }
        }

        Say($"Finished in {Wording.Duration(outcome.Plan.Elapsed)}. " + (outcome.Summary is null
            ? $"The shard is in {root}; join the shards with `precession merge`."
            : $"The report is {Path.Combine(root, RunFolder.ReportFileName)}"));
    }

    public void FinishSuite(string folder) =>
        Say($"The report of the whole suite is {Path.Combine(folder, RunFolder.ReportFileName)}");

    // It does not wait, because a study's step may take minutes and the folder is at all times fit to resume from.
    private void Stop(RunFolder folder)
    {
        try
        {
            folder.Journal.Flush();
            Say($"Stopped. Finished items are kept in {folder.Root}; run the same command to resume.");
        }
        catch (IOException error)
        {
            Say(error.Message);
        }

        Environment.Exit(1);
    }

    private void Locked(Action write)
    {
        lock (gate)
        {
            write();
        }
    }
}
