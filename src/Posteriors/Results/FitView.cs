namespace Precession.Posteriors.Results;

/// <summary>Sets the signals of a posterior beside each detector's whitened data.</summary>
internal static class FitView
{
    /// <summary>The band is that of so many samples.</summary>
    private const int Drawn = 200;

    /// <summary>
    /// The figure leaves out the highest frequencies, which hold this share of the signal's power and much noise.
    /// </summary>
    private const double LostShare = 0.01;

    /// <summary>It shows the times before the merger that hold this share of the power, within these seconds.</summary>
    private const double ShownShare = 0.8;

    private static readonly Interval Leads = new(0.15, 0.6);

    /// <summary>The seconds that it shows after the merger, as a share of those before.</summary>
    private const double After = 0.25;

    public static DetectorFit[] Of(EventData data, PlainLikelihood plain, PosteriorSample[] samples, ItemContext context)
    {
        var best = samples.MaxBy(sample => sample.LogLikelihood)!.Source;
        var (models, merger) = (plain.Models(best), best.Time!.Value - data.Time);
        var loudest = models.MaxBy(model => model.WithItself)!;
        double top = TopFrequency(loudest), lead = LeadOf(loudest, merger);
        int count = (int)((1 + After) * lead * data.Rate);
        float[] Shown(StrainBlock block, Func<int, float[]> series)
        {
            int bins = Math.Clamp((int)(top * block.Size / block.Rate) - block.Band.FirstBin, 1, block.Re.Length);
            return series(bins).AsSpan((int)Math.Round((merger - lead - block.Start) * block.Rate), count).ToArray();
        }

        var drawn = new (float[] Samples, double Snr)[Math.Min(Drawn, samples.Length)][];
        context.InParallel(drawn.Length, i => drawn[i] = Array.ConvertAll(
            plain.Models(samples[i].Source), model => (Shown(model.Block, model.Samples), Math.Sqrt(model.WithItself))));
        return [.. data.Strains.Select((strain, detector) =>
        {
            var block = models[detector].Block;
            double start = block.Start + Math.Round((merger - lead - block.Start) * block.Rate) / block.Rate;
            var fitted = Shown(block, block.Samples).Select((datum, j) =>
                Fitted(start + (double)j / data.Rate, datum, [.. drawn.Select(each => (double)each[detector].Samples[j])]));
            return new DetectorFit(strain.Name, drawn.Select(each => each[detector].Snr).Median(), strain.Gates,
                NoiseOf(strain, data), [.. fitted]);
        })];
    }

    private static FittedStrain Fitted(double time, double datum, double[] signals)
    {
        Array.Sort(signals);
        double Quantile(double share) => SortedArrayStatistics.Quantile(signals, share);
        return new(time, datum, Quantile(0.5), new(Quantile(0.05), Quantile(0.95)));
    }

    /// <summary>
    /// The curve at the same frequencies in all detectors, twice as finely as any of their filters resolves it.
    /// </summary>
    private static Series NoiseOf(EventStrain strain, EventData data)
    {
        double perHertz = 4 * data.Strains.Max(each => each.Reach);
        int first = (int)Math.Floor(data.Band.Low * perHertz), last = (int)Math.Ceiling(data.Band.High * perHertz);
        double[] frequencies = [.. Enumerable.Range(first, last - first + 1).Select(k => k / perHertz)];
        return new(SeriesStyle.Line, strain.Name, frequencies, Array.ConvertAll(frequencies, strain.Asd));
    }

    private static double TopFrequency(WhitenedModel model)
    {
        double[] power = [.. model.PowerOfBins];
        double left = (1 - LostShare) * power.Sum();
        return model.Block.FrequencyOf(power.TakeWhile(bin => (left -= bin) > 0).Count());
    }

    private static double LeadOf(WhitenedModel model, double merger)
    {
        const double Growth = 1.25;
        double lead = Leads.Low, wanted = ShownShare * model.Power(_ => 1);
        while (lead < Leads.High && model.Power(time => time > merger - lead ? 1 : 0) < wanted)
        {
            lead *= Growth;
        }

        return Math.Min(Leads.Clamp(lead), merger - model.Block.Start);
    }
}
