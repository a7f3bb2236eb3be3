namespace Precession.Samplers.Importance;

/// <summary>
/// One run of the importance sampler. It first cools: each round raises β as far as the latest points can follow, and fits the next
/// proposal to them. Then it gathers points at β = 1, and goes on fitting, until they are worth enough.
/// </summary>
internal sealed class Adaptation(SamplingProblem problem, int mostPoints)
{
    /// <summary>While cooling, a proposal is fitted to so many of the latest rounds.</summary>
    private const int Remembered = 3;

    /// <summary>The effective points that a fit needs, for each slow coordinate and at least.</summary>
    private const double PointsPerDimension = 50, FewestPoints = 150;

    /// <summary>A step of β may cost this share of the effective points.</summary>
    private const double StepCost = 0.6;

    /// <summary>About how many fast points cost as much as a slow one, and how many are tried with each.</summary>
    private const double FastPerSlow = 300;

    private const int FewestFast = 8, MostFast = 1024;

    /// <summary>A round is at most so many times as large as the one before it.</summary>
    private const double Growth = 1.5;

    private readonly FirstProposal firstSlow = new(problem.Promising), firstFast = new([]);
    private readonly int slowDimensions = problem.Dimensions - problem.FastDimensions;
    private int spent;

    private double Needed => Math.Max(FewestPoints, PointsPerDimension * slowDimensions);

    public Pool Run()
    {
        var plan = Cool();
        List<Round> rounds = [];
        while (true)
        {
            rounds.Add(Next(plan));
            var pool = new Pool(rounds, beta: 1);
            if (pool.Effective >= problem.EffectiveSamples || spent >= mostPoints)
            {
                return pool;
            }

            // Points enough to finish at the latest rate, and a few more, so that no tiny round need follow.
            const double Margin = 1.05;
            double toFinish = Margin * (problem.EffectiveSamples - pool.Effective) * plan.Size / rounds[^1].EffectiveAt(1);
            plan = (pool.Effective < Needed ? plan : Fitted(pool, plan)) with
            {
                Size = InBatches(Math.Min(Growth * plan.Size, Math.Max(Needed, toFinish))),
            };
        }
    }

    private static int InBatches(double points) => Round.Batch * (int)Math.Ceiling(points / Round.Batch);

    /// <summary>The highest β at which some rounds still have a number of effective points.</summary>
    private static double Colder(List<Round> rounds, double beta, double effective)
    {
        const int Halvings = 20;
        bool Holds(double tried) => rounds.Sum(round => round.EffectiveAt(tried)) >= effective;
        if (Holds(1))
        {
            return 1;
        }

        double high = 1;
        for (int halving = 0; halving < Halvings; halving++)
        {
            double middle = (beta + high) / 2;
            (beta, high) = Holds(middle) ? (middle, high) : (beta, middle);
        }

        return beta;
    }

    /// <summary>Gives the plan of the first round at β = 1. If half of all points do not get there, it jumps.</summary>
    private RoundPlan Cool()
    {
        const int FirstPointsPerNeeded = 3;
        var plan = new RoundPlan(
            firstSlow, firstFast, InBatches(FirstPointsPerNeeded * Needed), problem.FastDimensions > 0 ? FewestFast : 1, Beta: 0);
        List<Round> rounds = [];
        while (plan.Beta < 1)
        {
            rounds = [.. rounds.TakeLast(Remembered - 1), Next(plan)];
            double effective = rounds.Sum(round => round.EffectiveAt(plan.Beta));
            double beta = spent > mostPoints / 2 ? 1 : Colder(rounds, plan.Beta, Math.Max(Needed, (1 - StepCost) * effective));
            var pool = new Pool(rounds, beta);
            bool isStarved = effective * (1 - StepCost) < Needed;
            Console.Error.WriteLine($"DBG n {plan.Size} m {plan.FastPoints} ess {rounds[^1].EffectiveAt(plan.Beta):F0} pool {effective:F0} beta {beta:G3} noise {pool.Noise:F1}");
            plan = (pool.Effective > 0 ? Fitted(pool, plan) : plan) with
            {
                Beta = beta,
                Size = isStarved ? InBatches(Math.Sqrt(Growth) * plan.Size) : plan.Size,
            };
        }

        return plan;
    }

    private Round Next(RoundPlan plan)
    {
        spent += plan.Size;
        var round = Round.Run(plan, problem, firstSlow);
        if (plan.Beta == 1) Console.Error.WriteLine($"DBG n {plan.Size} m {plan.FastPoints} ess {round.EffectiveAt(1):F0} lnZ {round.WeightsAt(1).LogIntegral:F2} spent {spent}");
        return round;
    }

    /// <summary>The plan with proposals that are fitted to a pool, and the number of fast points that costs least.</summary>
    private RoundPlan Fitted(Pool pool, RoundPlan plan)
    {
        var (cloud, seed) = (pool.ToCloud(problem.Random), problem.Random.Next());
        IProposal[] proposals = [firstSlow, firstFast];
        problem.InParallel(proposals.Length, part =>
        {
            double[][] columns = part == 0 ? cloud.Columns[..slowDimensions] : cloud.Columns[slowDimensions..];
            proposals[part] = columns.Length == 0 ? proposals[part]
                : new FittedProposal(cloud with { Columns = columns }, proposals[part], new RandomStream(seed + part, "fit"));
        });

        // With m fast points a slow one costs 1 + m/FastPerSlow, and is worth 1/(1 + noise/m).
        int fast = problem.FastDimensions == 0 || slowDimensions == 0 ? 1
            : Math.Clamp((int)Math.Sqrt(FastPerSlow * pool.Noise), FewestFast, MostFast);
        return plan with { Slow = proposals[0], Fast = proposals[1], FastPoints = fast };
    }
}
