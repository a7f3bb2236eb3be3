using static Precession.Reporting.Text.Markup;

namespace Precession.Reporting.Pages;

/// <summary>The report of a suite: a list of contents, then a section for each experiment.</summary>
internal static class SuitePage
{
    public static void Write(string folder, SuiteReport suite)
    {
        List<string> contents = [], sections = [];
        foreach (var (index, subfolder) in suite.Subfolders.Index())
        {
            string number = $"{index + 1}", path = Path.Combine(folder, subfolder);
            var report = SummaryFile.ExistsIn(path) ? SummaryFile.ReadReport(path) : null;
            string title = Html(report?.Run.Title ?? subfolder);
            string link = string.Concat(subfolder.Split('/', '\\').Select(part => Uri.EscapeDataString(part) + "/"));
            string body = report is null
                ? "<p class=\"warning\">This experiment has not finished. Run the suite again to complete it.</p>\n"
                : new RunSection(report, new Exhibits(report), link, number + ".").ToHtml();
            contents.Add($"<li><a href=\"#part-{number}\">{title}</a>{Status(report)}</li>\n");
            sections.Add($"<section id=\"part-{number}\"><h2>{number}. {title}</h2>\n{body}</section>\n");
        }

        string navigation = $"<nav><ol>\n{string.Concat(contents)}</ol></nav>\n";
        Page.Write(folder, suite.Title, Page.Paragraphs(suite.Description) + navigation + string.Concat(sections));
    }

    private static string Status(Report? report) => report switch
    {
        null => " (not finished)",
        { Published.Count: > 0 } => $" <span class=\"facts\">{ComparisonTable.Tally(report.Comparisons)}</span>",
        _ => "",
    };
}
