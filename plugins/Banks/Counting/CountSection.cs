namespace Precession.Banks.Counting;

/// <summary>Template counts by each method, and where the templates lie.</summary>
internal static class CountSection
{
    private const int MapCells = 18;

    public static Summary Of(IReadOnlyList<TemplateCount> counts) => Summaries.Join(new Summary
    {
        Statistics = [.. counts.SelectMany(Statistics)],
        Tables =
        [
            new("template-counts", "Templates in a cubic lattice: by quasi-Monte-Carlo integration of √det g, with its standard "
                + "error, and by natural-neighbour interpolation of √det g or of the components of g, with the median and the "
                + "range over the sets of points. The last overcounts: a mean of nearly singular metrics whose weak directions "
                + "differ has a far larger determinant than any of them.",
                [
                    new("Case"), new("Integrated", "N0"), new("Error", "N0"), new("√det g interpolated", "N0"), new("Its range"),
                    new("g interpolated", "N0"), new("Range of that"),
                ],
                [.. counts.Select(count => (Cell[])
                [
                    count.Results.Label(), count.Integrated.Value, count.Integrated.Error,
                    .. Spread(count.FromVolumeElements), .. Spread(count.FromComponents),
                ])]),
            new("template-shares", "The share of the integrated count below a value of a parameter.",
                [new("Case"), new("Parameter"), new("Below"), new("Share", "P1"), new("Error", "P1")],
                [.. from count in counts
                    from limit in count.Study.Settings.ShareBelow
                    let share = count.ShareBelow(limit.Key, limit.Value)
                    select new Cell[] { count.Results.Label(), limit.Key, limit.Value, share.Value, share.Error }]),
        ],
        Figures =
        [
            new("template-density", "Templates per unit area of the first two parameters, summed over the others.",
                [.. counts.Select(Density)]),
            new("template-counts", "The count against the start frequency. Each set of interpolation points has a mark.",
                counts.Count == 0 ? [] : [Comparison(counts)]),
        ],
    });

    private static Cell[] Spread(double[] sets) =>
        sets.Length == 0 ? [default, default] : [sets.Median(), $"{sets.Min():N0} to {sets.Max():N0}"];

    private static IEnumerable<Statistic> Statistics(TemplateCount count)
    {
        string name = count.Results.Name;
        yield return count.Integrated.ToStatistic(name, "templates");
        foreach (var (parameter, value) in count.Study.Settings.ShareBelow)
        {
            yield return count.ShareBelow(parameter, value)
                .ToStatistic(name, $"share_{parameter.Replace('-', '_')}_below_{value}");
        }

        // The error is that of one set of points, which is all that the paper had.
        foreach (var (method, sets) in new[] { ("sqrt_det", count.FromVolumeElements), ("components", count.FromComponents) })
        {
            if (sets.Length > 0)
            {
                yield return new Estimate(sets.Median(), sets.StandardDeviation())
                    .ToStatistic(name, $"templates_interpolating_{method}");
            }
        }
    }

    private static Panel Density(TemplateCount count)
    {
        var (parameters, region) = (count.Study.Family.Parameters, count.Study.Region);
        double Centre(Row row, int axis) => region.Box[axis].CentreOfCell(row.Number(parameters[axis].Column), MapCells);
        var cells = count.Results.Table()
            .GroupBy(row => (X: Centre(row, 0), Y: Centre(row, 1)), row => row.Number("sqrt_det")).ToList();
        var outline = region.Corners.Append(region.Corners[0]).ToList();
        return new(parameters[0].Axis(), parameters[1].Axis(),
        [
            new(SeriesStyle.Map, "", [.. cells.Select(cell => cell.Key.X)], [.. cells.Select(cell => cell.Key.Y)])
            {
                Values = [.. cells.Select(cell => cell.Average() * region.Depth / count.CellVolume)],
            },
            new(SeriesStyle.Line, "", [.. outline.Select(at => at.X)], [.. outline.Select(at => at.Y)]) { IsGuide = true },
        ])
        {
            Title = count.Results.Name,
            Color = new("Templates per unit area") { IsLogarithmic = true },
        };
    }

    private static Panel Comparison(IReadOnlyList<TemplateCount> counts)
    {
        var ordered = counts.OrderBy(count => count.Study.Settings.StartFrequency).ToList();
        Series Sets(string label, Func<TemplateCount, double[]> setsOf) => new(SeriesStyle.Points, label,
            [.. ordered.SelectMany(count => setsOf(count).Select(_ => count.Study.Settings.StartFrequency))],
            [.. ordered.SelectMany(setsOf)]);
        double[] starts = [.. ordered.Select(count => count.Study.Settings.StartFrequency)];
        double[] values = [.. ordered.Select(count => count.Integrated.Value)];
        return new(new("Start frequency", "Hz"), new("Templates") { IsLogarithmic = true },
        [
            Sets("g interpolated", count => count.FromComponents),
            Sets("√det g interpolated", count => count.FromVolumeElements),
            new(SeriesStyle.Line, "Integrated", starts, values),
            new(SeriesStyle.Points, "", starts, values) { Errors = [.. ordered.Select(count => count.Integrated.Error)] },
        ]);
    }
}
