using static Precession.Reporting.Plots.Svg;

namespace Precession.Reporting.Plots;

/// <summary>Draws the marks of one series. Marks that share a pixel are merged, so the image's size is bounded.</summary>
internal sealed class SeriesDrawing(Svg svg, PlotArea area, Series series, Pen pen)
{
    private readonly int count = Math.Min(series.X.Count, series.Y.Count);

    public void Draw(bool marksLines)
    {
        DrawErrorBars();
        switch (series.Style)
        {
            case SeriesStyle.Points:
                DrawPoints();
                break;
            case SeriesStyle.Histogram:
                DrawBins();
                break;
            case SeriesStyle.Map:
                DrawCells();
                break;
            default:
                DrawLine(marksLines && series is { Style: SeriesStyle.Line, IsGuide: false });
                break;
        }
    }

    private bool Exists(int i) => area.X.Holds(series.X[i]) && area.Y.Holds(series.Y[i]);

    private double X(int i) => area.PixelX(series.X[i]);

    private double Y(int i) => area.PixelY(series.Y[i]);

    private IEnumerable<int> Visible() => Enumerable.Range(0, count)
        .Where(i => Exists(i) && X(i) >= -1 && X(i) <= area.Width + 1 && Y(i) >= -1 && Y(i) <= area.Height + 1);

    private int StepOf(int i) => series.Values is { } values && i < values.Count ? area.StepOf(values[i]) : -1;

    private string Fill(int step) =>
        series.Values is null ? pen.Fill : $"fill=\"{(step >= 0 ? PlotArea.ShadeOf(step) : "#bbb")}\"";

    private void DrawErrorBars()
    {
        if (series is { Errors: { } errors, Style: not SeriesStyle.Histogram })
        {
            var bars = Visible().Where(i => i < errors.Count && errors[i] > 0).Select(i =>
                $"M{N(X(i))} {N(area.PixelY(series.Y[i] - errors[i]))}V{N(area.PixelY(series.Y[i] + errors[i]))}");
            svg.Path(string.Concat(bars), $"stroke=\"{pen.Color}\"");
        }
    }

    /// <summary>Of each run of points in one column of pixels, the first, the extremes and the last are kept.</summary>
    private void DrawLine(bool isMarked)
    {
        var path = new StringBuilder();
        for (int first = 0, last; first < count; first = last + 1)
        {
            last = first;
            if (!Exists(first))
            {
                continue;
            }

            (int low, int high) = (first, first);
            while (last + 1 < count && Exists(last + 1) && Math.Abs(X(last + 1) - X(first)) < 0.5)
            {
                last++;
                (low, high) = (series.Y[last] < series.Y[low] ? last : low, series.Y[last] > series.Y[high] ? last : high);
            }

            foreach (int i in new[] { first, Math.Min(low, high), Math.Max(low, high), last }.Distinct())
            {
                path.Append(i == first && (i == 0 || !Exists(i - 1)) ? 'M' : ' ').Append(N(X(i))).Append(' ').Append(N(Y(i)));
            }
        }

        svg.Path(path.ToString(), pen.Stroke(series.Style));
        if (isMarked)
        {
            // One marker in each sixth of the width, staggered between pens.
            var marked = Visible().DistinctBy(i => count <= 24 ? i : (int)(6 * X(i) / area.Width + 0.17 * pen.Index));
            svg.Path(string.Concat(marked.Select(i => $"M{N(X(i))} {N(Y(i))}{pen.Marker(3)}")), Fill(-1));
        }
    }

    private void DrawBins()
    {
        int bins = Math.Min(series.X.Count - 1, series.Y.Count);
        if (bins < 1 || !series.X.All(double.IsFinite))
        {
            return;
        }

        string floor = N(Math.Min(area.PixelY(0), area.Height + 2));
        var steps = Enumerable.Range(0, bins).Select(i => $"V{(area.Y.Holds(series.Y[i]) ? N(Y(i)) : floor)}H{N(X(i + 1))}");
        string outline = $"M{N(X(0))} {floor}{string.Concat(steps)}V{floor}";
        svg.Path(outline, $"fill=\"{pen.Color}\" fill-opacity=\".15\"");
        svg.Path(outline, pen.Stroke(SeriesStyle.Histogram));
    }

    /// <summary>The more points there are, the smaller their markers; in a crowd, opacity shows how many share a spot.</summary>
    private void DrawPoints()
    {
        int crowd = count <= 60 ? count : Math.Max(count, area.Points);
        double radius = crowd switch { <= 60 => 3.5, <= 400 => 2.4, <= 4000 => 1.7, _ => 1.5 };
        double cell = crowd switch { <= 400 => 0.1, <= 4000 => 1, <= 20_000 => 2, _ => 3 };
        bool isCrowd = crowd > 400 && series.Values is null;
        string marker = pen.Marker(radius);
        string Place(double pixels) => N(cell > 1 ? Math.Round(pixels) : pixels);
        var spots = Visible().GroupBy(i => (int)Math.Round(X(i) / cell) * 100_000 + (int)Math.Round(Y(i) / cell));
        var layers = spots.GroupBy(spot => isCrowd ? Math.Min(spot.Count(), 4) : StepOf(spot.Last()));
        foreach (var layer in layers.OrderBy(layer => layer.Key))
        {
            svg.Path(
                string.Concat(layer.Select(spot => $"M{Place(X(spot.Last()))} {Place(Y(spot.Last()))}{marker}")),
                isCrowd ? $"{Fill(-1)} fill-opacity=\"{N(0.6 + 0.1 * layer.Key)}\"" : Fill(layer.Key));
        }
    }

    private void DrawCells()
    {
        int[] cells = [.. Visible().Where(i => StepOf(i) >= 0)];
        double width = PlotArea.Spacing(cells.Select(X)) is > 0 and double dx ? dx + 0.2 : area.Width;
        double height = PlotArea.Spacing(cells.Select(Y)) is > 0 and double dy ? dy + 0.2 : area.Height;
        string outline = $"h{N(width)}v{N(height)}h{N(-width)}z";
        foreach (var layer in cells.GroupBy(StepOf))
        {
            svg.Path(
                string.Concat(layer.Select(i => $"M{N(X(i) - width / 2)} {N(Y(i) - height / 2)}{outline}")),
                $"{Fill(layer.Key)} shape-rendering=\"crispEdges\"");
        }
    }
}
