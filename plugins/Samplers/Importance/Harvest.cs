namespace Precession.Samplers.Importance;

/// <summary>The points of the rounds at β = 1. Each round counts as much as it has effective points.</summary>
internal sealed class Harvest
{
    private readonly List<Gathered> rounds = [];

    /// <summary>The effective points of all rounds.</summary>
    public double Effective => rounds.Sum(each => each.Effective);

    /// <summary>The effective points for each slow one that the latest two rounds tried.</summary>
    public double Yield => rounds.TakeLast(2).Max(each => each.Effective / each.Round.Plan.Size);

    public void Add(Round round)
    {
        var (weights, logIntegral) = round.Weighed();
        rounds.Add(new(round, weights, logIntegral, Weighting.Effective(weights)));
    }

    public Sampling ToSampling()
    {
        double total = Effective;
        var points =
            from round in rounds
            from each in round.Round.Particles.Zip(round.Weights)
            select new WeightedPoint(each.First.Point, round.LogIntegral + Math.Log(each.Second * round.Effective / total));

        // A round that met a rare, heavy point counts little, which hides what that point stood for. The plain mean shows it.
        double missed = LogMean(each => each.Round.Plan.Size) - LogMean(each => each.Effective);
        return new([.. points], Math.Sqrt(1 / total + missed * missed));
    }

    private double LogMean(Func<Gathered, double> weight) =>
        Weighting.Normalize(rounds.Select(each => each.LogIntegral + Math.Log(weight(each) / rounds.Sum(weight))).ToArray());

    private sealed record Gathered(Round Round, double[] Weights, double LogIntegral, double Effective);
}
