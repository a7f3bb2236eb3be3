namespace Precession.Samplers.Importance;

/// <summary>The points of several rounds, weighted for one β. Each round counts as much as it has effective points.</summary>
internal sealed class Pool
{
    /// <summary>The most points to which a proposal is fitted.</summary>
    private const int MostFitted = 8000;

    public Pool(IEnumerable<Round> rounds, double beta)
    {
        var weighted = rounds.Select(round => (round.Particles, At: round.WeightsAt(beta)))
            .Select(each => (each.Particles, each.At.Weights, each.At.LogIntegral, Effective: Weighting.Effective(each.At.Weights)))
            .Where(each => each.Effective > 0).ToList();
        Particles = [.. weighted.SelectMany(each => each.Particles)];
        double total = weighted.Sum(each => each.Effective);
        Weights = [.. weighted.SelectMany(each =>
            each.Weights.Select(weight => Math.Log(weight * each.Effective / total) + each.LogIntegral))];
        LogIntegral = Weighting.Normalize(Weights);
        Effective = Weighting.Effective(Weights);
    }

    public Particle[] Particles { get; }

    /// <summary>They add up to one.</summary>
    public double[] Weights { get; }

    public double LogIntegral { get; }

    public double Effective { get; }

    /// <summary>The mean of the particles' <see cref="Particle.Noise"/>.</summary>
    public double Noise => Particles.Zip(Weights, (particle, weight) => weight * particle.Noise).Sum();

    /// <summary>
    /// The points to fit a proposal to. Light ones are thinned out, and very heavy ones capped (Ionides 2008), since a fit would
    /// otherwise spend a whole Gaussian on each.
    /// </summary>
    public Cloud ToCloud(Random random)
    {
        const double Cap = 8;
        double most = Cap / Effective, least = 1.0 / MostFitted;
        var kept = Particles.Zip(Weights).Where(each => random.NextDouble() * least < each.Second).ToList();
        double[] weights = [.. kept.Select(each => Math.Log(Math.Max(least, Math.Min(most, each.Second))))];
        Weighting.Normalize(weights);
        double[][] columns = [.. kept[0].First.Point.Select((_, axis) => kept.Select(each => each.First.Point[axis]).ToArray())];
        return new(columns, weights, Weighting.Effective(weights));
    }
}
