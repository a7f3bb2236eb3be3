namespace Precession.Runner.Storage;

/// <summary>Refuses to write where that would overwrite something, or mix one run with another.</summary>
internal static class FolderGuard
{
    /// <summary>Accepts an empty folder, or one that holds an earlier part of the same run.</summary>
    public static void RequireRoom(string root, RunManifest wanted) => Refuse(root, FindObstacle(root, wanted));

    /// <summary>Accepts an empty folder, or one in which a suite with one of these experiments has begun.</summary>
    public static void RequireRoomForSuite(string root, IReadOnlyList<string> experiments)
    {
        bool hasBegun = experiments.Any(name => HoldsRun(Path.Combine(root, name)));
        Refuse(root, HoldsRun(root) ? "the folder holds a single run, not a suite" : null);
        Refuse(root, hasBegun ? null : FindStranger(root, experiments));
    }

    private static void Refuse(string root, string? obstacle)
    {
        if (root == "")
        {
            throw new InputException("--out: name a folder.");
        }

        if (obstacle is not null)
        {
            throw new InputException($"{root}: {obstacle}. Nothing was changed. Choose another --out, or move this away.");
        }
    }

    private static bool HoldsRun(string folder) => File.Exists(Path.Combine(folder, RunManifest.FileName));

    private static string? FindObstacle(string root, RunManifest wanted)
    {
        if (RunManifest.Read(root) is not { } found)
        {
            return FindStranger(root, []);
        }

        if (found.Plugins.Any(ours => wanted.Plugins.Any(ours.IsAnotherVersionOf)))
        {
            return $"the folder holds a run made with {found.DifferenceFrom(wanted)}. Only that version can resume it, but " +
                $"if it is finished, `precession {(found.Shard is null ? "report" : "merge")}` reads it as it is";
        }

        if (found.DifferenceFrom(wanted) is { } difference)
        {
            return $"the folder holds a different run, made with {difference}";
        }

        return found.Shard == wanted.Shard ? null : $"the folder holds {Part(found.Shard)}, not {Part(wanted.Shard)}";
    }

    private static string? FindStranger(string root, IEnumerable<string> expected)
    {
        var entries = Directory.Exists(root) ? new DirectoryInfo(root).EnumerateFileSystemInfos() : [];
        return entries.Where(IsForeign).Select(entry => entry.Name).Except(expected).FirstOrDefault() is { } name
            ? $"the folder is not empty (it holds '{name}') and is not a run folder"
            : File.Exists(root) ? "this is a file, not a folder" : null;
    }

    private static string Part(Shard? shard) => shard is null ? "the whole experiment" : $"shard {shard}";

    // Hidden files and other runs are never written to, and the rest is what a kill leaves before there is a manifest.
    private static bool IsForeign(FileSystemInfo entry) => entry switch
    {
        { Name: ['.', ..] or RunManifest.FileName + AtomicFile.PartialSuffix } => false,
        FileInfo file => file is not { Name: Journal.FileName, Length: 0 },
        _ => !HoldsRun(entry.FullName),
    };
}
