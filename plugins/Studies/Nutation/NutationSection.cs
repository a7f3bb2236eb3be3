namespace Precession.Studies.Nutation;

/// <summary>How much the targets nutate, and whether that goes with their fitting factors.</summary>
internal static class NutationSection
{
    public static Summary Of(IReadOnlyList<CaseResults> cases)
    {
        Sample[] samples = [.. cases.Select(results => new Sample(
            results.Name,
            results.Numbers("ff"),
            [.. results.Numbers("theta_ls_range").Select(double.RadiansToDegrees)],
            [.. results.Numbers("j_drift").Select(double.RadiansToDegrees)],
            [.. results.Numbers("spin_swing").Select(Math.Abs)]))];
        return new()
        {
            Statistics = [.. samples.SelectMany(Statistics)],
            Tables =
            [
                new("nutation", "Medians over the targets of the largest swing of the total spin, the range of θ_LS and the "
                    + "largest drift of Ĵ; and the rank correlation of the mismatch with that range. One spin keeps θ_LS fixed.",
                    [
                        new("Case"), new("Targets", "F0"), new("Lowest FF", "F4"), new("Swing of |S|/M²", "F3"),
                        new("Range of θ_LS (°)", "F1"), new("Drift of Ĵ (°)", "F1"), new("Correlation", "F2"),
                    ],
                    [.. samples.Select(Row)]),
            ],
            Figures =
            [
                new("mismatch-and-nutation", "Each target's mismatch against how far the angle θ_LS between its orbital angular "
                    + "momentum and its total spin wanders during the inspiral.", [Scatter(samples)]),
            ],
        };
    }

    private static Statistic[] Statistics(Sample sample) =>
    [
        Estimate.Mean(sample.FittingFactors).ToStatistic(sample.Name, "mean_ff"),
        new(sample.Name, "median_spin_swing", sample.Swings.Median()),
        new(sample.Name, "median_theta_ls_range", double.DegreesToRadians(sample.Ranges.Median())),
        new(sample.Name, "median_j_drift", double.DegreesToRadians(sample.Drifts.Median())),
        new(sample.Name, "mismatch_correlation", sample.RankCorrelation),
    ];

    private static Cell[] Row(Sample sample) =>
    [
        sample.Name, sample.FittingFactors.Length, sample.FittingFactors.Minimum(), sample.Swings.Median(),
        sample.Ranges.Median(), sample.Drifts.Median(), sample.RankCorrelation,
    ];

    private static Panel Scatter(Sample[] samples) => new(
        new("Range of θ_LS", "°") { IsLogarithmic = true },
        new("Mismatch, 1 − FF") { IsLogarithmic = true },
        [.. samples.Select(sample => new Series(
            SeriesStyle.Points,
            sample.Name,
            [.. sample.Ranges.Take(FitCase.MostPlotted).Select(range => Math.Max(range, 0.01))],
            [.. sample.FittingFactors.Take(FitCase.MostPlotted).Select(ff => Math.Max(1 - ff, 1e-5))]))]);

    /// <summary>One case, with its angles in degrees.</summary>
    private sealed record Sample(string Name, double[] FittingFactors, double[] Ranges, double[] Drifts, double[] Swings)
    {
        public double RankCorrelation => Ranges.Length < 3 ? double.NaN : -Correlation.Spearman(FittingFactors, Ranges);
    }
}
