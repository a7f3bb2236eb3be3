using System.Reflection;

namespace Precession;

/// <summary>
/// Names a plugin. The class is public, and its one public constructor takes nothing or one record of options, whose
/// parameters and settable properties are read from YAML in kebab case. Beside the latter, it may have one that takes nothing.
/// </summary>
/// <param name="contract">An interface with a <see cref="PluginKindAttribute"/>.</param>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public abstract class PluginAttribute(Type contract, string name, string description) : Attribute
{
    /// <summary>The interface that the plugin implements.</summary>
    public Type Contract => contract;

    /// <summary>The name used in experiment files.</summary>
    public string Name => name;

    /// <summary>One sentence for the list of plugins.</summary>
    public string Description => description;

    /// <summary>The name of a plugin, or that of its class if it has none.</summary>
    public static string NameOf(object plugin) => (plugin as INamed)?.PluginName
        ?? plugin.GetType().GetCustomAttributes<PluginAttribute>().FirstOrDefault()?.Name ?? plugin.GetType().Name;
}
