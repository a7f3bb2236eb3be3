using System.Globalization;

namespace Precession.Host.Cluster;

/// <summary>What a run folder remembers of its submissions, in small files beside the job scripts.</summary>
internal sealed class SubmissionRecord(string root)
{
    private string CountPath => PathOf("shard-count");

    private string ClusterPath => PathOf("cluster");

    private string NamePath => PathOf("job-name");

    /// <summary>The number of shards, or nothing if none was submitted.</summary>
    public int? Shards => Read(CountPath) switch
    {
        null => null,
        var text when int.TryParse(text, CultureInfo.InvariantCulture, out int count) && count > 0 => count,
        _ => throw new InputException($"{CountPath}: the file is damaged. Write the number of shards into it."),
    };

    /// <summary>The cluster that took the last job; empty for the local one.</summary>
    public string Cluster => Read(ClusterPath) ?? Slurm.DefaultClusters;

    /// <summary>The name by which the shards are found in the queue, even if the folder is reached by another path.</summary>
    public string JobName => Read(NamePath)
        ?? $"precession-{RunManifest.HashText(Path.TrimEndingDirectorySeparator(Path.GetFullPath(root)))[..12]}";

    /// <summary>Keeps other submissions out until it is disposed.</summary>
    public IDisposable Lock()
    {
        string path = Path.Combine(root, ".submitting");
        Disk.Guard(path, () => Directory.CreateDirectory(root));
        try
        {
            return File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (Journal.IsLocked(error))
        {
            throw new InputException($"{root}: another `precession submit` is using this folder. Wait for it to end.", error);
        }
    }

    public void Write(int shards)
    {
        Disk.WriteText(NamePath, $"{JobName}\n");
        Disk.WriteText(CountPath, $"{shards}\n");
    }

    public void Write(JobId submitted) => Disk.WriteText(ClusterPath, $"{submitted.Cluster}\n");

    private static string? Read(string path) => File.Exists(path) ? File.ReadAllText(path).Trim() : null;

    private string PathOf(string name) => Path.Combine(root, SlurmJobs.FolderName, name);
}
