using MathNet.Numerics.Statistics;

namespace Precession.Search.Errors;

/// <summary>The report of <see cref="StatisticalErrorsStudy"/>.</summary>
internal static class ErrorSummary
{
    public static Summary Of(IEnumerable<ErrorBudget> all)
    {
        ErrorBudget[] budgets = [.. all.Where(budget => budget.Total.Length > 0)];
        return budgets.Length == 0 ? new() : new()
        {
            Findings = [.. budgets.GroupBy(budget => budget.Case).Select(Finding)],
            Statistics = [.. budgets.SelectMany(Statistics)],
            Tables = [Table(budgets)],
            Figures =
            [
                new("errors", "The error of each estimate in all realisations of the noise. Points on the axis mark each "
                    + "target's error without noise.",
                    [.. budgets.GroupBy(budget => budget.Name).Select(each => Panel([.. each]))]),
            ],
        };
    }

    private static string Finding(IGrouping<string, ErrorBudget> budgets)
    {
        string[] noisy = [.. budgets.Where(budget => budget.Shifts.RootMeanSquare() > budget.Systematic.RootMeanSquare())
            .Select(budget => budget.Estimator.Label)];
        string which = noisy.Length == 0 ? "no estimator"
            : noisy.Length == budgets.Count() ? "every estimator" : string.Join(", ", noisy);
        return (budgets.Key == "" ? "" : budgets.Key + ": ")
            + $"At SNR {budgets.First().Snr}, the rms statistical error exceeds the systematic one for {which}.";
    }

    private static IEnumerable<Statistic> Statistics(ErrorBudget budget) =>
        from kind in new[] { ("systematic", budget.Systematic), ("statistical", budget.Shifts), ("total", budget.Total) }
        let rms = ErrorBudget.Rms(kind.Item2)
        select new Statistic(budget.Case, $"{budget.Name}_{kind.Item1}_error", rms.Value, rms.Error);

    private static Table Table(ErrorBudget[] budgets) => new(
        "errors",
        "Root-mean-square errors. Systematic: the best fit without noise against the truth. Statistical: the best fit with noise "
        + "against that without, with its standard error, the median size of that shift and its mean. Total: the best fit with "
        + "noise against the truth.",
        [
            new("Case"), new("SNR", "G4"), new("Observable"), new("Unit"), new("Systematic", "G3"), new("Statistical", "G3"),
            new("±", "G1"), new("Median shift", "G2"), new("Mean shift", "G2"), new("Total", "G3"),
        ],
        [.. budgets.Select(Cell[] (budget) =>
        [
            budget.Case, budget.Snr, budget.Estimator.Label, budget.Unit,
            budget.Systematic.RootMeanSquare(), budget.Shifts.RootMeanSquare(),
            ErrorBudget.Rms(budget.Shifts).Error ?? default(Cell), budget.Shifts.Select(Math.Abs).Median(), budget.Shifts.Mean(),
            budget.Total.RootMeanSquare(),
        ])]);

    private static Panel Panel(ErrorBudget[] cases)
    {
        double reach = Math.Max(1e-9, cases.SelectMany(budget => budget.Total.Concat(budget.Systematic)).Max(Math.Abs));
        return new(new($"Error in {cases[0].Estimator.Label}", cases[0].Unit), new("Realisations"),
        [
            .. cases.SelectMany(budget => new[]
            {
                Series.Histogram(budget.Case, budget.Total, new(-reach, reach), 31),
                new(SeriesStyle.Points, "", budget.Systematic, new double[budget.Systematic.Length]),
            }),
        ]);
    }
}
