namespace Precession.Runner;

/// <summary>Where and how to run an experiment. None of it changes a result.</summary>
public sealed class RunSettings
{
    /// <summary>The run folder to write or resume, as for <c>--out</c>. Without one, nothing is left on disk.</summary>
    public string? Folder { get; init; }

    /// <summary>How many items are computed at once; by default one for each core.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>Folders with more plugins, as for <c>--plugins</c>. Those that the program references need none.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>Is called on the caller's thread as each step begins and ends, and about ten times a second in between.</summary>
    public Action<RunProgress>? Progress { get; init; }

    /// <summary>Is called on the caller's thread with each new notice, and each warning of an unusable plugin.</summary>
    public Action<string>? Notify { get; init; }

    /// <summary>Stops the run. A folder keeps the finished items, so that the same call resumes from them.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The part of the items to compute, or nothing for all.</summary>
    internal Shard? Shard { get; init; }

    /// <summary>The command or Python, if it is the caller.</summary>
    internal IDoor? Door { get; init; }
}

/// <summary>
/// What the command or Python shows beyond progress and notices. It is given each outcome in place of a result, whose rows might
/// not fit in memory.
/// </summary>
internal interface IDoor
{
    /// <summary>The paths of its own assemblies that hold plugins.</summary>
    IEnumerable<string> OwnAssemblies => [];

    void Warn(string line);

    /// <summary>Work on a folder begins. What is returned is disposed of before the folder is closed.</summary>
    IDisposable? Start(RunPlan plan, RunFolder folder, int threads);

    void Finish(Outcome outcome);

    void FinishSuite(string folder);
}
