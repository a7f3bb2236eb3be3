namespace Precession;

/// <summary>A model of the signals that nature sends. One instance serves all threads.</summary>
[PluginKind("target model", Order = 2)]
public interface ITargetModel : IHasExtraParameters
{
    /// <summary>Fills <paramref name="trajectory"/> with the inspiral of a binary.</summary>
    void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory);
}

/// <summary>Marks an <see cref="ITargetModel"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class TargetModelAttribute(string name, string description)
    : PluginAttribute(typeof(ITargetModel), name, description);
