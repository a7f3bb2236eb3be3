namespace Precession.Samplers.Importance;

/// <summary>What the latest rounds can teach the next proposal.</summary>
internal sealed class Lessons
{
    private const int Remembered = 3;

    /// <summary>
    /// A round's weights are trusted as far as they leave this share of its points effective, or so many of them.
    /// </summary>
    private const double TrustedShare = 0.45, Plenty = 2000;

    /// <summary>A step of β leaves this share of the effective points.</summary>
    private const double StepShare = 0.45;

    /// <summary>About the most points to which a proposal is fitted.</summary>
    private const int MostFitted = 8000;

    private readonly List<(Round Round, double Trust)> rounds = [];

    public bool IsEmpty => rounds.Count == 0;

    public void Add(Round round)
    {
        if (round.Particles.Length > 0)
        {
            double wanted = Math.Min(Plenty, TrustedShare * round.Particles.Length);
            rounds.Add((round, Highest(0, trust => Weighting.Effective(round.Softened(trust, round.Plan.Beta)) >= wanted)));
            rounds.RemoveRange(0, Math.Max(0, rounds.Count - Remembered));
        }
    }

    /// <summary>The next β, to which the latest round can still lead.</summary>
    public double Colder()
    {
        var (round, trust) = rounds[^1];
        double EffectiveAt(double beta) => Weighting.Effective(round.Softened(trust, beta));
        double wanted = StepShare * EffectiveAt(round.Plan.Beta);
        return Highest(round.Plan.Beta, beta => EffectiveAt(beta) >= wanted);
    }

    /// <summary>The points to fit for a β, with the lightest thinned out, and the mean of their noise.</summary>
    public (Cloud Cloud, double Noise) At(double beta, Random random)
    {
        const double Least = 1.0 / MostFitted;
        var softened = rounds.ConvertAll(each => (each.Round.Particles, Weights: each.Round.Softened(each.Trust, beta)));
        double total = softened.Sum(each => Weighting.Effective(each.Weights));
        List<Particle> kept = [];
        List<double> logWeights = [];
        foreach (var (particles, own) in softened)
        {
            double share = Weighting.Effective(own) / total;
            foreach (int i in Enumerable.Range(0, own.Length).Where(i => random.NextDouble() * Least < share * own[i]))
            {
                kept.Add(particles[i]);
                logWeights.Add(Math.Log(Math.Max(Least, share * own[i])));
            }
        }

        double[] weights = [.. logWeights];
        Weighting.Normalize(weights);
        double[] Column(int axis) => [.. kept.Select(particle => particle.Point[axis])];
        var cloud = new Cloud([.. kept[0].Point.Select((_, axis) => Column(axis))], weights, Weighting.Effective(weights));
        return (cloud, Repeatable.Dot(weights, [.. kept.Select(particle => particle.Noise)]));
    }

    /// <summary>The highest number from a given one up to 1 for which something holds, by bisection.</summary>
    private static double Highest(double low, Func<double, bool> holds)
    {
        const int Halvings = 20;
        double high = 1;
        for (int halving = holds(high) ? Halvings : 0; halving < Halvings; halving++)
        {
            double middle = (low + high) / 2;
            (low, high) = holds(middle) ? (middle, high) : (low, middle);
        }

        return high;
    }
}
