using static Precession.Reporting.Plots.Svg;

namespace Precession.Reporting.Plots;

/// <summary>Draws one panel: its frame, axes and colour bar around its marks.</summary>
internal sealed class PanelDrawing
{
    private const double Left = 68, Bottom = 46, ColorBarRoom = 76;

    private readonly Svg svg;
    private readonly Panel panel;
    private readonly PlotArea area;
    private readonly double top;

    public PanelDrawing(Svg svg, Panel panel, double width, double height)
    {
        (this.svg, this.panel, top) = (svg, panel, panel.Title == "" ? 12 : 26);
        double right = 16 + (panel.Series.Any(series => series.Values is not null) ? ColorBarRoom : 0);
        area = PlotArea.Fit(panel, width - Left - right, height - top - Bottom);
    }

    public void Draw(Legend legend)
    {
        DrawHorizontalAxis();
        DrawVerticalAxis();

        // An inner image clips what lies outside it.
        svg.Add($"""<svg x="{N(Left)}" y="{N(top)}" width="{N(area.Width)}" height="{N(area.Height)}" overflow="hidden">""");
        Pen? pen = null;
        foreach (var series in panel.Series)
        {
            pen = legend.PenFor(series, pen);
            new SeriesDrawing(svg, area, series, pen).Draw(legend.MarksLines);
        }

        svg.Add("</svg>");
        svg.Rectangle(Left, top, area.Width, area.Height, $"fill=\"none\" stroke=\"{Ink}\"");
        if (panel.Title != "")
        {
            svg.Title(Left + area.Width / 2, top - 7, panel.Title, area.Width + 30);
        }

        if (area.Color is { } color)
        {
            DrawColorBar(color, Left + area.Width + 10);
        }
    }

    private void DrawHorizontalAxis()
    {
        var ticks = Ticks.Of(area.X, (int)Math.Clamp(area.Width / 48, 5, 10));
        double bottom = top + area.Height;
        foreach (var tick in ticks.Marks)
        {
            double x = Left + area.PixelX(tick.Value);
            svg.Path($"M{N(x)} {N(bottom)}v{(tick.Label == "" ? 2 : 5)}", $"stroke=\"{Ink}\"");
            if (tick.Label != "")
            {
                svg.Path($"M{N(x)} {N(top)}V{N(bottom)}", "stroke=\"#ececec\"");
                svg.Text(x, bottom + 17, tick.Label);
            }
        }

        svg.Title(Left + area.Width / 2, bottom + 35, ticks.Title, area.Width + 30);
    }

    private void DrawVerticalAxis()
    {
        var ticks = Ticks.Of(area.Y, (int)Math.Clamp(area.Height / 32, 5, 8));
        foreach (var tick in ticks.Marks)
        {
            double y = top + area.PixelY(tick.Value);
            svg.Path($"M{N(Left)} {N(y)}h-{(tick.Label == "" ? 2 : 5)}", $"stroke=\"{Ink}\"");
            if (tick.Label != "")
            {
                svg.Path($"M{N(Left)} {N(y)}h{N(area.Width)}", "stroke=\"#ececec\"");
                svg.Text(Left - 7, y + 4, tick.Label, "end");
            }
        }

        double labels = WidthOf(ticks.Marks.MaxBy(tick => tick.Label.Length)?.Label ?? "");
        svg.Title(Math.Max(14, Left - labels - 16), top + area.Height / 2, ticks.Title, area.Height + 40, isUpright: true);
    }

    private void DrawColorBar(Scale color, double x)
    {
        double step = area.Height / PlotArea.Shades;
        for (int i = 0; i < PlotArea.Shades; i++)
        {
            string fill = PlotArea.ShadeOf(PlotArea.Shades - 1 - i);
            svg.Rectangle(x, top + i * step, 12, step + 0.2, $"fill=\"{fill}\" shape-rendering=\"crispEdges\"");
        }

        var ticks = Ticks.Of(color, 6);
        foreach (var tick in ticks.Marks.Where(tick => tick.Label != ""))
        {
            double y = top + area.Height * (1 - color.Fraction(tick.Value));
            svg.Path($"M{N(x + 12)} {N(y)}h3", $"stroke=\"{Ink}\"");
            svg.Text(x + 17, y + 4, tick.Label, "start");
        }

        svg.Title(x + ColorBarRoom - 6, top + area.Height / 2, ticks.Title, area.Height + 40, isUpright: true);
    }
}
