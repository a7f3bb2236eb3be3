namespace Precession.Host.Cluster;

/// <summary>A batch script and the arguments with which <c>sbatch</c> submits it.</summary>
internal sealed record SlurmJob(string ScriptPath, string Script, IReadOnlyList<string> Arguments);

/// <summary>The two jobs of a submission. Users' text is quoted in the scripts, which have no <c>#SBATCH</c> lines.</summary>
internal sealed class SlurmJobs(SubmitOptions options, string shardsName, int shards, bool mergeComputes)
{
    public const string FolderName = "slurm";
    public const string ShardsFolderName = "shards";
    public const string ShardCommand = "run-submitted";

    private readonly string root = Path.TrimEndingDirectorySeparator(Path.GetFullPath(options.Folder));

    public string ShardsName => shardsName;

    public string MergeName => $"{ShardsName}-merge";

    private int MergeThreads => mergeComputes ? options.Threads : 1;

    public static string ShardFolder(string root, int index) => Path.Combine(root, ShardsFolderName, $"{index}");

    public static string ExchangeFolder(string root) => Path.Combine(root, FolderName, "stages");

    public SlurmJob Shards(IReadOnlyList<int> indices) => Job(
        "shard",
        $"{ShardCommand} {Shell.Quote(root)} --shard \"$SLURM_ARRAY_TASK_ID/{shards}\" --threads {options.Threads}",
        [
            $"--job-name={ShardsName}", $"--array={TaskList.Format(indices)}", $"--cpus-per-task={options.Threads}",
            Log("shard-%a"),
        ]);

    /// <summary>It waits with <c>afterany</c>, because a shard with a failed item exits with 1 and is still complete.</summary>
    public SlurmJob Merge(IReadOnlyList<string> afterJobs) => Job(
        "merge",
        $"merge {Shell.Quote(Path.Combine(root, ShardsFolderName))}/* --out {Shell.Quote(root)} --threads {MergeThreads}",
        [
            $"--job-name={MergeName}", $"--cpus-per-task={MergeThreads}", Log("merge"),
            .. afterJobs.Count > 0 ? [$"--dependency=afterany:{string.Join(':', afterJobs)}"] : Array.Empty<string>(),
        ]);

    // Under `dotnet precession.dll` the process is the runtime's launcher, which needs to be told the program.
    private static string[] Launcher => Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet"
        ? [Environment.ProcessPath!, typeof(SlurmJobs).Assembly.Location]
        : [Environment.ProcessPath!];

    // Slurm expands % anywhere in the path, even in the working folder that it puts before a relative one.
    private string Log(string pattern) => $"--output={root.Replace("%", "%%")}/{FolderName}/{pattern}.log";

    private SlurmJob Job(string name, string command, string[] arguments)
    {
        string path = Path.Combine(root, FolderName, $"{name}.sh");
        return new(
            path,
            $"#!/bin/sh\nexec {Shell.Join(Launcher)} {command}\n",
            ["--parsable", "--requeue", "--open-mode=append", $"--chdir={root}", .. arguments, .. options.Resources, path]);
    }
}
