using System.Reflection;

namespace Precession.Runner.Plugins;

/// <summary>The plugins at hand. One that is broken, too new or named twice stops only the experiments that use it.</summary>
/// <param name="Plugins">Those that loaded.</param>
/// <param name="Problems">Why the others did not, each with its file.</param>
internal sealed record PluginCatalog(IReadOnlyList<Plugin> Plugins, IReadOnlyList<string> Problems)
{
    private static readonly ConcurrentDictionary<Assembly, Lazy<PluginCatalog>> Discovered = [];

    /// <summary>Precession's own kinds, those of the plugins and those that their assemblies declare.</summary>
    public IEnumerable<PluginKind> Kinds => Plugins.Select(plugin => plugin.Type.Assembly).Append(typeof(IStudy).Assembly)
        .Distinct().SelectMany(assembly => assembly.GetExportedTypes()).Select(PluginKind.Of).OfType<PluginKind>()
        .Union(Plugins.Select(plugin => plugin.Kind))
        .OrderBy(kind => kind.Order).ThenBy(kind => kind.Name, StringComparer.Ordinal);

    /// <summary>The extra parameters that the plugins declare.</summary>
    public IReadOnlyList<InstalledParameter> Installed => field ??=
    [
        .. from plugin in Plugins.OrderByDescending(plugin => plugin.Kind.Order)
           from parameter in plugin.Extras
           select new InstalledParameter(parameter, plugin.Kind.Name, plugin.Name),
    ];

    /// <summary>Their columns, each once. They are keys of populations, priors and families.</summary>
    public IEnumerable<ExtraQuantity> ExtraColumns =>
        Installed.SelectMany(each => each.Parameter.Columns).DistinctBy(column => column.Name);

    /// <summary>Loads the plugins of the standard folders, of those given, and of some assemblies of this program.</summary>
    public static PluginCatalog Load(IReadOnlyList<string> folders, IEnumerable<string>? ownAssemblies = null)
    {
        string[] referenced = [.. ownAssemblies?.Where(UsesContracts) ?? []];
        string[] standard = [.. PluginFolders.Standard.SelectMany(Find)];
        var assemblies = new PluginAssemblies(referenced, [.. standard, .. folders.SelectMany(Find)]);
        PluginCatalog[] parts = [.. referenced.Concat(standard).Select(Open), .. folders.SelectMany(OpenNamed)];

        // Two copies of one build are one plugin.
        var plugins = parts.SelectMany(part => part.Plugins)
            .DistinctBy(plugin => $"{plugin.Type.Module.ModuleVersionId} {plugin.Type.FullName} {plugin.Kind}");
        return new(
            [.. plugins.OrderBy(plugin => plugin.Name, StringComparer.Ordinal)],
            [.. parts.SelectMany(part => part.Problems).Distinct()]);

        static IEnumerable<string> Find(string folder) => PluginFolders.Find(Path.GetFullPath(folder));

        static bool UsesContracts(string path) =>
            AssemblyFile.Read(path)?.References.Contains(PluginAssemblies.Contracts.Name!) ?? false;

        PluginCatalog Open(string path) => LoadAssembly(assemblies, path);

        PluginCatalog[] OpenNamed(string folder) =>
            Find(folder).Select(Open).ToArray() is var found && found.Any(part => part.Plugins.Count + part.Problems.Count > 0)
                ? found
                : [new([], [$"{folder} holds no plugin. Build it, and name the folder that has its DLL, or the one above."])];
    }

    /// <summary>Loads the standard plugins on another thread, while this one reads the command line and the experiment.</summary>
    public static void StartLoading() => Task.Run(() => Load([]));

    public IEnumerable<Plugin> Of(PluginKind kind) => Plugins.Where(plugin => plugin.Kind == kind);

    /// <summary>What else an experiment may name as a plugin of a kind: each extra parameter is its own estimator.</summary>
    public IEnumerable<Plugin> Implied(PluginKind kind) =>
        from quantity in Installed.SelectMany(each => each.Parameter.Reported).DistinctBy(quantity => quantity.Name)
        where kind.Contract == typeof(IEstimator)
        from name in new[] { quantity.Key, quantity.Name }.Except(Of(kind).Select(plugin => plugin.Name))
        let attribute = new EstimatorAttribute(name, quantity.Description)
        select new Plugin(typeof(IEstimator), attribute, _ => new ExtraEstimator(quantity));

    public Plugin Find(PluginKind kind, Scalar name) => Named(kind, name.Text) switch
    {
        [var only] => only,
        [] => throw name.Place.Error($"unknown {kind} {Spelling.Quote(name.Text)}.{Advice(kind, name.Text)} " +
            $"Run `precession plugins` for the list.{string.Concat(Problems.Select(problem => $"\nWarning: {problem}"))}"),
        var several => throw name.Place.Error(Clash(several)),
    };

    /// <summary>Names each plugin that cannot be used.</summary>
    public void Warn(Action<string> notify)
    {
        var namesakes = Plugins.GroupBy(plugin => plugin.Title).Where(group => group.Count() > 1);
        foreach (string problem in Problems.Concat(namesakes.Select(group => Clash([.. group]))))
        {
            notify($"Warning: {problem}");
        }
    }

    /// <summary>Leaves out the plugins whose options cannot be written in YAML.</summary>
    public PluginCatalog WithReadableOptions(Action<string> notify)
    {
        Plugin[] flawed = [.. Plugins.Where(plugin => plugin.FindFlaw() is not null)];
        foreach (var plugin in flawed)
        {
            notify($"Warning: {plugin.Location}: {plugin.Title} is left out: {plugin.FindFlaw()}.");
        }

        return new([.. Plugins.Except(flawed)], Problems);
    }

    private Plugin[] Named(PluginKind kind, string name) =>
        Of(kind).Where(plugin => plugin.Name == name).ToArray() is [_, ..] found ? found
            : [.. Implied(kind).Where(plugin => plugin.Name == name)];

    private string Advice(PluginKind kind, string name) =>
        Plugins.FirstOrDefault(plugin => plugin.Name == name) is { } other ? $" That is {other.Kind.WithArticle}."
            : Spelling.Suggest(name, Of(kind).Concat(Implied(kind)).Select(plugin => plugin.Name));

    private static string Clash(Plugin[] plugins) => $"{plugins[0].Title} is defined more than once, by " +
        $"{string.Join(" and ", plugins.Select(plugin => $"{plugin.Type.Name} in {plugin.Location}"))}. Remove or rename one.";

    private static PluginCatalog Discover(Assembly assembly)
    {
        List<string> problems = [];
        var plugins = PluginComposer.Discover(assembly.GetTypes(), problem => problems.Add($"{assembly.Location}: {problem}"));
        return new(plugins, problems);
    }

    private static PluginCatalog LoadAssembly(PluginAssemblies assemblies, string path)
    {
        try
        {
            return assemblies.Load(path) is not { } assembly ? new([], [])
                : Discovered.GetOrAdd(assembly, new Lazy<PluginCatalog>(() => Discover(assembly))).Value;
        }
        catch (Exception error)
        {
            string cause = error switch
            {
                BadImageFormatException => "it is damaged, or is not a .NET assembly. Build it again, or remove it.",
                ReflectionTypeLoadException { LoaderExceptions: [{ } first, ..] } =>
                    $"{first.Message.Trim()} Publish the plugin again, with its dependencies.",
                _ => error.Message.Trim(),
            };
            return new([], [$"{path} could not be loaded: {cause}"]);
        }
    }
}
