namespace Precession.Runner.Experiments;

/// <summary>Experiments that run one after another, each into a subfolder of its name, for one report.</summary>
internal sealed record Suite(string Name, string Title, string Description, IReadOnlyList<Experiment> Experiments)
{
    public const string Key = "experiments";

    public string[] Subfolders => [.. Experiments.Select(experiment => experiment.Name)];

    /// <summary>Loads a file that lists experiments; or gives nothing if it is an experiment itself.</summary>
    public static Suite? Load(string path, Mapping keys, ExperimentLoader loader)
    {
        if (keys.Find(Key) is not { } list)
        {
            return null;
        }

        var options = Binder.Bind<SuiteOptions>(keys, "a suite", Bindings.For(path));
        string[] paths = [.. options.Experiments.Select(file => Path.GetRelativePath(".", file.Path))];
        var names = paths.GroupBy(ExperimentLoader.NameOf, StringComparer.OrdinalIgnoreCase);
        if (names.FirstOrDefault(group => group.Count() > 1) is { } twins)
        {
            throw list.Place.Error(
                $"two experiments are named {Spelling.Quote(twins.Key)}, and would share a folder. Rename one.");
        }

        string name = ExperimentLoader.NameOf(path);
        return paths.Length == 0 ? throw list.Place.Error("the suite is empty. List at least one experiment file.")
            : new(name, options.Title ?? name, options.Description?.Trim() ?? "", LoadAll(paths, loader));
    }

    // A setting goes to the experiments whose study has its key. One that fits none goes to all, and is refused.
    private static List<Experiment> LoadAll(string[] paths, ExperimentLoader loader)
    {
        var mistakes = new Mistakes();
        Dictionary<string, string[]> keys = [];
        mistakes.TryEach(paths, path => keys[path] = loader.KeysOf(path));
        bool Fits(string setting, string path) => keys[path].Contains(Overlay.ParseSetting(setting).Entries[0].Key);
        string[] SettingsOf(string path) =>
            [.. loader.Settings.Where(setting => Fits(setting, path) || !keys.Keys.Any(other => Fits(setting, other)))];

        List<Experiment> experiments = [];
        mistakes.TryEach(keys.Keys, path => experiments.Add((loader with { Settings = SettingsOf(path) }).Load(path)));
        mistakes.ThrowIfAny();
        return experiments;
    }
}
