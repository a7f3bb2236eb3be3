namespace Precession;

/// <summary>A test that throws out triggers which do not look like signals. One instance serves all threads.</summary>
[PluginKind("veto", Order = 9)]
public interface IVeto
{
    /// <summary>Whether to throw out a trigger. It then counts nowhere, neither in the search nor in its background.</summary>
    bool Rejects(Sighting trigger);
}

/// <summary>Marks an <see cref="IVeto"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class VetoAttribute(string name, string description) : PluginAttribute(typeof(IVeto), name, description);
