namespace Precession.Posteriors.Results;

/// <summary>
/// A sampler's points, turned into samples of equal weight under the plain likelihood. So the fast likelihood only guides the
/// sampler, and its errors cost samples but bias none (Nitz, arXiv:2410.05190).
/// </summary>
internal sealed record WeighedSamples(PosteriorSample[] Samples, double EffectiveSamples, Estimate LogBayesFactor, double Scatter)
{
    /// <summary>Equal weights cost some of a sampler's effective points, so it is asked for this many times as many.</summary>
    public const double Surplus = 1.55;

    /// <summary>
    /// The rows aim at this many times the samples that are wanted, since the plain likelihood costs some more.
    /// </summary>
    private const double Reserve = 1.1;

    /// <summary>More rows than this for each effective point would mostly be copies.</summary>
    private const double MostRowsPerSample = 2;

    private const int PointsPerPart = 32;

    /// <summary>A source that fits far better than any of these samples, if one is known.</summary>
    public Target? Missed { get; init; }

    public double HighestLogLikelihood => Samples.Max(sample => sample.LogLikelihood);

    /// <exception cref="InvalidOperationException">The sampler gave no point of any weight.</exception>
    public static WeighedSamples Of(
        Sampling sampling, PosteriorDensity density, PlainLikelihood plain, int wanted, ItemContext context)
    {
        double[] logWeights = [.. sampling.Points.Select(point => point.LogWeight)];
        if (!logWeights.Any(double.IsFinite))
        {
            throw new InvalidOperationException("The sampler gave no point of any weight.");
        }

        var (weights, logEvidence) = Normalized(logWeights);
        int rows = RowsFor(weights, wanted);
        var picked = Resample(weights, rows, context.Random).Index().Where(each => each.Item > 0).ToList();
        var (samples, errors) = (new PosteriorSample[picked.Count], new double[picked.Count]);
        context.InParallel((picked.Count + PointsPerPart - 1) / PointsPerPart, part =>
        {
            for (int i = part * PointsPerPart; i < Math.Min(picked.Count, (part + 1) * PointsPerPart); i++)
            {
                var (source, fast) = density.Describe(sampling.Points[picked[i].Index].Point);
                var (logLikelihood, snr) = plain.At(source);
                (samples[i], errors[i]) = (new(source, logLikelihood, snr), logLikelihood - fast);
            }
        });

        var (corrected, logCorrection) =
            Normalized([.. picked.Zip(errors, (each, error) => Math.Log((double)each.Item / rows) + error)]);
        int[] counts = Resample(corrected, rows, context.Random);
        PosteriorSample[] equal = [.. samples.Zip(counts, Enumerable.Repeat).SelectMany(copies => copies)];
        context.Random.Shuffle(equal);
        double scatter = errors.PopulationStandardDeviation();
        double error = Math.Sqrt(Math.Pow(sampling.LogEvidenceError, 2) + scatter * scatter / picked.Count);
        double effective = (double)equal.Length * equal.Length / counts.Sum(count => (double)count * count);
        return new(equal, effective, new(logEvidence + logCorrection, error), scatter);
    }

    /// <summary>
    /// The fewest rows that will be worth enough. A point that is due x rows gets one of the whole numbers around x.
    /// </summary>
    private static int RowsFor(double[] weights, int wanted)
    {
        const double Step = 1.05;
        static double MeanSquare(double due) => due * due + due % 1 * (1 - due % 1);
        double Worth(double rows) => rows * rows / weights.Sum(weight => MeanSquare(rows * weight));
        double most = MostRowsPerSample * Math.Min(wanted, Effective(weights)), enough = wanted;
        while (enough < most && Worth(enough) < Reserve * wanted)
        {
            enough *= Step;
        }

        return (int)Math.Ceiling(Math.Min(enough, most));
    }

    /// <summary>Kish's effective number of weights that add up to one.</summary>
    private static double Effective(double[] weights) => 1 / weights.Sum(weight => weight * weight);

    private static (double[] Weights, double LogTotal) Normalized(double[] logWeights)
    {
        double highest = logWeights.Max();
        double[] weights = Array.ConvertAll(logWeights, each => Math.Exp(each - highest));
        double total = weights.Sum();
        TensorPrimitives.Divide(weights, total, weights);
        return (weights, highest + Math.Log(total));
    }

    /// <summary>Systematic resampling: how many of some evenly spaced marks fall within each weight.</summary>
    private static int[] Resample(double[] weights, int marks, Random random)
    {
        int[] counts = new int[weights.Length];
        double reached = random.NextDouble();
        for (int i = 0; i < weights.Length; i++)
        {
            double before = reached;
            reached += marks * weights[i];
            counts[i] = (int)reached - (int)before;
        }

        return counts;
    }
}
