namespace Precession.Studies.Losses;

/// <summary>The summary of a <see cref="LossMapStudy"/>: each case's whole loss, and the part that each cause adds.</summary>
internal static class LossSection
{
    private const string OfCases = "The detections that each case loses", OfCauses = "The detections lost to each cause";

    public static Summary Of(IReadOnlyList<LossCase> all)
    {
        LossCase[] cases = [.. all.Where(each => each.Cells.Any())];
        LossCase? Before(LossCase each) => Array.Find(cases, other => other.Name == each.Beyond);
        bool HasBaseline(LossCase each) => each.Beyond is null || Before(each) is not null;
        LossCase[] explained = [.. cases.Where(each => each.Cause is not null)];
        LossGrid[] wholes = [.. cases.Select(each => new LossGrid(each.Label, each, null))];
        LossGrid[] causes = [.. explained.Where(HasBaseline).Select(each => new LossGrid(each.Cause!, each, Before(each)))];
        return Summaries.Join(new Summary
        {
            Findings =
            [
                .. wholes.Select(grid => Finding($"The case '{grid.Label}' loses", grid)),
                .. causes.Select(grid => Finding($"The cause '{grid.Label}' costs", grid)),
                .. explained.Where(each => !HasBaseline(each)).Select(each =>
                    $"The cause '{each.Cause}' is left out, because no case named '{each.Beyond}' has results. "
                    + $"Set beyond to one of: {string.Join(", ", cases.Select(other => other.Label))}."),
            ],
            Statistics =
            [
                .. wholes.SelectMany(grid => Statistics("loss", grid)),
                .. causes.SelectMany(grid => Statistics("further_loss", grid)),
            ],
            Tables = [Losses("losses", OfCases, wholes), Losses("causes", OfCauses, causes), FittingFactors(cases)],
            Figures =
            [
                LossFigures.Curves("losses", OfCases, wholes), LossFigures.Curves("causes", OfCauses, causes),
                LossFigures.Maps("loss-maps", OfCases, wholes), LossFigures.Maps("cause-maps", OfCauses, causes),
            ],
        });
    }

    private static string Finding(string subject, LossGrid grid)
    {
        static string Percent(Estimate loss) => string.Create(CultureInfo.InvariantCulture, $"{100 * loss.Value:F1}%");
        static string At(KeyValuePair<MassCell, Estimate> point) =>
            $"{Percent(point.Value)} at {(Cell)point.Key.TotalMass} M☉ and mass ratio {(Cell)point.Key.MassRatio}";
        var ranked = grid.Losses.OrderBy(point => point.Value.Value).ToList();
        return $"{subject} {Percent(grid.Mean)} of the detections on average over the grid: "
            + $"from {At(ranked[0])} to {At(ranked[^1])}.";
    }

    private static IEnumerable<Statistic> Statistics(string name, LossGrid grid) =>
    [
        grid.Mean.ToStatistic(grid.CaseName, $"mean_{name}"),
        .. grid.Losses.Select(point =>
            point.Value.ToStatistic(grid.CaseName, $"{name}[{(Cell)point.Key.TotalMass},{(Cell)point.Key.MassRatio}]")),
    ];

    private static Table Losses(string name, string subject, LossGrid[] grids)
    {
        static Cell Percent(LossGrid grid, MassCell cell) =>
            grid.Losses.TryGetValue(cell, out var loss) && double.IsFinite(loss.Value) ? 100 * loss.Value : default(Cell);
        Cell[] Line(MassCell cell) => [cell.MassRatio, cell.TotalMass, .. grids.Select(grid => Percent(grid, cell))];
        return new(
            name, $"{subject}, in percent. The figure and the statistics give the standard errors.",
            [new("Mass ratio"), new("M (M☉)"), .. grids.Select(grid => new Column(grid.Label, "F1"))],
            [.. LossGrid.CellsOf(grids).Select(Line)]);
    }

    private static Table FittingFactors(LossCase[] cases) => new(
        "fitting-factors", "The fitting factors themselves, with every binary counted alike.",
        [new("Case"), new("Mass ratio"), new("M (M☉)"), new("Binaries", "F0"), new("Mean", "F4"), new("Lowest", "F4")],
        [
            .. from each in cases
               from cell in each.Cells
               let found = each.FittingFactors(cell)
               select new Cell[] { each.Label, cell.MassRatio, cell.TotalMass, found.Length, found.Average(), found.Min() },
        ]);
}
