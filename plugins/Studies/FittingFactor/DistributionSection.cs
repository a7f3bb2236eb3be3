namespace Precession.Studies.FittingFactor;

/// <summary>How the fitting factors are distributed; Table I and Fig. 1 of Buonanno et al. (2004).</summary>
internal static class DistributionSection
{
    private static readonly double[] BinWidths = [0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.025];

    public static Summary Of(IReadOnlyList<FitCase> cases, Thresholds thresholds)
    {
        Panel[] panels =
            [.. cases.Where(fits => fits.IsDrawnIn(FitFigure.Histogram)).Select(fits => Histogram(fits, thresholds))];
        return new()
        {
            Statistics = [.. cases.SelectMany(fits => Statistics(fits, thresholds))],
            Tables = [Table(cases, thresholds)],
            Figures = [new("fitting-factors", "The distribution of fitting factors. Counts are on a logarithmic scale.", panels)
            {
                Columns = panels.Length > 4 ? 3 : 2,
            }],
        };
    }

    private static IEnumerable<Statistic> Statistics(FitCase fits, Thresholds thresholds)
    {
        double[] values = fits.FittingFactors;
        (string Name, Share Share)[] shares =
        [
            ($"share_reaching_{thresholds.GoodText}", thresholds.Reaching(values)),
            ($"share_below_{thresholds.GoodText}", thresholds.BelowGood(values)),
            ($"share_below_{thresholds.PoorText}", thresholds.BelowPoor(values)),
        ];
        yield return new(fits.Name, "targets", values.Length);
        foreach (var (name, share) in shares)
        {
            yield return share.ToStatistic(fits.Name, name);
            yield return new(fits.Name, name + "_low", share.Interval95.Low);
            yield return new(fits.Name, name + "_high", share.Interval95.High);
        }

        yield return new(fits.Name, "lowest_ff", values.Minimum());
        yield return new(fits.Name, "median_ff", values.Median());
        yield return Estimate.Mean(values).ToStatistic(fits.Name, "mean_ff");
        yield return Estimate.Mean([.. values.Select(ff => Math.Min(ff, thresholds.Good))])
            .ToStatistic(fits.Name, "capped_mean_ff");
        yield return Estimate.EffectiveFittingFactor(values, fits.Sigmas).ToStatistic(fits.Name, "effective_ff");
        yield return Estimate.Mean(fits.Evaluations).ToStatistic(fits.Name, "mean_evaluations");
    }

    private static Table Table(IReadOnlyList<FitCase> cases, Thresholds thresholds) => new(
        "fitting-factors",
        "Fitting factors (FF). Shares come with Wilson's 95% interval. The effective FF weighs each target by the volume in "
            + "which it is seen; its cube is the share of detections kept. If the optimizer stops at a goal, values above that "
            + "goal are lower bounds.",
        [
            new("Case"), new("Targets", "F0"),
            new($"FF ≥ {thresholds.GoodText}", "P1"), new($"Interval (≥ {thresholds.GoodText})"),
            new($"FF < {thresholds.PoorText}", "P1"), new($"Interval (< {thresholds.PoorText})"),
            new("Lowest", "F4"), new("Mean", "F4"), new("Effective", "F4"),
        ],
        [.. cases.Select(fits => Row(fits, thresholds))]);

    private static Cell[] Row(FitCase fits, Thresholds thresholds)
    {
        double[] values = fits.FittingFactors;
        Share good = thresholds.Reaching(values), poor = thresholds.BelowPoor(values);
        return
        [
            fits.Label, values.Length, good.Value, good.IntervalText, poor.Value, poor.IntervalText,
            values.Minimum(), values.Mean(), Estimate.EffectiveFittingFactor(values, fits.Sigmas).Value,
        ];
    }

    private static Panel Histogram(FitCase fits, Thresholds thresholds)
    {
        double span = 1 - Math.Min(fits.FittingFactors.Min(), thresholds.Good);
        double width = BinWidths.FirstOrDefault(width => span <= 40 * width, BinWidths[^1]);
        int bins = (int)(span / width) + 2;
        var counts = Series.Histogram("", fits.FittingFactors, new(1 - bins * width, 1), bins);
        var shown = new Interval(0.6, Math.Max(10, 1.5 * counts.Y.Max()));
        var goal = new Series(
            SeriesStyle.DashedLine, $"FF = {thresholds.GoodText}", [thresholds.Good, thresholds.Good], [shown.Low, shown.High]);
        var targets = new Axis("Targets") { IsLogarithmic = true, Range = shown };
        return new(new("Fitting factor"), targets, [counts, goal with { IsGuide = true }]) { Title = fits.Name };
    }
}
