using static Precession.Reporting.Plots.Svg;

namespace Precession.Reporting.Plots;

/// <summary>Gives each label of a figure its pen, and lists the labels above the panels, where they hide no data.</summary>
internal sealed class Legend
{
    private const double RowHeight = 18, SampleWidth = 28;

    private readonly OrderedDictionary<string, Pen> pens = [];
    private readonly Series[] labelled;

    public Legend(Figure figure)
    {
        labelled = [.. figure.Panels.SelectMany(panel => panel.Series).Where(series => series.Label != "")];
        foreach (var series in labelled)
        {
            pens.TryAdd(series.Label, new(pens.Values.Count(pen => pen.IsGuide == series.IsGuide), series.IsGuide));
        }

        MarksLines = labelled.Where(series => IsSolid(series) && !series.IsGuide).DistinctBy(series => series.Label).Count() > 1;
    }

    /// <summary>Whether solid lines carry a few markers, because colour alone would have to tell them apart.</summary>
    public bool MarksLines { get; }

    public Pen PenFor(Series series, Pen? previous) =>
        pens.GetValueOrDefault(series.Label) ?? (previous?.IsGuide == series.IsGuide ? previous : new(0, series.IsGuide));

    /// <summary>Draws the entries in rows between two edges, and returns the height taken.</summary>
    public double Draw(Svg svg, double left, double right)
    {
        (double x, double y) = (left, RowHeight);
        foreach (var (label, pen) in pens)
        {
            double width = SampleWidth + 6 + WidthOf(label);
            if (x > left && x + width > right)
            {
                (x, y) = (left, y + RowHeight);
            }

            foreach (var series in labelled.Where(series => series.Label == label).DistinctBy(series => series.Style))
            {
                DrawSample(svg, series, pen, x, y - 4);
            }

            svg.Text(x + SampleWidth + 6, y, label, "start");
            x += width + 14;
        }

        return pens.Count == 0 ? 0 : y + 4;
    }

    private static bool IsSolid(Series series) => series.Style == SeriesStyle.Line;

    private void DrawSample(Svg svg, Series series, Pen pen, double x, double y)
    {
        bool isPoints = series.Style is SeriesStyle.Points or SeriesStyle.Map;
        if (!isPoints)
        {
            svg.Path($"M{N(x)} {N(y)}h{N(SampleWidth)}", pen.Stroke(series.Style));
        }

        if (isPoints || (IsSolid(series) && MarksLines && !pen.IsGuide))
        {
            string fill = series.Values is null ? pen.Fill : $"fill=\"{Pen.Shade(0.5)}\"";
            svg.Path($"M{N(x + SampleWidth / 2)} {N(y)}{pen.Marker(3.5)}", fill);
        }
    }
}
