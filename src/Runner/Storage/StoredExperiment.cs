namespace Precession.Runner.Storage;

/// <summary>An experiment kept in a run folder with copies of its inputs, so that it can be composed again anywhere.</summary>
internal static class StoredExperiment
{
    public const string InputsFolderName = "inputs";

    public static void KeepInputs(Experiment experiment, RunFolder folder)
    {
        foreach (var (input, stored) in experiment.Inputs.Zip(folder.Manifest.Inputs))
        {
            Keep(input.File, stored, folder.Root);
        }

        if (experiment.Published is { } published)
        {
            Keep(published, folder.Manifest.Published!, folder.Root);
        }
    }

    /// <summary>Composes the experiment, with the plugins in the folders given or else in those that the run used.</summary>
    public static Experiment Load(string root, RunManifest manifest, IReadOnlyList<string> pluginFolders, Action<string> warn)
    {
        var copies = manifest.Inputs.DistinctBy(input => input.Name)
            .ToDictionary(input => input.Name, input => Find(input, root));
        var folders = pluginFolders.Count > 0 ? pluginFolders : [.. manifest.PluginFolders.Where(Path.Exists)];
        var loader = new ExperimentLoader(folders, [], warn)
        {
            LocateInput = name =>
                copies.GetValueOrDefault(name) ?? Path.Combine(root, InputsFolderName, SafeName.WithExtension(name)),
        };
        string path = Path.Combine(root, RunFolder.ExperimentFileName);
        string yaml = File.Exists(path) ? File.ReadAllText(path) : "";
        return RunManifest.HashText(yaml) != manifest.SettingsSha256 ? throw Changed(path) : loader.Load(path) with
        {
            Name = manifest.Name,
            Title = manifest.Title,
            Description = manifest.Description,
            ResolvedYaml = yaml,
            Notices = manifest.Notices ?? [],
            Published = manifest.Published is { } published ? new(Find(published, root)) : null,
        };
    }

    private static void Keep(InputFile file, StoredInput stored, string root)
    {
        if (!IsIntact(stored, root))
        {
            Disk.Copy(file.Path, PathOf(stored, root));
        }
    }

    private static string Find(StoredInput input, string root) =>
        IsIntact(input, root) ? PathOf(input, root) : throw Changed(PathOf(input, root));

    private static bool IsIntact(StoredInput input, string root) =>
        File.Exists(PathOf(input, root)) && RunManifest.HashFile(PathOf(input, root)) == input.Sha256;

    // The copy keeps its name, because readers go by the extension and studies may label results with it.
    private static string PathOf(StoredInput input, string root) =>
        Path.Combine(root, InputsFolderName, SafeName.WithExtension(input.Sha256), input.Name.Split('/', '\\')[^1]);

    private static InputException Changed(string path) =>
        new($"{path}: the file is missing or was changed. To restore it, repeat the command that made this folder.");
}
