namespace Precession.Python.Answering;

/// <summary>What reading the settings of a call gave, beside its options. They are read as an experiment's keys are.</summary>
/// <param name="Seed">The source of all randomness.</param>
/// <param name="Notices">What every call with these settings is told.</param>
/// <param name="Files">The files that they name, each with the time of its last change, unless that was just now.</param>
internal sealed record Settings(long Seed, string[] Notices, (string Path, DateTime? Written)[] Files)
{
    private static readonly string[] HostKeys = ["seed", "plugins"];

    /// <summary>Disks keep times only so finely, so a file this new may change again without a sign.</summary>
    private static readonly TimeSpan Unsettled = TimeSpan.FromSeconds(2);

    /// <summary>Looking through their folders takes 3 ms, which a loop over start frequencies should not pay each time.</summary>
    public static Lazy<PluginCatalog> StandardPlugins { get; } = new(() => PluginCatalog.Load([], Caller.OwnAssemblies));

    /// <summary>Whether the files are surely as they were read.</summary>
    public bool AreCurrent => Array.TrueForAll(Files, file => File.GetLastWriteTimeUtc(file.Path) == file.Written);

    /// <exception cref="InputException">A key is unknown or wrong.</exception>
    public static (T Options, Settings Settings) Read<T>(Message request, Caller caller)
    {
        var (name, settled) = (request.Kind, DateTime.UtcNow - Unsettled);
        var (keys, bindings) = (request.Keys("settings", name), Bindings.For(name, caller.Locate));
        var withStudy = new Mapping([.. keys.Where(HostKeys.Contains).Entries, new("study", new Scalar(name))], keys.Place);
        var host = Binder.Bind<HostOptions>(withStudy, name, bindings);
        var folders = Mistakes.Map(host.Plugins ?? [], folder => bindings.FindFolder(folder, keys.Place));
        var catalog = folders is [] ? StandardPlugins.Value : PluginCatalog.Load(folders, Caller.OwnAssemblies);
        var options = new Binder(catalog, bindings).Bind<T>(keys.Where(key => !HostKeys.Contains(key)), "this function");

        List<string> notices = [.. OptionRecord.Of(typeof(T)).AdviceOf(options, keys)];
        catalog.Warn(notices.Add);
        var files =
            from input in bindings.Inputs
            where !Caller.IsGiven(input.Name)
            let written = File.GetLastWriteTimeUtc(input.File.Path)
            select (input.File.Path, written < settled ? written : (DateTime?)null);
        return (options, new(host.Seed, [.. notices], [.. files]));
    }
}
