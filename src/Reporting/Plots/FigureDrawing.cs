using static Precession.Reporting.Plots.Svg;

namespace Precession.Reporting.Plots;

/// <summary>Lays out a figure's legend and panels as one SVG image.</summary>
internal static class FigureDrawing
{
    public static string ToSvg(Figure figure)
    {
        int columns = Math.Max(1, Math.Min(figure.Columns, figure.Panels.Count));
        double width = columns == 1 ? 720 : 960;
        double panelHeight = columns switch { 1 => figure.Panels.Count == 1 ? 420 : 260, 2 => 330, 3 => 260, _ => 220 };

        var svg = new Svg();
        var legend = new Legend(figure);
        double top = legend.Draw(svg, 60, width - 10);
        foreach (var (i, panel) in figure.Panels.Index().Where(each => each.Item is not { X.Name: "", Y.Name: "", Series: [] }))
        {
            svg.Add($"""<g transform="translate({N(i % columns * width / columns)} {N(top + i / columns * panelHeight)})">""");
            new PanelDrawing(svg, panel, width / columns, panelHeight).Draw(legend);
            svg.Add("</g>");
        }

        double height = top + (figure.Panels.Count + columns - 1) / columns * panelHeight;
        return $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{N(width)}" height="{N(height)}" viewBox="0 0 {N(width)} {N(height)}"
             role="img" font-family="Helvetica, Arial, 'Liberation Sans', 'DejaVu Sans', sans-serif" font-size="12" fill="{Ink}">
            <desc>{Markup.Escape(figure.Caption)}</desc>
            <rect width="{N(width)}" height="{N(height)}" fill="#fff"/>
            {svg}</svg>

            """;
    }
}
