namespace Precession.Posteriors.Exploring;

/// <summary>What a quick look through a prior found: the binaries that fit the data about as well as the best.</summary>
/// <param name="ChirpMasses">Their chirp masses in solar masses.</param>
/// <param name="BestChirpMass">That of the best.</param>
/// <param name="Promising">For each slow coordinate, the range in which to look.</param>
/// <param name="HighestSnr">The highest SNR that any of them can have at 1 Mpc.</param>
/// <param name="Loudest">The detectors, the one that hears the best binary best first.</param>
internal sealed record Scouting(
    Interval ChirpMasses, double BestChirpMass, Interval[] Promising, double HighestSnr, Detector[] Loudest)
{
    private const int Batches = 50, TrialsPerBatch = 24;

    /// <summary>Each trial is picked from so many draws, in favour of light binaries, whose peaks are narrow.</summary>
    private const int DrawsPerTrial = 16, MostDraws = 100_000;

    /// <summary>Seconds. Only the end of a longer signal is tried, which is cheaper and has a wider peak.</summary>
    private const double LongestTrial = 3;

    /// <summary>A binary fits about as well if its ln L is lower by less than the greater of a number and a share of the best.</summary>
    private const double Drop = 8, DropShare = 0.15;

    /// <summary>The share of its width by which the range of a mass is widened on either side.</summary>
    private const double Widening = 0.2, LeastWidening = 0.002;

    /// <exception cref="InputException">The prior allows next to no binary.</exception>
    public static Scouting Of(EventData data, ITargetModel model, WaveformSettings settings, Population prior, ItemContext context)
    {
        var (chart, blocks) = (new SourceChart(prior, model is IHarmonicModel, settings.ReferenceFrequency), new FastLikelihood.Blocks(data));
        using var likelihoods = new ThreadLocal<FastLikelihood>(() => new(data, blocks));
        long seed = context.Random.Next();
        var batches = new Trial[chart.IsMassFree ? Batches : 1][];
        context.InParallel(batches.Length, batch =>
        {
            var (random, likelihood) = (new RandomStream(seed, $"scout:{batch}"), likelihoods.Value!);
            batches[batch] = [.. Enumerable.Range(0, TrialsPerBatch).Select(_ =>
            {
                var (point, source) = Pick(chart, random);
                likelihood.Set(model, source.Source, Shortened(settings, source.Binary), chart.IsPhaseFast);
                double[] peaks = [.. data.Strains.Select((_, detector) => likelihood.Loudness(detector).Values.Max())];
                return new Trial(point, source.Binary.ChirpMass, peaks, likelihood.HighestSnr);
            })];
        });

        var best = batches.SelectMany(trials => trials).MaxBy(trial => trial.Peaks.Sum())!;
        double least = best.Peaks.Sum() - Math.Max(Drop, DropShare * best.Peaks.Sum());
        Trial[] good = [.. batches.SelectMany(trials => trials).Where(trial => trial.Peaks.Sum() >= least)];
        Interval[] promising = [.. Enumerable.Range(0, chart.Dimensions).Select(axis => chart.IsMassFree && axis == chart.Dimensions - 1
            ? Widened(Intervals.Around(good.Select(trial => trial.Point[axis]))) : new(0, 1))];
        return new(Intervals.Around(good.Select(trial => trial.ChirpMass)), best.ChirpMass, promising, good.Max(trial => trial.HighestSnr),
            [.. data.Strains.Zip(best.Peaks).OrderByDescending(each => each.Second).Select(each => each.First.Site)]);
    }

    private static Interval Widened(Interval range)
    {
        double margin = Widening * range.Width + LeastWidening;
        return new(Math.Max(0, range.Low - margin), Math.Min(1, range.High + margin));
    }

    /// <summary>Picks one of some random points, with a chance that goes as the number of cycles, Mc^(−5/3).</summary>
    private static (double[] Point, Target Source) Pick(SourceChart chart, Random random)
    {
        (double[], Target)? picked = null;
        double total = 0;
        for (int draws = 0, allowed = 0; allowed < DrawsPerTrial && draws < MostDraws; draws++)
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

    private static WaveformSettings Shortened(WaveformSettings settings, Binary binary)
    {
        double start = settings.StartFrequency * Math.Pow(binary.NewtonianDuration(settings.StartFrequency) / LongestTrial, 3.0 / 8);
        return start <= settings.StartFrequency ? settings : settings with { StartFrequency = start, ReferenceFrequency = start };
    }

    private sealed record Trial(double[] Point, double ChirpMass, double[] Peaks, double HighestSnr);
}
