namespace Precession.Runner.Experiments;

/// <summary>Reads experiment files and composes them from plugins, or says what is wrong with them.</summary>
/// <param name="PluginFolders">Where to look for plugins, besides the standard folders and an experiment's own.</param>
/// <param name="Settings">Changes to the file, each as <c>key.path=value</c>.</param>
/// <param name="Notify">Warns of plugins that cannot be used.</param>
internal sealed record ExperimentLoader(
    IReadOnlyList<string> PluginFolders, IReadOnlyList<string> Settings, Action<string> Notify)
{
    private static readonly string[] HostKeys = [.. OptionRecord.Of(typeof(HostOptions)).Keys, CaseList.Key];

    /// <summary>Gives the path to open for an input file's name; or nothing, if it lies where the experiment says.</summary>
    public Func<string, string?>? LocateInput { get; init; }

    /// <summary>The paths of this program's own assemblies that may hold plugins too.</summary>
    public IEnumerable<string> OwnAssemblies { get; init; } = [];

    /// <summary>What an experiment, and so its run folder, is called.</summary>
    public static string NameOf(string path) =>
        Path.GetFileNameWithoutExtension(path).Trim('.') is { Length: > 0 } name ? name : "experiment";

    /// <summary>Loads a file that holds one experiment.</summary>
    public Experiment Load(string path) => Load(path, YamlFile.Read(path));

    public Experiment Load(string path, Mapping file)
    {
        var mistakes = new Mistakes();
        var (keys, host, folders, catalog, study) = ReadHeading(path, file, mistakes);
        var bindings = Bindings.For(path, LocateInput);
        var variations = CaseList.Read(keys, HostKeys, mistakes);
        ExperimentCase[] cases = [];
        mistakes.Try(() => cases = new CaseComposer(new(catalog, bindings), study, HostKeys).Compose(keys, variations));
        mistakes.ThrowIfAny();
        catalog.Warn(Notify);
        var advice = cases.Zip(variations)
            .SelectMany(each => bindings.AdviceOf(each.First.Study, Overlay.Merge(keys, each.Second.Changes)));
        return new(NameOf(path), host.Title ?? NameOf(path), host.Description?.Trim() ?? "", study.Name, host.Seed, cases,
            Resolve(host, cases, bindings), bindings.Inputs, bindings.Plugins)
        {
            Published = host.Published,
            PluginFolders = folders,
            Notices = [.. variations.SelectMany(OverruledSettings).Union(advice)],
        };
    }

    /// <summary>The top-level keys that an experiment may have.</summary>
    public string[] KeysOf(string path) => [.. HostKeys, .. ReadHeading(path, YamlFile.Read(path), new()).Study.Options.Keys];

    private Heading ReadHeading(string path, Mapping file, Mistakes mistakes)
    {
        if (file.Find(Suite.Key) is { } list)
        {
            throw list.Place.Error("this is a suite, where a single experiment is needed. Name one of its experiments.");
        }

        var keys = Mistakes.Map(Settings, Overlay.ParseSetting).Aggregate(file, Overlay.Merge);
        var bindings = Bindings.For(path);
        HostOptions? host = null;
        mistakes.Try(() => host = Binder.Bind<HostOptions>(OwnKeys(keys), "an experiment", bindings));

        // The study's keys can be judged whatever else is wrong, as long as the study itself is found.
        Heading? heading = null;
        var essential = OwnKeys(keys).Where(key => key is "study" or "plugins" || !HostKeys.Contains(key));
        mistakes.Try(() =>
        {
            host ??= Binder.Bind<HostOptions>(essential, "an experiment", bindings);
            var named = Mistakes.Map(host.Plugins ?? [], name => bindings.FindFolder(name, keys["plugins"]!.Place));
            string[] folders = [.. PluginFolders, .. named];
            var catalog = PluginCatalog.Load(folders, OwnAssemblies);
            heading = new(keys, host, folders, catalog, catalog.Find(PluginKind.Study, (Scalar)keys["study"]!));
        });
        return heading ?? throw new MistakesException(mistakes.Found);
    }

    // Without a study the other keys cannot be judged, but one that looks like its name is the likely slip.
    private static Mapping OwnKeys(Mapping keys) => keys.Where(key => HostKeys.Contains(key) ? key != CaseList.Key
        : keys.Find("study") is null && Spelling.Suggest(key, ["study"]) != "");

    private IEnumerable<string> OverruledSettings(Variation variation) =>
        from setting in Settings
        let path = setting.Split('=')[0]
        where Overlay.Follow(variation.Changes, path).Count() == path.Split('.').Length
        select $"Case {Spelling.Quote(variation.Name)} keeps its own '{path}'. --set changes only what the cases start from.";

    // What cannot change a result is left out, so a run can be resumed under a better title, or with its plugins moved.
    public static string Resolve(HostOptions host, ExperimentCase[] cases, Bindings bindings)
    {
        var shared = (Mapping)bindings.Describe(new HostOptions { Study = host.Study, Seed = host.Seed }, new(host.GetType()))!;
        var own = cases is [{ Name: "" } only] ? bindings.OptionsOf(only.Study).Entries
            : [new(CaseList.Key, new Sequence([.. cases.Select(Describe)]))];
        return YamlWriter.Block(new Mapping([.. shared.Entries, .. own]));

        Mapping Describe(ExperimentCase named) =>
            new([new(CaseList.NameKey, new Scalar(named.Name, IsPlain: false)), .. bindings.OptionsOf(named.Study).Entries]);
    }

    /// <summary>All that can be known before the study's own keys are read.</summary>
    private sealed record Heading(Mapping Keys, HostOptions Host, string[] Folders, PluginCatalog Catalog, Plugin Study);
}
