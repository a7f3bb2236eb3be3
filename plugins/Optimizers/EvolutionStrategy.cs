using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Precession.Optimizers;

/// <summary>
/// One run of CMA-ES with positive weights, after Hansen's tutorial (arXiv:1604.00772). It works in units of the problem's
/// own steps, so it starts out with the shape of the peak instead of having to learn it.
/// </summary>
internal sealed class EvolutionStrategy
{
    private readonly OptimizationProblem problem;
    private readonly Vector origin;
    private readonly Matrix<double> steps;
    private readonly double[] weights;
    private readonly int size, population;
    private readonly double effective, sigmaRate, sigmaDamping, pathRate, rankOneRate, rankMuRate;
    private Vector mean, sigmaPath, covariancePath;
    private Matrix<double> covariance;
    private double sigma;

    public EvolutionStrategy(OptimizationProblem problem, double[] start, int population, double sigma)
    {
        (this.problem, this.population, this.sigma, size) = (problem, population, sigma, start.Length);
        origin = Vector.Build.DenseOfArray(start);
        steps = Matrix<double>.Build.DenseOfColumnArrays(problem.StepsAt(start));
        mean = sigmaPath = covariancePath = Vector.Build.Dense(size);
        covariance = Matrix<double>.Build.DenseIdentity(size);

        double[] raw = [.. Enumerable.Range(1, population / 2).Select(rank => Math.Log((population + 1) / 2.0 / rank))];
        weights = [.. raw.Select(weight => weight / raw.Sum())];
        effective = 1 / weights.Sum(weight => weight * weight);
        sigmaRate = (effective + 2) / (size + effective + 5);
        sigmaDamping = 1 + 2 * Math.Max(0, Math.Sqrt((effective - 1) / (size + 1)) - 1) + sigmaRate;
        pathRate = (4 + effective / size) / (size + 4 + 2 * effective / size);
        rankOneRate = 2 / (Math.Pow(size + 1.3, 2) + effective);
        rankMuRate = Math.Min(1 - rankOneRate, 2 * (effective - 2 + 1 / effective) / (Math.Pow(size + 2, 2) + effective));
    }

    private sealed record Sample(Vector Draw, Vector Step, double Value);

    /// <summary>Evolves until the run has converged, or has settled on a peak too low to win, or the fit is done.</summary>
    /// <returns>The highest value that this run saw.</returns>
    public double Run(double tolerance, Func<bool> isDone)
    {
        double highest = problem.Evaluate(origin.AsArray());
        Queue<double> recentBests = [];
        for (int generation = 0; generation < 100 * size && SampleGeneration(isDone) is { } samples; generation++)
        {
            double best = samples.Max(sample => sample.Value), spread = best - samples.Min(sample => sample.Value);
            highest = Math.Max(highest, best);
            Adapt([.. samples.OrderByDescending(sample => sample.Value)]);

            recentBests.Enqueue(best);
            if (recentBests.Count > 5)
            {
                double range = Math.Max(spread, recentBests.Max() - recentBests.Min());
                if (range < tolerance || best + 2 * range < problem.BestValue)
                {
                    break;
                }

                recentBests.Dequeue();
            }
        }

        return highest;
    }

    private List<Sample>? SampleGeneration(Func<bool> isDone)
    {
        var eigen = covariance.Evd(Symmetricity.Symmetric);
        var deviations = eigen.D.Map(variance => Math.Sqrt(Math.Max(variance, 0)));
        var root = eigen.EigenVectors * deviations * eigen.EigenVectors.Transpose();
        List<Sample> samples = [];
        while (samples.Count < population)
        {
            if (isDone())
            {
                return null;
            }

            var draw = Vector.Build.Dense(size, _ => Normal.Sample(problem.Random, 0, 1));
            var step = root * draw;
            double[] point = (origin + steps * (mean + sigma * step)).AsArray();
            samples.Add(new(draw, step, Walls.Evaluate(problem, point)));
        }

        return samples;
    }

    private void Adapt(Sample[] ranked)
    {
        Vector draw = Vector.Build.Dense(size), step = Vector.Build.Dense(size);
        var rankMu = Matrix<double>.Build.Dense(size, size);
        foreach (var (weight, sample) in weights.Zip(ranked))
        {
            draw += weight * sample.Draw;
            step += weight * sample.Step;
            rankMu += weight * sample.Step.OuterProduct(sample.Step);
        }

        mean += sigma * step;
        sigmaPath = (1 - sigmaRate) * sigmaPath + Math.Sqrt(sigmaRate * (2 - sigmaRate) * effective) * draw;
        covariancePath = (1 - pathRate) * covariancePath + Math.Sqrt(pathRate * (2 - pathRate) * effective) * step;
        covariance = (1 - rankOneRate - rankMuRate) * covariance
            + rankOneRate * covariancePath.OuterProduct(covariancePath) + rankMuRate * rankMu;

        double expectedLength = Math.Sqrt(size) * (1 - 1.0 / (4 * size) + 1.0 / (21 * size * size));
        sigma *= Math.Exp(Math.Min(1, sigmaRate / sigmaDamping * (sigmaPath.L2Norm() / expectedLength - 1)));
    }
}
