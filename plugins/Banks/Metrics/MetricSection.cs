namespace Precession.Banks.Metrics;

/// <summary>The metrics of a <see cref="MetricStudy"/>, and how well they predict true mismatches.</summary>
internal static class MetricSection
{
    private const int MostListed = 40;

    private static readonly (string Column, string Label)[] Checks =
        [("direct_centred", "Centred"), ("direct_one_sided", "One-sided")];

    public static Summary Of(IReadOnlyList<(MetricStudy Study, CaseResults Results)> cases) => Summaries.Join(new Summary
    {
        Statistics = [.. cases.SelectMany(each => Statistics(each.Results))],
        Tables = [Volumes(cases), Eigenvectors(cases.Select(each => each.Results))],
        Figures =
        [
            new("metric-check", "The true mismatch over the metric's prediction, along each eigenvector. A centred step has the "
                + "template at its middle. A one-sided step starts there, and so also feels how the parameter space curves.",
                [.. cases.Select(each => each.Results).Where(results => CheckedRows(results).Any()).Select(Ratios)]),
        ],
    });

    private static IEnumerable<Row> CheckedRows(CaseResults results) =>
        results.Table(MetricStudy.EigenTable).Where(row => row.Number("predicted") > 0);

    private static double[] RatiosOf(CaseResults results, string column) =>
        [.. CheckedRows(results).Select(row => row.Number(column) / row.Number("predicted"))];

    private static IEnumerable<Statistic> Statistics(CaseResults results) => new Statistic[]
    {
        new(results.Name, "largest_step_sensitivity", results.Numbers("step_sensitivity").Maximum()),
        new(results.Name, "median_centred_ratio", RatiosOf(results, "direct_centred").Median()),
        new(results.Name, "median_one_sided_ratio", RatiosOf(results, "direct_one_sided").Median()),
    }.Where(statistic => double.IsFinite(statistic.Value));

    private static Table Volumes(IReadOnlyList<(MetricStudy Study, CaseResults Results)> cases) => new(
        "metrics",
        "The volume element of the average projected metric, over the first three parameters and over all. The sensitivity is "
            + $"the change of the former with a differencing step four times as long. "
            + $"At most {MostListed} templates of a case are listed.",
        [
            new("Case"), new("Template"), new("Parameters"),
            new("√det, first three", "G4"), new("√det, all", "G4"), new("Step sensitivity", "0.0e0"),
        ],
        [.. cases.SelectMany(each => each.Results.Table().Take(MostListed).Select(row => new Cell[]
        {
            each.Results.Label(), row["id"], Labels.Text(row.Template(each.Study.Family)),
            row["sqrt_det_3d"], row["sqrt_det"], row["step_sensitivity"],
        }))]);

    private static Table Eigenvectors(IEnumerable<CaseResults> cases) => new(
        "metric-check",
        "The mismatch over a step along each eigenvector, the stiffest first: as the metric predicts it, and from true matches.",
        [
            new("Case"), new("Template"), new("Rank", "F0"), new("Eigenvalue", "0.00e0"),
            new("Predicted", "F4"), new("Centred", "F4"), new("One-sided", "F4"),
        ],
        [.. cases.SelectMany(results => results.Table(MetricStudy.EigenTable).Take(MostListed).Select(row => new Cell[]
        {
            results.Label(), row["id"], row["rank"], row["eigenvalue"],
            row["predicted"], row["direct_centred"], row["direct_one_sided"],
        }))]);

    private static Panel Ratios(CaseResults results)
    {
        double[] eigenvalues = [.. CheckedRows(results).Select(row => row.Number("eigenvalue"))];
        return new(new("Eigenvalue") { IsLogarithmic = true }, new("True over predicted mismatch") { IsLogarithmic = true },
        [
            .. Checks.Select(check => new Series(SeriesStyle.Points, check.Label, eigenvalues, RatiosOf(results, check.Column))),
            new(SeriesStyle.DashedLine, "", [eigenvalues.Min(), eigenvalues.Max()], [1, 1]) { IsGuide = true },
        ])
        {
            Title = results.Name,
        };
    }
}
