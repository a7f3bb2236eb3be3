namespace Precession.Reporting.Plots;

/// <summary>Collects SVG elements. It uses no ids, so that any number of figures can share a page.</summary>
internal sealed class Svg
{
    public const string Ink = "#222";

    private readonly StringBuilder text = new();

    /// <summary>A coordinate, to a tenth of a pixel.</summary>
    public static string N(double pixels) => (Math.Round(pixels, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    /// <summary>A generous guess, because fonts are the viewer's and cannot be measured here.</summary>
    public static double WidthOf(string label) => 7 * label.Length;

    public void Add(string element) => text.Append(element).Append('\n');

    public void Path(string data, string attributes)
    {
        if (data != "")
        {
            Add($"""<path d="{data}" {attributes}/>""");
        }
    }

    public void Rectangle(double x, double y, double width, double height, string attributes) =>
        Add($"""<rect x="{N(x)}" y="{N(y)}" width="{N(width)}" height="{N(height)}" {attributes}/>""");

    public void Text(double x, double y, string label, string anchor = "middle", string attributes = "") =>
        Add($"""<text x="{N(x)}" y="{N(y)}" text-anchor="{anchor}" {attributes}>{Markup.Svg(label)}</text>""");

    /// <summary>A centred heading, in smaller type if it would be longer than its room.</summary>
    public void Title(double x, double y, string label, double room, bool isUpright = false) => Text(x, y, label, "middle",
        $"font-size=\"{N(Math.Clamp(13 * room / (WidthOf(label) + 1), 8, 13))}\""
        + (isUpright ? $" transform=\"rotate(-90 {N(x)} {N(y)})\"" : ""));

    public override string ToString() => text.ToString();
}
