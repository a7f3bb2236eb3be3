namespace Precession.Posteriors.Tests;

[Sampler("uniform", "Weighs uniform draws.")]
public sealed class UniformSampler : ISampler
{
    private const int Draws = 20_000;

    public Sampling Sample(SamplingProblem problem)
    {
        var points = Enumerable.Range(0, Draws)
            .Select(_ => Enumerable.Range(0, problem.Dimensions).Select(_ => problem.Random.NextDouble()).ToArray())
            .Select(point => new WeightedPoint(point, problem.LogDensity(point) - Math.Log(Draws))).ToList();
        double highest = points.Max(point => point.LogWeight);
        double[] weights = [.. points.Select(point => Math.Exp(point.LogWeight - highest))];
        return new(points, LogEvidenceError: Math.Sqrt(weights.Sum(weight => weight * weight)) / weights.Sum());
    }
}
