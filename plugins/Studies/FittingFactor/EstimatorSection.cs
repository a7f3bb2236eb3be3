namespace Precession.Studies.FittingFactor;

/// <summary>What best fits say about their targets; Table III and Figs. 6 and 7 of Buonanno et al. (2004).</summary>
internal static class EstimatorSection
{
    public static Summary Of(IReadOnlyList<FitCase> cases)
    {
        var all = cases.SelectMany(EstimatorErrors.Of).ToArray();
        var drawn = all.Where(errors => errors.Case.IsDrawnIn(FitFigure.Estimators)).ToArray();
        FitCase[] hasty = [.. cases.Where(fits => fits.Options.Estimators.Count > 0 && fits.Evaluations.Contains(1))];
        return new()
        {
            Findings = hasty.Length > 0 ? [Caution(hasty)] : [],
            Statistics = [.. all.SelectMany(Statistics)],
            Tables =
            [
                new("estimators", "The errors of the estimators: their mean (bias), their rms deviation σ about it, and the "
                    + "shares within σ and 3σ of it. A Gaussian has 68.3% and 99.7%. Noise would add its own errors to these.",
                    [
                        new("Error in"), new("Case"), new("Targets", "F0"), new("Bias", "F4"), new("Rms σ", "F4"),
                        new("Within σ", "P1"), new("Within 3σ", "P1"),
                    ],
                    [.. all.GroupBy(errors => errors.Name).SelectMany(group => group.Select(Row))]),
            ],
            Figures =
            [
                new("estimator-errors", "The distribution of each estimator's error, the estimate less the true value. "
                    + "The end bins also hold the outliers beyond them.",
                    [.. drawn.Select(Histogram)]) { Columns = 3 },
                new("estimates", "Estimates against true values, for the observables that differ between targets.",
                    [.. drawn.Where(errors => errors.TruthVaries).Select(Scatter)]) { Columns = 3 },
            ],
        };
    }

    private static string Caution(FitCase[] hasty)
    {
        var counts = hasty.Select(fits => $"{fits.Evaluations.Count(n => n == 1)} of {fits.Evaluations.Length} in {fits.Label}");
        return $"Some searches ended at their first guess ({string.Join("; ", counts)}). That guess is made from the "
            + "true parameters, so the errors come out too small. Remove stop-at to estimate from the best templates.";
    }

    private static Statistic[] Statistics(EstimatorErrors errors) =>
    [
        errors.Bias.ToStatistic(errors.Case.Name, $"{errors.Name}_bias"),
        errors.Rms.ToStatistic(errors.Case.Name, $"{errors.Name}_rms"),
        errors.Within(1).ToStatistic(errors.Case.Name, $"{errors.Name}_within_1_sigma"),
        errors.Within(3).ToStatistic(errors.Case.Name, $"{errors.Name}_within_3_sigma"),
    ];

    private static Cell[] Row(EstimatorErrors errors) =>
    [
        errors.Estimator.Label + (errors.Unit == "" ? "" : $" ({errors.Unit})"), errors.Case.Label, errors.Values.Length,
        errors.Bias.Value, errors.Rms.Value, errors.Within(1).Value, errors.Within(3).Value,
    ];

    private static Panel Histogram(EstimatorErrors errors)
    {
        double reach = Math.Max(1e-6, 1.2 * errors.Values.Select(Math.Abs).Quantile(0.99));
        var counts = Series.Histogram("", errors.Values, new(-reach, reach), 31);
        return new(new($"Error in {errors.Estimator.Label}", errors.Unit), new("Targets"), [counts]) { Title = errors.Case.Name };
    }

    private static Panel Scatter(EstimatorErrors errors)
    {
        var estimator = errors.Estimator;
        int shown = Math.Min(errors.Truths.Count, FitCase.MostPlotted);
        double[] ends = [errors.Truths.Min(), errors.Truths.Max()];
        Series Guide(SeriesStyle style, string label, double error) =>
            new(style, label, ends, [.. ends.Select(x => estimator.IsRelative ? x * (1 + error) : x + error)]) { IsGuide = true };

        return new(new($"True {estimator.Label}", estimator.Unit), new("Estimate", estimator.Unit),
        [
            new(SeriesStyle.Points, "", errors.Truths[..shown], errors.Estimates[..shown]),
            Guide(SeriesStyle.DashedLine, "Median error", errors.Values.Median()),
            Guide(SeriesStyle.DashedLine, "90% lie between", errors.Values.Quantile(0.05)),
            Guide(SeriesStyle.DashedLine, "90% lie between", errors.Values.Quantile(0.95)),
            Guide(SeriesStyle.Line, "No error", 0),
        ])
        {
            Title = errors.Case.Name,
        };
    }
}
