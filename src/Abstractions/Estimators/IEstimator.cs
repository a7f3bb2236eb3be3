namespace Precession;

/// <summary>An observable of the target and its estimate from a best-fit template. One instance serves all threads.</summary>
[PluginKind("estimator", Order = 7)]
public interface IEstimator
{
    /// <summary>The observable as tables and axes name it.</summary>
    string Label => PluginAttribute.NameOf(this);

    /// <summary>The unit of the observable, or nothing for a pure number.</summary>
    string Unit => "";

    /// <summary>Whether errors are reported as a fraction of the true value, as for masses.</summary>
    bool IsRelative => false;

    /// <summary>The true value of the observable.</summary>
    double Observe(Binary target);

    /// <summary>The estimate from a template. The target is given only so that both can be put on one scale.</summary>
    double Estimate(Binary template, Binary target) => Observe(template);
}

/// <summary>Marks an <see cref="IEstimator"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class EstimatorAttribute(string name, string description)
    : PluginAttribute(typeof(IEstimator), name, description);
