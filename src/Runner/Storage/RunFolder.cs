namespace Precession.Runner.Storage;

/// <summary>An open run folder. It belongs to one experiment for good, and to one writing process at a time.</summary>
internal sealed class RunFolder(string root, RunManifest manifest, Journal journal) : ItemStore(root, journal)
{
    public const string ExperimentFileName = "experiment.yaml", ReportFileName = "report.html";
    public const string ResultsFileName = "results.csv", FailuresFileName = "failures.csv";

    private static readonly string[] OwnFiles =
    [
        ExperimentFileName, ReportFileName, ResultsFileName, FailuresFileName, RunManifest.FileName, Journal.FileName,
        "summary.json",
    ];

    public RunManifest Manifest => manifest;

    /// <summary>Starts a folder or reopens it to resume. A folder that is refused is left as it was.</summary>
    public static RunFolder Claim(string root, RunManifest manifest, string resolvedYaml)
    {
        FolderGuard.RequireRoom(root, manifest);
        manifest = manifest with { Notices = [.. (RunManifest.Read(root)?.Notices ?? []).Union(manifest.Notices ?? [])] };
        var folder = new RunFolder(root, manifest, CreateJournal(root));
        try
        {
            // Another process may have come and gone before this one took the lock.
            FolderGuard.RequireRoom(root, manifest);
            folder.Journal.DropDamage();
            manifest.Write(root);
            Disk.WriteText(folder.PathOf(ExperimentFileName), resolvedYaml);
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>Opens a folder to read it, or gives nothing if no run has started there.</summary>
    public static RunFolder? Open(string root) =>
        RunManifest.Read(root) is { } manifest && File.Exists(Path.Combine(root, Journal.FileName))
            ? new(root, manifest, Journal.OpenToRead(root))
            : null;

    /// <summary>How many of a folder's first slots hold a finished item, failed or not.</summary>
    public static int CountFinished(string root, int slots)
    {
        using var folder = Open(root);
        return Enumerable.Range(0, slots).Count(slot => folder?.Finished(slot) is not null);
    }

    /// <summary>The path of a file that a study names, kept inside the folder and clear of the host's own files.</summary>
    public string PathOfStudyFile(string name)
    {
        string safe = SafeName.WithExtension(name);
        return PathOf(OwnFiles.Contains(safe, StringComparer.OrdinalIgnoreCase) ? $"study-{safe}" : safe);
    }

    private static Journal CreateJournal(string root)
    {
        try
        {
            Directory.CreateDirectory(root);
            return Journal.OpenToWrite(root);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string message = $"{root}: cannot write here: {error.Message.TrimEnd('.')}. Choose another --out.";
            throw Disk.IsFull(error) ? new IOException(message, error) : new InputException(message, error);
        }
    }
}
