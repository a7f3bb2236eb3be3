using MathNet.Numerics.Distributions;

namespace Precession.Optimizers;

/// <summary>
/// Chooses where each climb of a fit starts: at the problem's first guess, at the others by their values, and then at
/// random along and across its ridge.
/// </summary>
internal sealed class ClimbStarts(OptimizationProblem problem, Func<double[], double> evaluate)
{
    /// <summary>A climb starts from the best of this many random points, which cost far less than it does.</summary>
    private const int PointsPerJump = 3;

    /// <summary>The range of a jump's length, in the problem's steps along each axis.</summary>
    private const double ShortestJump = 2, LongestJump = 10;

    /// <summary>A sweep across the ridge takes this many strides each way. It reaches a signal's side bands.</summary>
    private const int Strides = 7, StepsPerStride = 4;

    /// <summary>The strides from which on a sweep has left the ridge on which it began.</summary>
    private const int OwnRidge = 2;

    // The guesses, the highest first. They are evaluated only if the first climb leaves something to do.
    private double[][] Ranked => field ??= [.. problem.Starts.OrderByDescending(evaluate)];

    /// <summary>The next start, after climbs that ended at some peaks, and the steps with which to climb from it.</summary>
    public (double[] Point, double[][] Steps) Next(IReadOnlyList<double[]> peaks)
    {
        if (peaks.Count > 0 && peaks.Count < problem.Starts.Count)
        {
            return FromGuess(Ranked.Where(guess => guess != problem.Starts[0]).ElementAtOrDefault(peaks.Count - 1) ?? Ranked[0]);
        }

        double[] point = peaks.Count == 0 ? problem.Starts[0] : Jump(peaks);
        return (point, problem.StepsAt(point));
    }

    /// <summary>
    /// A guess can have the right spins and yet lie beside the ridge. One on a wall stands for an end of the ridge, whose peak a
    /// climb that may leave the wall would pass by.
    /// </summary>
    private (double[] Point, double[][] Steps) FromGuess(double[] guess)
    {
        bool isOnWall = Walls.Touches(problem, guess);
        double[] point = isOnWall ? problem.OntoRidge(guess, problem.BestPoint.ToArray()) : guess;
        double[][] steps = isOnWall ? Walls.StepsAlong(problem, point) : problem.StepsAt(point);
        return (steps.Length > 0 ? Across(point, steps, nearest: 0) : point, steps);
    }

    /// <summary>Four kinds of jump take turns. A peak may lie on a side ridge, from which the main one cannot be seen.</summary>
    private double[] Jump(IReadOnlyList<double[]> peaks)
    {
        double[] best = problem.BestPoint.ToArray();
        double[] Aside(double[] point) => Across(point, problem.StepsAt(point), nearest: OwnRidge);
        return ((peaks.Count - problem.Starts.Count) % 4) switch
        {
            0 => Along(best),
            1 => Along(Ranked[0]),
            2 => Aside(Along(best)),
            _ => Along(peaks[problem.Random.Next(peaks.Count)]),
        };
    }

    /// <summary>The highest point of a sweep along the shortest step, leaving out those nearer than some strides.</summary>
    private double[] Across(double[] point, double[][] steps, int nearest)
    {
        double[] step = steps.MinBy(each => Walls.ShareOfBox(problem, each))!;
        return BestOf(Enumerable.Range(-Strides, 2 * Strides + 1).Where(stride => Math.Abs(stride) >= nearest)
            .Select(stride => point.Select((x, i) => x + stride * StepsPerStride * step[i]).ToArray())
            .Where(each => each.SequenceEqual(Walls.Clamp(problem, each))).DefaultIfEmpty(point));
    }

    /// <summary>A promising point on the ridge through another.</summary>
    private double[] Along(double[] anchor)
    {
        double[][] steps = problem.StepsAt(anchor);
        double reach = ShortestJump * Math.Pow(LongestJump / ShortestJump, problem.Random.NextDouble());
        double[] Anywhere()
        {
            double[] point = anchor;
            foreach (double[] step in steps)
            {
                double length = Normal.Sample(problem.Random, 0, reach);
                point = [.. point.Select((x, i) => x + length * step[i])];
            }

            return problem.OntoRidge(Walls.Clamp(problem, point), anchor);
        }

        return BestOf(Enumerable.Range(0, PointsPerJump).Select(_ => Anywhere()));
    }

    private double[] BestOf(IEnumerable<double[]> points) => points.MaxBy(evaluate)!;
}
