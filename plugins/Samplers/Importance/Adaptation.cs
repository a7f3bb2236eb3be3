namespace Precession.Samplers.Importance;

/// <summary>
/// One run of the importance sampler. It first cools: each round raises β as far as its points can lead, and the next proposal is
/// fitted to them. Then it gathers points at β = 1, and goes on fitting, until they are worth enough.
/// </summary>
internal sealed class Adaptation(SamplingProblem problem, int mostPoints)
{
    /// <summary>While cooling, a round has so many points for each slow coordinate, and at least so many.</summary>
    private const int PointsPerDimension = 200, FewestPoints = 600;

    /// <summary>About how many fast points cost as much as a slow one.</summary>
    private const double FastPerSlow = 300;

    private const int FewestFast = 8, MostFast = 1024;

    /// <summary>
    /// At β = 1, a round is at most so many times as large as the one before it, and has at most so many points.
    /// </summary>
    private const double Growth = 1.25, Largest = 16_000;

    /// <summary>
    /// At β = 1, some draws come from the last proposal up to this β. It still covers the lesser peaks and far tails that later
    /// fits have dropped, which would otherwise be met seldom, and then with huge weights.
    /// </summary>
    private const double Warm = 0.4;

    private readonly FirstProposal firstSlow =
        new([.. problem.Promising.Select(box => box.SkipLast(problem.FastDimensions).ToList())]);
    private readonly FirstProposal firstFast =
        new([.. problem.Promising.Select(box => box.TakeLast(problem.FastDimensions).ToList())]);
    private readonly int slowDimensions = problem.Dimensions - problem.FastDimensions;
    private readonly Lessons lessons = new();
    private int spent;

    private int Smallest => InBatches(Math.Max(FewestPoints, PointsPerDimension * slowDimensions));

    public Sampling Run()
    {
        var plan = new RoundPlan(firstSlow, firstFast, Smallest, FastPoints(noise: 0), Beta: 0);
        var (first, warm) = (plan, plan);
        while (plan.Beta < 1)
        {
            Next(plan);
            warm = plan.Beta <= Warm ? plan : warm;

            // If half of all points do not get there, the rest may still make something of a jump.
            double beta = spent > mostPoints / 2 ? 1 : lessons.IsEmpty ? 0 : lessons.Colder();
            plan = Fitted(plan with { Beta = beta }, broad: beta < 1 ? first : warm);
        }

        var harvest = new Harvest();
        harvest.Add(Next(plan));
        while (harvest.Effective < problem.EffectiveSamples && spent < mostPoints)
        {
            // Points enough to finish at the latest yield, and a few more, so that no tiny round need follow.
            const double Margin = 1.05;
            double toFinish = Margin * (problem.EffectiveSamples - harvest.Effective) / harvest.Yield;
            double most = Math.Min(Growth * plan.Size, Largest);
            plan = Fitted(plan with { Size = InBatches(Math.Min(most, Math.Max(Smallest, toFinish))) }, broad: warm);
            harvest.Add(Next(plan));
        }

        return harvest.ToSampling();
    }

    private static int InBatches(double points) => Round.Batch * (int)Math.Ceiling(points / Round.Batch);

    private Round Next(RoundPlan plan)
    {
        var round = Round.Run(plan, problem, firstSlow);
        spent += plan.Size;
        lessons.Add(round);
        return round;
    }

    /// <summary>The plan with proposals that are fitted for its β, and the number of fast points that costs least.</summary>
    private RoundPlan Fitted(RoundPlan plan, RoundPlan broad)
    {
        if (lessons.IsEmpty)
        {
            return plan;
        }

        var ((cloud, noise), seed) = (lessons.At(plan.Beta, problem.Random), problem.Random.Next());
        IProposal[] proposals = [broad.Slow, broad.Fast];
        problem.InParallel(proposals.Length, part =>
        {
            var (first, count) = part == 0 ? (0, slowDimensions) : (slowDimensions, problem.FastDimensions);
            proposals[part] = count == 0 ? proposals[part] : new FittedProposal(
                cloud with { Columns = cloud.Columns[first..(first + count)] }, axis => problem.Periodic.Contains(first + axis),
                proposals[part], new RandomStream(seed + part, "fit"));
        });

        return plan with { Slow = proposals[0], Fast = proposals[1], FastPoints = FastPoints(noise) };
    }

    /// <summary>With m fast points a slow one costs 1 + m/FastPerSlow, and is worth 1/(1 + noise/m).</summary>
    private int FastPoints(double noise) =>
        problem.FastDimensions == 0 ? 1 : Math.Clamp((int)Math.Sqrt(FastPerSlow * noise), FewestFast, MostFast);
}
