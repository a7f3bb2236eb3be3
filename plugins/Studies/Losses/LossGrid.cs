namespace Precession.Studies.Losses;

/// <summary>A case's loss at each point, less that of another case if there is one.</summary>
internal sealed class LossGrid(string label, LossCase own, LossCase? less)
{
    public string Label => label;

    public string CaseName => own.Name;

    public IReadOnlyDictionary<MassCell, Estimate> Losses { get; } =
        new OrderedDictionary<MassCell, Estimate>(own.Cells.Select(cell => KeyValuePair.Create(cell, own.Loss(cell, less))));

    /// <summary>The mean over the points, whose binaries are drawn independently.</summary>
    public Estimate Mean => new(
        Losses.Values.Average(loss => loss.Value), Math.Sqrt(Losses.Values.Sum(loss => loss.Error * loss.Error)) / Losses.Count);

    /// <summary>The points of any of some grids.</summary>
    public static MassCell[] CellsOf(IEnumerable<LossGrid> grids) =>
        [.. grids.SelectMany(grid => grid.Losses.Keys).Distinct().OrderBy(cell => (cell.MassRatio, cell.TotalMass))];
}
