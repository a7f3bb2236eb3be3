namespace Precession.Banks.Metrics;

/// <summary>The curves of a <see cref="ReductionStudy"/>, in the plane of the family's last two parameters.</summary>
internal static class ReductionSection
{
    public static Summary Of(IReadOnlyList<(ReductionStudy Study, CaseResults Results)> cases)
    {
        var drawn = cases.Select(c => (c.Results, c.Study.Family, Curves: Curves(c.Results)))
            .Where(c => c.Curves.Count > 0).ToList();
        return Summaries.Join(new Summary
        {
            Statistics = [.. drawn.SelectMany(c => new Statistic[]
            {
                new(c.Results.Name, "lowest_match", c.Curves.Min(curve => curve.LowestMatch)),
                new(c.Results.Name, "mean_reduction_mismatch", c.Curves.Average(curve => curve.MeanMismatch)),
            })],
            Tables =
            [
                new("reduction-curves", "Where each curve starts and ends, and the mean match over orientations between its "
                    + "points and its start. A curve ends at the family's bounds or at the greatest length. Where the least "
                    + "eigenvalue nears the next, the direction to follow is ill defined.",
                    [
                        new("Case"), new("Start"), new("Backward end"), new("Backward match", "F4"), new("Forward end"),
                        new("Forward match", "F4"), new("Lowest match", "F4"), new("Largest eigenvalue ratio", "F3"),
                    ],
                    [.. drawn.SelectMany(c => c.Curves.Select(curve => Line(c.Results, c.Family, curve)))]),
            ],
            Figures =
            [
                new("reduction-curves", "Reduction curves with their starts marked, and the match that each keeps.",
                    [.. drawn.SelectMany(c => Panels(c.Results, c.Family, c.Curves))]),
            ],
        });
    }

    private static List<Curve> Curves(CaseResults results) =>
        [.. results.Table().GroupBy(row => row["id"]).Select(rows => new Curve([.. rows]))];

    private static Cell[] Line(CaseResults results, ISearchFamily family, Curve curve)
    {
        string Text(Row row) => Labels.Text(row.Template(family));
        return
        [
            results.Label(), Text(curve.Start), Text(curve.Rows[0]), curve.Rows[0]["match"],
            Text(curve.Rows[^1]), curve.Rows[^1]["match"],
            curve.LowestMatch, curve.Rows.Max(row => row.Number("eigenvalue_ratio")),
        ];
    }

    private static Panel[] Panels(CaseResults results, ISearchFamily family, List<Curve> curves)
    {
        var parameters = family.Parameters;
        TemplateParameter x = parameters[Math.Max(0, parameters.Count - 2)], y = parameters[^1];
        double[] Joined(string column) =>
            [.. curves.SelectMany(curve => curve.Rows.Select(row => row.Number(column)).Append(double.NaN))];
        double[] Starts(string column) => [.. curves.Select(curve => curve.Start.Number(column))];
        Panel Plot(Axis across, string xColumn, Axis up, string yColumn) => new(across, up,
        [
            new(SeriesStyle.Line, "", Joined(xColumn), Joined(yColumn)),
            new(SeriesStyle.Points, "", Starts(xColumn), Starts(yColumn)),
        ])
        {
            Title = results.Name,
        };
        return [Plot(x.Axis(), x.Column, y.Axis(), y.Column), Plot(y.Axis(), y.Column, new("Match with the start"), "match")];
    }

    private sealed record Curve(Row[] Rows)
    {
        public Row Start => Rows.First(row => row.Number("length") == 0);

        public double LowestMatch => Rows.Min(row => row.Number("match"));

        /// <summary>The mean over the curve's length, by the trapezoidal rule.</summary>
        public double MeanMismatch => Rows.Length < 2 ? 0 : 1 - Rows.Zip(Rows[1..], Integral).Sum() / Between(Rows[0], Rows[^1]);

        private static double Integral(Row from, Row to) => (from.Number("match") + to.Number("match")) / 2 * Between(from, to);

        private static double Between(Row from, Row to) => to.Number("length") - from.Number("length");
    }
}
