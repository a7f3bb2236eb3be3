namespace Precession.Studies.Nutation;

/// <summary>Tests the nutation formulas and the near-equal-mass equations of Buonanno et al. (2004) on the targets.</summary>
internal static class FormulaSection
{
    private static readonly (string Column, string Label)[] Angles = [("dtheta_l", "δθ_L"), ("dtheta_s", "δθ_S")];

    private static readonly (string Column, string Label)[] Rates =
        [("rate_error_s1_j", "Ŝ₁·Ĵ"), ("rate_error_s2_j", "Ŝ₂·Ĵ"), ("rate_error_s1_s2", "Ŝ₁·Ŝ₂")];

    public static Summary Of(IReadOnlyList<CaseResults> cases)
    {
        Statistic[][] errors = [.. cases.Select(MedianErrors)];
        var shown = cases.Select(results => new Shown(results.Name, [.. results.Table().Take(FitCase.MostPlotted)])).ToArray();
        return new()
        {
            Statistics = [.. errors.SelectMany(statistics => statistics)],
            Tables =
            [
                new("formulas", "The median relative error against the integrated dynamics: of the nutation formulas over each "
                    + "target's largest swing, and of the near-equal-mass equations for the rates of three cosines.",
                    [new("Case"), .. Angles.Concat(Rates).Select(quantity => new Column(quantity.Label, "P1"))],
                    [.. cases.Zip(errors, Cell[] (results, medians) => [results.Name, .. medians.Select(m => m.Value)])]),
            ],
            Figures =
            [
                new("nutation-test", "The nutation formulas against the integrated dynamics, over each target's largest swing "
                    + "of the total spin. The steady tilt that radiation causes is taken out.",
                    [.. Angles.Select(angle => Swings(shown, angle.Column, angle.Label))]),
                new("near-equal-mass-test", "The mean error of each near-equal-mass equation along the inspiral, as a fraction "
                    + "of the true rate. They are of first order in δ = (m₁ − m₂)/M, and assume small spins. They also hold Ĵ "
                    + "fixed, so its drift is left out of the true rate.",
                    [.. Rates.Select(rate => RateErrors(shown, rate.Column, rate.Label))]) { Columns = 3 },
            ],
        };
    }

    private static Statistic[] MedianErrors(CaseResults results) =>
    [
        .. Angles.Select(angle => new Statistic(results.Name, $"median_error_{angle.Column}", results.Table()
            .Select(row => Math.Abs(row.Number(angle.Column + "_formula") / row.Number(angle.Column) - 1))
            .Where(double.IsFinite).Median())),
        .. Rates.Select(rate => new Statistic(results.Name, $"median_{rate.Column}", results.Numbers(rate.Column).Median())),
    ];

    private static Panel Swings(Shown[] cases, string column, string label)
    {
        static double[] Degrees(Shown shown, string column) =>
            [.. shown.Rows.Select(row => double.RadiansToDegrees(row.Number(column)))];
        double[] all = [.. cases.SelectMany(shown => Degrees(shown, column)).Where(double.IsFinite)];
        double[] ends = [all.Minimum(), all.Maximum()];
        return new(new($"{label} in the dynamics", "°"), new($"{label} by the formula", "°"),
        [
            new(SeriesStyle.Line, "", ends, ends) { IsGuide = true },
            .. cases.Select(shown =>
                new Series(SeriesStyle.Points, shown.Name, Degrees(shown, column), Degrees(shown, column + "_formula"))),
        ]);
    }

    private static Panel RateErrors(Shown[] cases, string column, string label) => new(
        new("Mass difference δ"),
        new($"Error in the rate of {label}") { IsLogarithmic = true },
        [.. cases.Select(shown => new Series(
            SeriesStyle.Points,
            shown.Name,
            [.. shown.Rows.Select(row => 2 * Target.FromRow(row).Binary.MassFraction1 - 1)],
            [.. shown.Rows.Select(row => row.Number(column))]))]);

    private sealed record Shown(string Name, Row[] Rows);
}
