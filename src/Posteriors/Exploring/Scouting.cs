namespace Precession.Posteriors.Exploring;

/// <summary>One binary that was tried.</summary>
/// <param name="Point">Its slow coordinates.</param>
/// <param name="Source">What they stand for.</param>
/// <param name="Peaks">The highest ln L that it reaches in each detector alone.</param>
/// <param name="HighestSnr">The highest SNR that it can have at 1 Mpc.</param>
internal sealed record Trial(double[] Point, Target Source, double[] Peaks, double HighestSnr)
{
    public double Peak { get; } = Peaks.Sum();
}

/// <summary>What a quick look through a prior found: the binaries that fit the data about as well as the best.</summary>
internal sealed class Scouting
{
    private const int Batches = 50, TrialsPerBatch = 24;

    /// <summary>Each trial is picked from so many draws, in favour of light binaries, whose peaks are narrow.</summary>
    private const int DrawsPerTrial = 16, MostDraws = 100_000;

    /// <summary>In the widest range, every so many batches favour none, or the heaviest binaries would get no trial.</summary>
    private const int EvenEvery = 5;

    /// <summary>Seconds. Only the end of a longer signal is tried, which is cheaper and has a wider peak.</summary>
    private const double LongestTrial = 3;

    /// <summary>A binary fits about as well if its ln L is lower by less than a number, or than a share of the best.</summary>
    private const double Drop = 8, DropShare = 0.15;

    /// <summary>The range of a mass is widened on either side by a share of its width, and of the prior's.</summary>
    private const double Widening = 0.2, LeastWidening = 0.002;

    private readonly EventData data;
    private readonly SourceChart chart;
    private readonly Trial[] ranked;

    /// <remarks>A prior without masses gets the widest range of them.</remarks>
    /// <exception cref="InputException">The prior allows next to no binary.</exception>
    public Scouting(EventData data, ITargetModel model, WaveformSettings settings, Population prior, ItemContext context)
    {
        (this.data, chart) = (data, new(UsualPrior.ForScouting(prior), model is IHarmonicModel, settings.ReferenceFrequency));
        var (blocks, seed) = (new FastLikelihood.Blocks(data), context.Random.Next());
        using var likelihoods = new ThreadLocal<FastLikelihood>(() => new(data, blocks));
        var batches = new Trial[chart.IsMassFree ? Batches : 1][];
        context.InParallel(batches.Length, batch =>
        {
            var (random, likelihood) = (new RandomStream(seed + batch, "scout"), likelihoods.Value!);
            int draws = !UsualPrior.HasMasses(prior) && batch % EvenEvery == 0 ? 1 : DrawsPerTrial;
            batches[batch] =
                [.. Enumerable.Range(0, TrialsPerBatch).Select(_ => Try(likelihood, model, settings, Pick(draws, random)))];
        });

        ranked = [.. batches.SelectMany(trials => trials).OrderByDescending(trial => trial.Peak)];
    }

    /// <summary>The binaries that fit, the best first.</summary>
    public Trial[] Good => Within(DropShare);

    /// <summary>About the event's SNR.</summary>
    public double Snr => Math.Sqrt(2 * Good[0].Peak);

    /// <summary>The detectors, the one that hears the best binary best first.</summary>
    public Detector[] Loudest =>
        [.. data.Strains.Zip(Good[0].Peaks).OrderByDescending(each => each.Second).Select(each => each.First.Site)];

    /// <summary>For each of all coordinates, the range in which to look. Only that of the mass is known.</summary>
    public Interval[] Promising(int dimensions) => [.. Enumerable.Range(0, dimensions)
        .Select(axis => chart.IsMassFree && axis == chart.Dimensions - 1 ? MassesWithin(DropShare) : new(0, 1))];

    /// <summary>The range of the mass coordinate in which the trials come within a share of the best one's ln L.</summary>
    public Interval MassesWithin(double share)
    {
        var masses = Intervals.Around(Within(share).Select(trial => trial.Point[^1]));
        return masses.WidenedInCube(Widening * masses.Width + LeastWidening);
    }

    private Trial[] Within(double share) =>
        [.. ranked.TakeWhile(trial => trial.Peak >= ranked[0].Peak - Math.Max(Drop, share * ranked[0].Peak))];

    private Trial Try(FastLikelihood likelihood, ITargetModel model, WaveformSettings settings, (double[], Target) picked)
    {
        var (point, source) = picked;
        double start = LateStart.FrequencyBefore(source.Binary, LongestTrial);
        var shortened = start <= settings.StartFrequency ? settings
            : settings with { StartFrequency = start, ReferenceFrequency = start };
        likelihood.Set(model, source.Source, shortened, chart.IsPhaseFast);
        double[] peaks = [.. data.Strains.Select((_, detector) => likelihood.Loudness(detector).Values.Max())];
        return new(point, source, peaks, likelihood.HighestSnr);
    }

    /// <summary>Picks one of some random points, with a chance that goes as the number of cycles, Mc^(−5/3).</summary>
    private (double[] Point, Target Source) Pick(int among, Random random)
    {
        (double[], Target)? picked = null;
        double total = 0;
        for (int draws = 0, allowed = 0; allowed < among && draws < MostDraws; draws++)
        {
            double[] point = [.. Enumerable.Range(0, chart.Dimensions).Select(_ => random.NextDouble())];
            if (chart.At(point) is var (source, _))
            {
                double weight = Math.Pow(source.Binary.ChirpMass, -5.0 / 3);
                (allowed, total) = (allowed + 1, total + weight);
                picked = random.NextDouble() * total <= weight ? (point, source) : picked;
            }
        }

        return picked ?? throw new InputException("the prior of one mass is so much narrower than that of the other that no "
            + "binary could be drawn. Fix that mass to a number, or widen its range.");
    }
}
