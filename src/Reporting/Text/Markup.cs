namespace Precession.Reporting.Text;

/// <summary>Plain text as HTML or SVG.</summary>
internal static class Markup
{
    public static string Html(string text) => Render(text, index => $"<sub>{index}</sub>");

    /// <summary>Editors ignore <c>baseline-shift</c>, so the baseline moves down, and up again on an empty space.</summary>
    public static string Svg(string text) =>
        Render(text, index => $"""<tspan dy="3" font-size="75%">{index}</tspan><tspan dy="-3">&#8203;</tspan>""");

    public static string Escape(string text)
    {
        var safe = new StringBuilder(text.Length);
        foreach (Rune letter in text.EnumerateRunes())
        {
            safe.Append(letter.Value switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                (< ' ' and not ('\n' or '\t')) or 0xFFFE or 0xFFFF => " ", // XML forbids these.
                _ => letter.ToString(),
            });
        }

        return safe.ToString();
    }

    private static string Render(string text, Func<string, string> subscript) =>
        Subscripts.Render(text, plain => Escape(plain).Replace("M☉", "M" + subscript("☉")), subscript);
}
