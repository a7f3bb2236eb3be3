namespace Precession;

/// <summary>
/// Makes an interface a contract: a kind of plugin, which an option of that type names. Its plugins are marked with an attribute
/// derived from <see cref="PluginAttribute"/>. The assembly that declares it is loaded once, for all plugins that use it.
/// </summary>
/// <param name="name">What lists and messages call the kind, such as <c>noise curve</c>.</param>
[AttributeUsage(AttributeTargets.Interface, Inherited = false)]
public sealed class PluginKindAttribute(string name) : Attribute
{
    /// <summary>What lists and messages call the kind.</summary>
    public string Name => name;

    /// <summary>Its place in the list of plugins. Kinds without one come last, by name.</summary>
    public int Order { get; set; } = int.MaxValue;
}
