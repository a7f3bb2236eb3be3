namespace Precession.Host.Cluster;

/// <summary>
/// Holds a run folder for one submission, and puts it back as it was unless Slurm took a job. Otherwise a rejected array would
/// fix the folder's number of shards for good.
/// </summary>
internal sealed class Rollback : IDisposable
{
    private readonly string root;
    private readonly List<string> missingFolders = [];
    private readonly IDisposable held;
    private readonly HashSet<string> entries;
    private readonly Dictionary<string, byte[]> contents;
    private bool isKept;

    public Rollback(string root, SubmissionRecord record)
    {
        this.root = root;
        for (var folder = new DirectoryInfo(root); folder is { Exists: false }; folder = folder.Parent)
        {
            missingFolders.Add(folder.FullName);
        }

        held = record.Lock();
        entries = [.. Rewritten(), .. Added()];
        contents = Rewritten().ToDictionary(path => path, File.ReadAllBytes);
    }

    public void Keep() => isKept = true;

    public void Dispose()
    {
        using (held)
        {
            if (!isKept)
            {
                Undo();
            }
        }

        missingFolders.ForEach(DeleteIfEmpty);
    }

    private static void DeleteIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
        {
            Directory.Delete(folder);
        }
    }

    private void Undo()
    {
        // The longest path first, so that a folder is empty when its turn comes.
        foreach (string path in Rewritten().Concat(Added()).Except(entries).OrderByDescending(path => path.Length).ToList())
        {
            if (File.Exists(path))
            {
                File.Delete(path);
            }

            DeleteIfEmpty(path);
        }

        foreach (var (path, content) in contents)
        {
            if (!File.ReadAllBytes(path).SequenceEqual(content))
            {
                Disk.Write(path, stream => stream.Write(content));
            }
        }
    }

    /// <summary>The small files that a submission writes anew. The logs belong to the jobs of earlier ones.</summary>
    private IEnumerable<string> Rewritten() =>
    [
        .. Existing(RunManifest.FileName, RunFolder.ExperimentFileName),
        .. Existing(SlurmJobs.FolderName).SelectMany(Directory.GetFiles).Where(path => Path.GetExtension(path) != ".log"),
    ];

    /// <summary>What a submission makes if it is missing.</summary>
    private IEnumerable<string> Added() =>
    [
        .. Existing(Journal.FileName, SlurmJobs.FolderName, StoredExperiment.InputsFolderName),
        .. Existing(StoredExperiment.InputsFolderName)
            .SelectMany(folder => Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories)),
    ];

    private IEnumerable<string> Existing(params string[] names) =>
        names.Select(name => Path.Combine(root, name)).Where(Path.Exists);
}
