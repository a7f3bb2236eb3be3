namespace Precession.Python.Answering;

/// <summary>The settings of a call that runs no experiment, read as an experiment's keys are.</summary>
internal sealed class Settings
{
    private static readonly string[] HostKeys = ["seed", "plugins"];

    /// <summary>Disks keep times only so finely, so a file this new may change again without a sign.</summary>
    private static readonly TimeSpan Unsettled = TimeSpan.FromSeconds(2);

    private readonly DateTime read = DateTime.UtcNow;
    private readonly Mapping keys;
    private readonly Bindings bindings;
    private readonly Binder binder;
    private readonly List<string> notices = [];
    private (string Path, DateTime Written)[] files = [];

    public Settings(Message request, Caller caller)
    {
        Name = request.Kind;
        (keys, bindings) = (request.Keys("settings", Name), Bindings.For(Name, caller.Locate));
        var withStudy = new Mapping([.. keys.Where(HostKeys.Contains).Entries, new("study", new Scalar(Name))], keys.Place);
        var host = Binder.Bind<HostOptions>(withStudy, Name, bindings);
        var folders = Mistakes.Map(host.Plugins ?? [], folder => bindings.FindFolder(folder, keys.Place));
        var catalog = folders is [] ? StandardPlugins.Value : PluginCatalog.Load(folders, Caller.OwnAssemblies);
        catalog.Warn(notices.Add);
        (Seed, binder) = (host.Seed, new(catalog, bindings));
    }

    /// <summary>Looking through their folders takes 3 ms, which a loop over start frequencies should not pay each time.</summary>
    public static Lazy<PluginCatalog> StandardPlugins { get; } = new(() => PluginCatalog.Load([], Caller.OwnAssemblies));

    /// <summary>The Python function that was called.</summary>
    public string Name { get; }

    public long Seed { get; }

    public IReadOnlyList<string> Notices => notices;

    /// <summary>Whether the files that they name are as they were read.</summary>
    public bool AreCurrent =>
        Array.TrueForAll(files, file => file.Written < read - Unsettled && File.GetLastWriteTimeUtc(file.Path) == file.Written);

    /// <exception cref="InputException">A key is unknown or wrong.</exception>
    public T As<T>()
    {
        var options = binder.Bind<T>(keys.Where(key => !HostKeys.Contains(key)), "this function");
        var leftOut = OptionRecord.Of(typeof(T)).Keys.Where(key => keys[key] is null).ToHashSet();
        notices.AddRange((options as IAdvisingOptions)?.AdviseOn(leftOut) ?? []);
        files = [.. bindings.Inputs.Where(input => !Caller.IsGiven(input.Name))
            .Select(input => (input.File.Path, File.GetLastWriteTimeUtc(input.File.Path)))];
        return options;
    }
}
