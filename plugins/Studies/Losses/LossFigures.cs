namespace Precession.Studies.Losses;

/// <summary>Draws losses against total mass, and as maps.</summary>
internal static class LossFigures
{
    /// <summary>The factor by which the axis of mass reaches past the points, to keep them off the frame.</summary>
    private const double Margin = 1.15;

    /// <summary>The percentages that are drawn. A smaller one is drawn at the lower end.</summary>
    private static readonly Interval Shown = new(0.1, 100);

    private static readonly Axis LossAxis = new("Detections lost", "%") { IsLogarithmic = true, Range = Shown };
    private static readonly Axis MassAxis = new("Total mass", "M☉") { IsLogarithmic = true };
    private static readonly Axis RatioAxis = new("Mass ratio") { IsLogarithmic = true };

    public static Figure Curves(string name, string subject, LossGrid[] grids)
    {
        var cells = LossGrid.CellsOf(grids);
        var masses = cells.Select(cell => cell.TotalMass).DefaultIfEmpty(1);
        var massAxis = MassAxis with { Range = new(masses.Min() / Margin, masses.Max() * Margin) };
        Panel AtRatio(double ratio) => new(massAxis, LossAxis, [.. grids.Select(grid => Curve(grid, ratio))])
        {
            Title = string.Create(CultureInfo.InvariantCulture, $"Mass ratio {ratio}"),
        };
        string caption = $"{subject}. Bars are one standard error. Losses below {(Cell)Shown.Low}% are drawn at that value.";
        return new(name, caption, [.. cells.Select(cell => cell.MassRatio).Distinct().Select(AtRatio)]);
    }

    public static Figure Maps(string name, string subject, LossGrid[] grids) => new(
        name, $"{subject}, over total mass and mass ratio.",
        [.. grids.Select(grid => new Panel(MassAxis, RatioAxis, [Map(grid)]) { Title = grid.Label, Color = LossAxis })]);

    private static double Drawn(Estimate loss) => Shown.Clamp(100 * loss.Value);

    private static Series Curve(LossGrid grid, double ratio)
    {
        var points = grid.Losses.Where(point => point.Key.MassRatio == ratio).ToList();
        double[] masses = [.. points.Select(point => point.Key.TotalMass)];
        return new(SeriesStyle.Line, grid.Label, masses, [.. points.Select(point => Drawn(point.Value))])
        {
            Errors = [.. points.Select(point => double.IsFinite(point.Value.Error) ? 100 * point.Value.Error : 0)],
        };
    }

    private static Series Map(LossGrid grid)
    {
        var cells = grid.Losses.Keys;
        return new(SeriesStyle.Map, "", [.. cells.Select(cell => cell.TotalMass)], [.. cells.Select(cell => cell.MassRatio)])
        {
            Values = [.. grid.Losses.Values.Select(Drawn)],
        };
    }
}
