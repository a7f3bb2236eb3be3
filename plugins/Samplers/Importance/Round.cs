namespace Precession.Samplers.Importance;

/// <summary>One slow point, with the one of its fast points that was picked to stand for them all.</summary>
/// <param name="Point">All coordinates.</param>
/// <param name="LogWeight">The logarithm of its weight at the temperature of its round.</param>
/// <param name="LogRatio">The logarithm of the density over that of the first proposal, which tempering scales.</param>
/// <param name="Noise">The relative variance that one fast point gives its weight.</param>
internal sealed record Particle(double[] Point, double LogWeight, double LogRatio, double Noise);

/// <summary>How the points of a round are drawn.</summary>
/// <param name="Slow">The proposal of the slow coordinates.</param>
/// <param name="Fast">That of the fast ones.</param>
/// <param name="Size">The number of slow points.</param>
/// <param name="FastPoints">The number of fast points that are tried with each.</param>
/// <param name="Beta">The round's target is first^(1 − β) × density^β.</param>
internal sealed record RoundPlan(IProposal Slow, IProposal Fast, int Size, int FastPoints, double Beta);

/// <summary>
/// Points drawn from one proposal. The mean weight of a slow point's fast points is an unbiased estimate of the integral over
/// them, so it can serve as the slow point's own (Andrieu and Roberts, arXiv:0903.5480).
/// </summary>
internal sealed record Round(RoundPlan Plan, Particle[] Particles)
{
    /// <summary>A round's size is a multiple of this, the slow points that a thread takes at a time.</summary>
    public const int Batch = 16;

    /// <summary>Drawing a fast point costs more than trying it, so this many slow points share each.</summary>
    private const int Sharing = 4;

    public static Round Run(RoundPlan plan, SamplingProblem problem, IProposal first)
    {
        long seed = problem.Random.Next();
        var batches = new List<Particle>[plan.Size / Batch];
        problem.InParallel(batches.Length, batch =>
        {
            var random = new RandomStream(seed, FormattableString.Invariant($"batch:{batch}"));
            var fast = new FastPoints(plan.FastPoints, problem.FastDimensions);
            batches[batch] = [];
            for (int i = 0; i < Batch; i++)
            {
                if (i % Sharing == 0)
                {
                    fast.Draw(plan.Fast, random);
                }

                if (Try(plan, problem, first, fast, random) is { } particle)
                {
                    batches[batch].Add(particle);
                }
            }
        });
        return new(plan, [.. batches.SelectMany(particles => particles)]);
    }

    /// <summary>The particles' weights, which add up to one, and the logarithm of the integral that they give.</summary>
    public (double[] Weights, double LogIntegral) Weighed()
    {
        double[] weights = Array.ConvertAll(Particles, each => each.LogWeight);
        return (weights, Weighting.Normalize(weights) - Math.Log(Plan.Size));
    }

    /// <summary>
    /// Weights to fit the next proposal to, for another β. With a trust below 1 they lead only part of the way from this round's
    /// proposal to its target, and are far more even (Korba and Portier, arXiv:2110.15590).
    /// </summary>
    public double[] Softened(double trust, double beta)
    {
        double[] weights = Array.ConvertAll(Particles, each => trust * each.LogWeight + (beta - Plan.Beta) * each.LogRatio);
        Weighting.Normalize(weights);
        return weights;
    }

    /// <summary>Draws a slow point and tries it with some fast ones; nothing if the prior rules all of them out.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Particle? Try(RoundPlan plan, SamplingProblem problem, IProposal first, FastPoints fast, Random random)
    {
        double[] point = new double[problem.Dimensions];
        Span<double> slow = point.AsSpan(..^problem.FastDimensions), rest = point.AsSpan(^problem.FastDimensions..);
        plan.Slow.Draw(random, slow);
        double logFirst = Math.Log(first.Density(slow));
        Span<double> ratios = stackalloc double[plan.FastPoints], weights = stackalloc double[plan.FastPoints];
        for (int j = 0; j < ratios.Length; j++)
        {
            fast[j].CopyTo(rest);
            ratios[j] = problem.LogDensity(point) - logFirst;
            weights[j] = double.IsFinite(ratios[j]) ? plan.Beta * ratios[j] - fast.LogDensities[j] : double.NegativeInfinity;
        }

        double logMean = Weighting.Normalize(weights) - Math.Log(weights.Length);
        if (!double.IsFinite(logMean))
        {
            return null;
        }

        int picked = Weighting.Pick(weights, random.NextDouble());
        fast[picked].CopyTo(rest);
        double noise = weights.Length / Weighting.Effective(weights) - 1;
        return new(point, logMean + logFirst - Math.Log(plan.Slow.Density(slow)), ratios[picked], noise);
    }

    private sealed class FastPoints(int count, int dimensions)
    {
        private readonly double[] coordinates = new double[count * dimensions];

        public double[] LogDensities { get; } = new double[count];

        public Span<double> this[int index] => coordinates.AsSpan(index * dimensions, dimensions);

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Draw(IProposal proposal, Random random)
        {
            for (int j = 0; j < count; j++)
            {
                proposal.Draw(random, this[j]);
                LogDensities[j] = Math.Log(proposal.Density(this[j]));
            }
        }
    }
}
