namespace Precession.Samplers;

/// <summary>
/// Nested sampling with random walks. It shares no code with the importance sampler and uses none of the problem's hints, so it
/// can check it. The number of live points sets that of the samples.
/// </summary>
/// <param name="options">Its options.</param>
[Sampler("nested", "Nested sampling with random walks. It is plain and slow, and checks the other.")]
[Cites("Skilling, Bayesian Anal. 1, 833 (2006)")]
public sealed class NestedSampler(NestedSampler.Options options) : ISampler
{
    /// <summary>So many of the lowest points are replaced at a time, which gives the threads work.</summary>
    private const int AtOnce = 8;

    /// <summary>It ends when the live points can add no more than this share of the evidence.</summary>
    private const double LeftShare = 0.01;

    /// <summary>The share of a walk's steps that should be accepted.</summary>
    private const double Acceptance = 0.25;

    private const int MostDrawsPerPoint = 10_000;

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The prior rules out nearly all of the cube.</exception>
    public Sampling Sample(SamplingProblem problem)
    {
        var (live, logVolume) = FirstPoints(problem);
        List<(Live Point, double LogWeight)> dead = [];
        double logEvidence = double.NegativeInfinity, stride = 1;
        void Retire(int count)
        {
            foreach (var (before, point) in live.Take(count).Index())
            {
                // The lowest of n points takes, on average, this much off the logarithm of the volume.
                double shrink = 1.0 / (live.Count - before);
                dead.Add((point, point.LogDensity + logVolume + Math.Log(1 - Math.Exp(-shrink))));
                (logEvidence, logVolume) = (LogSum(logEvidence, dead[^1].LogWeight), logVolume - shrink);
            }

            live.RemoveRange(0, count);
        }

        while (live[^1].LogDensity + logVolume > logEvidence + Math.Log(LeftShare))
        {
            Retire(AtOnce);
            var (seed, walks) = (problem.Random.Next(), new (Live End, double Accepted)[AtOnce]);
            var floor = dead[^1].Point;
            problem.InParallel(AtOnce, i => walks[i] = Walk(problem, live, floor, stride, new RandomStream(seed + i, "walk")));
            stride *= Math.Exp((walks.Average(walk => walk.Accepted) - Acceptance) / 2);
            live.AddRange(walks.Select(walk => walk.End));
            live.Sort(ByHeight);
        }

        Retire(live.Count);
        double information = dead.Sum(each => Math.Exp(each.LogWeight - logEvidence) * (each.Point.LogDensity - logEvidence));
        return new([.. dead.Select(each => new WeightedPoint(each.Point.Coordinates, each.LogWeight))],
            Math.Sqrt(Math.Max(0, information) / options.LivePoints));
    }

    private static double LogSum(double a, double b) => Math.Max(a, b) + Math.Log(1 + Math.Exp(-Math.Abs(a - b)));

    private static int ByHeight(Live a, Live b) => (a.LogDensity, a.TieBreaker).CompareTo((b.LogDensity, b.TieBreaker));

    /// <summary>Uniform points that the prior allows, the lowest first, and the logarithm of the share that it does.</summary>
    private (List<Live> Points, double LogVolume) FirstPoints(SamplingProblem problem)
    {
        List<Live> live = [];
        long draws = 0;
        while (live.Count < options.LivePoints)
        {
            double[] point = [.. Enumerable.Range(0, problem.Dimensions).Select(_ => problem.Random.NextDouble())];
            if (problem.LogDensity(point) is var value && double.IsFinite(value))
            {
                live.Add(new(point, value, problem.Random.NextDouble()));
            }

            if (++draws > MostDrawsPerPoint * (live.Count + 1L))
            {
                throw new InvalidOperationException("The prior rules out nearly all points that nested sampling draws.");
            }
        }

        live.Sort(ByHeight);
        return (live, Math.Log((double)live.Count / draws));
    }

    /// <summary>Walks from a live point, above a floor, by differences between others (ter Braak 2006).</summary>
    private (Live End, double Accepted) Walk(SamplingProblem problem, List<Live> live, Live floor, double stride, Random random)
    {
        // A whole difference, now and then, leaps from one peak to another.
        const double LeapShare = 0.1;
        var (here, accepted) = (live[random.Next(live.Count)], 0.0);
        for (int step = 0; step < options.Steps; step++)
        {
            double[] from = live[random.Next(live.Count)].Coordinates, to = live[random.Next(live.Count)].Coordinates;
            double scale = random.NextDouble() < LeapShare ? 1 : 2 * stride * random.NextDouble();
            double[] point = [.. here.Coordinates.Select((x, i) => x + scale * (to[i] - from[i]))];
            var next = new Live(point, problem.LogDensity(point), random.NextDouble());
            (here, accepted) = ByHeight(next, floor) > 0 ? (next, accepted + 1) : (here, accepted);
        }

        return (here, accepted / options.Steps);
    }

    /// <summary>The options of <see cref="NestedSampler"/>.</summary>
    /// <param name="LivePoints">The number of live points. The evidence's error falls as its square root.</param>
    /// <param name="Steps">The steps of each walk. Too few leave new points near old ones, and bias the result.</param>
    public sealed record Options(
        [Option("The number of live points. The evidence's error falls as its square root.", Min = 50, Max = 100_000)]
        int LivePoints = 1000,
        [Option("The steps of each walk. Too few bias the result.", Min = 5, Max = 100_000)] int Steps = 100);

    /// <summary>A random number orders points of the same density, so a plateau shrinks like a slope.</summary>
    private sealed record Live(double[] Coordinates, double LogDensity, double TieBreaker);
}
