namespace Precession;

/// <summary>Finds the maximum of a bounded function. One instance serves all threads.</summary>
[PluginKind("optimizer", Order = 6)]
public interface IOptimizer
{
    /// <summary>Calls <see cref="OptimizationProblem.Evaluate"/> until satisfied. The problem remembers the best point.</summary>
    void Maximize(OptimizationProblem problem);
}

/// <summary>Marks an <see cref="IOptimizer"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class OptimizerAttribute(string name, string description)
    : PluginAttribute(typeof(IOptimizer), name, description);
