namespace Precession;

/// <summary>
/// One post-Newtonian effect. It states its contribution once for each binary, as monomials that the integrator then
/// evaluates, so a plugin's term is as fast as a built-in one. One instance serves all threads.
/// </summary>
[PluginKind("PN term", Order = 5)]
public interface IPnTerm : IHasExtraParameters
{
    /// <summary>Adds this term's contribution to the equations of motion.</summary>
    void AddTo(PnEquations equations);
}

/// <summary>Marks an <see cref="IPnTerm"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class PnTermAttribute(string name, string description) : PluginAttribute(typeof(IPnTerm), name, description);
