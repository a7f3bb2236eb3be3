namespace Precession;

/// <summary>Samples a density on the unit cube, and integrates it. One instance serves all threads.</summary>
[PluginKind("sampler", Order = 10)]
public interface ISampler
{
    /// <summary>Gives weighted points whose weights add up to the integral of the density, which is the evidence.</summary>
    Sampling Sample(SamplingProblem problem);
}

/// <summary>Marks an <see cref="ISampler"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class SamplerAttribute(string name, string description)
    : PluginAttribute(typeof(ISampler), name, description);

/// <summary>A point of the unit cube, and the logarithm of its share of the integral.</summary>
/// <param name="Point">The coordinates.</param>
/// <param name="LogWeight">The natural logarithm of the weight.</param>
public sealed record WeightedPoint(double[] Point, double LogWeight);

/// <summary>What a sampler found.</summary>
/// <param name="Points">Points that are independent of each other. Their weights add up to the evidence.</param>
/// <param name="LogEvidenceError">The standard error of the evidence's natural logarithm.</param>
public sealed record Sampling(IReadOnlyList<WeightedPoint> Points, double LogEvidenceError);
