using static Precession.Reporting.Text.Markup;

namespace Precession.Reporting.Pages;

/// <summary><c>report.html</c>: one file with no script, which loads nothing else.</summary>
internal static class Page
{
    public static void Write(string folder, string title, string body) =>
        AtomicFile.Write(Path.Combine(folder, "report.html"), Document(title, body));

    private static string Document(string title, string body) => $"""
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>{Escape(title)}</title>
        <style>
        {Style()}</style>
        </head>
        <body>
        <h1>{Html(title)}</h1>
        {body}</body>
        </html>

        """;

    public static string Paragraphs(string text) => string.Concat(text.ReplaceLineEndings("\n")
        .Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(paragraph => $"<p>{Html(paragraph)}</p>\n"));

    private static string Style()
    {
        using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd();
    }
}
