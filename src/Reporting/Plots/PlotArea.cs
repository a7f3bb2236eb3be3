namespace Precession.Reporting.Plots;

/// <summary>The inside of a panel's frame, in pixels from its top left corner.</summary>
internal sealed record PlotArea(Scale X, Scale Y, Scale? Color, double Width, double Height)
{
    /// <summary>The number of steps in the colour scale.</summary>
    public const int Shades = 48;

    /// <summary>The number of points in all the panel's scatter series.</summary>
    public int Points { get; init; }

    public static PlotArea Fit(Panel panel, double width, double height)
    {
        bool hasBins = panel.Series.Any(series => series.Style == SeriesStyle.Histogram) && !panel.Y.IsLogarithmic;
        bool isMap = panel.Series.Any(series => series.Style == SeriesStyle.Map);
        bool padX = !isMap && panel.Series.Any(series => series.Style == SeriesStyle.Points);
        var xs = panel.Series.SelectMany(series => Extent(series, series.X, panel.X));
        var ys = panel.Series.SelectMany(series => Extent(series, series.Y, panel.Y).Concat(ErrorBarEnds(series)));
        var color = panel.Series.Any(series => series.Values is not null)
            ? Scale.Fit(panel.Color ?? new(""), panel.Series.SelectMany(series => series.Values ?? []), false, false)
            : null;
        var y = Scale.Fit(panel.Y, hasBins ? ys.Append(0) : ys, !hasBins && !isMap, !isMap);
        return new(Scale.Fit(panel.X, xs, padX, padX), y, color, width, height)
        {
            Points = panel.Series.Where(series => series.Style == SeriesStyle.Points).Sum(series => series.X.Count),
        };
    }

    public static string ShadeOf(int step) => Pen.Shade((step + 0.5) / Shades);

    /// <summary>The least distance between different coordinates of a grid; zero if there is only one.</summary>
    public static double Spacing(IEnumerable<double> coordinates)
    {
        double[] sorted = [.. coordinates.Where(double.IsFinite).Order()];
        return sorted.Zip(sorted.Skip(1), (a, b) => b - a).Where(gap => gap > 1e-6 * (sorted[^1] - sorted[0]))
            .DefaultIfEmpty().Min();
    }

    public double PixelX(double x) => Width * X.Fraction(x);

    public double PixelY(double y) => Height * (1 - Y.Fraction(y));

    /// <summary>The step of the colour scale that shows a value, or −1 if it has none.</summary>
    public int StepOf(double value) =>
        Color!.Holds(value) ? Math.Clamp((int)(Color.Fraction(value) * Shades), 0, Shades - 1) : -1;

    /// <summary>The coordinates that must be in view. A map's cells reach half a spacing past their centres.</summary>
    private static IEnumerable<double> Extent(Series series, IReadOnlyList<double> coordinates, Axis axis)
    {
        if (series.Style != SeriesStyle.Map)
        {
            return coordinates;
        }

        double half = Spacing(axis.IsLogarithmic ? coordinates.Select(x => Math.Log(x)) : coordinates) / 2;
        return coordinates.SelectMany<double, double>(x =>
            axis.IsLogarithmic ? [x / Math.Exp(half), x * Math.Exp(half)] : [x - half, x + half]);
    }

    private static IEnumerable<double> ErrorBarEnds(Series series) => series.Errors is { } errors
        ? series.Y.Zip(errors, (y, error) => y - error).Concat(series.Y.Zip(errors, (y, error) => y + error))
        : [];
}
