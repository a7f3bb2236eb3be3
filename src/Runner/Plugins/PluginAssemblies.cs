using System.Reflection;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;

namespace Precession.Runner.Plugins;

/// <summary>
/// Loads each assembly apart from all others, with its own dependencies. Only contracts are shared: Precession's own, and any
/// assembly that declares a kind of plugin, with its dependencies, since the contract may use their types.
/// </summary>
internal sealed class PluginAssemblies
{
    // An assembly cannot be unloaded, so all experiments that give it the same contracts share it.
    private static readonly ConcurrentDictionary<string, Lazy<Assembly>> Loaded = [];

    private readonly HashSet<string> referenced;
    private readonly Dictionary<string, AssemblyFile> declarers = [];

    /// <param name="referenced">The assemblies of this program, which stay in its own context.</param>
    /// <param name="found">The assemblies in the plugin folders.</param>
    public PluginAssemblies(IReadOnlyList<string> referenced, IEnumerable<string> found)
    {
        this.referenced = [.. referenced];

        // A plugin's folder may hold a stale copy of another plugin, so dependencies come last.
        AssemblyFile[] named = [.. referenced.Concat(found).Select(AssemblyFile.Read).OfType<AssemblyFile>()];
        var copies = named.SelectMany(file => file.WithDependencies(declarers)).OrderByDescending(file => file.Version);
        declarers = named.Concat(copies).Where(file => file.DeclaresKind).DistinctBy(file => file.Name)
            .ToDictionary(file => file.Name);
    }

    public static AssemblyName Contracts { get; } = typeof(PluginAttribute).Assembly.GetName();

    /// <summary>The assembly, or nothing if it does not use the contracts.</summary>
    /// <exception cref="NotSupportedException">It was built for later contracts.</exception>
    public Assembly? Load(string path)
    {
        var assembly = referenced.Contains(path) ? Assembly.Load(AssemblyFile.Read(path)!.Name) : LoadApart(path);
        var wanted = Array.Find(assembly.GetReferencedAssemblies(), reference => reference.Name == Contracts.Name)?.Version;
        return wanted is null ? null : wanted <= Contracts.Version ? assembly : throw new NotSupportedException(
            $"it was built for Precession {wanted.ToString(3)}, and this is {Contracts.Version!.ToString(3)}. " +
            "Update Precession, or build the plugin against this version.");
    }

    private Assembly LoadApart(string path)
    {
        AssemblyFile[] shared = declarers.Count == 0 ? []
            : [.. AssemblyFile.Read(path)?.WithDependencies(declarers).Skip(1).Where(file => file.DeclaresKind) ?? []];
        string key = string.Join('\n', shared.Select(file => file.Path).Prepend(path));
        return Loaded.GetOrAdd(key, new Lazy<Assembly>(() => ContextFor(path, shared).LoadFromAssemblyPath(path))).Value;
    }

    private AssemblyLoadContext ContextFor(string path, AssemblyFile[] shared)
    {
        Dictionary<string, Assembly> owners = new() { [Contracts.Name!] = typeof(PluginAttribute).Assembly };
        foreach (var declarer in shared)
        {
            var owner = owners[declarer.Name] = Load(declarer.Path)!;
            declarer.WithDependencies(declarers).ForEach(file => owners.TryAdd(file.Name, owner));
        }

        // PluginLoader would build the same context, but first starts the JSON serializer for settings that we do not use.
        var builder = new AssemblyLoadContextBuilder().SetMainAssemblyPath(path).IsLazyLoaded(true)
            .SetDefaultContext(new SharedContext(owners));
        return owners.Keys.Aggregate(builder, (so, name) => so.PreferDefaultLoadContextAssembly(new(name))).Build();
    }

    /// <summary>Gives each shared assembly as its owner sees it.</summary>
    private sealed class SharedContext(Dictionary<string, Assembly> owners) : AssemblyLoadContext
    {
        protected override Assembly? Load(AssemblyName name) =>
            owners.TryGetValue(name.Name!, out var owner) ? GetLoadContext(owner)!.LoadFromAssemblyName(name) : null;
    }
}
