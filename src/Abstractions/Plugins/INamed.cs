namespace Precession;

/// <summary>Something that stands in for a plugin, and whose name no attribute could hold.</summary>
internal interface INamed
{
    string PluginName { get; }
}
