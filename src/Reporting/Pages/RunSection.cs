using static Precession.Reporting.Text.Markup;

namespace Precession.Reporting.Pages;

/// <summary>The HTML that tells of one run: alone on its page, or as a numbered section of a suite.</summary>
/// <param name="report">What to tell.</param>
/// <param name="exhibits">Its figures and tables.</param>
/// <param name="link">The path from the page to the run's folder: empty, or ending in a slash.</param>
/// <param name="number">What leads the numbers of its tables and figures, such as <c>2.</c> in a suite.</param>
internal sealed class RunSection(Report report, Exhibits exhibits, string link = "", string number = "")
{
    /// <summary>Longer tables and lists of notices are cut short on the page; their files are whole.</summary>
    private const int MostRows = 200;

    private readonly StringBuilder html = new();
    private int tables, figures;

    public string ToHtml()
    {
        var run = report.Run;
        Add(Page.Paragraphs(run.Description));
        Add($"""<p class="facts">Study {Escape(run.Study)}, seed {Count(run.Seed)}, {Count(run.Items)} items.</p>""");
        AddFailures(run);
        AddNotices(run.Notices);
        foreach (string finding in report.Summary.Findings)
        {
            Add(Page.Paragraphs(finding));
        }

        foreach (var (stem, table) in exhibits.Tables.Take(1))
        {
            AddTable(stem, table);
        }

        foreach (var (stem, comparison) in exhibits.Comparisons)
        {
            AddTable(stem, comparison.Caption, comparison.ToHtml());
        }

        foreach (var (stem, figure) in exhibits.Figures)
        {
            string caption = Caption("Figure", ++figures, figure.Caption, Link("figures", stem, "svg", "SVG"));
            Add($"<figure>\n{figure.Svg}{caption}</figure>");
        }

        foreach (var (stem, table) in exhibits.Tables.Skip(1))
        {
            AddTable(stem, table);
        }

        AddPapers(run.Papers);
        AddProvenance(run);
        return html.ToString();
    }

    private static string Count(long count) => count.ToString(CultureInfo.InvariantCulture);

    private void Add(string line) => html.Append(line).Append('\n');

    private void AddFailures(RunDescription run)
    {
        if (run.Failed != 0)
        {
            AddList("warning", $"{Count(run.Failed)} of {Count(run.Items)} items failed and are left out.",
                run.FirstFailures.Select(failure => $"{failure.Case} {failure.Id}: {failure.Message}".Trim()));
        }
    }

    private void AddNotices(IReadOnlyList<string> notices)
    {
        if (notices.Count > 0)
        {
            string cut = notices.Count > MostRows ? $" (the first {MostRows} of {notices.Count}; summary.json has all)" : "";
            AddList("warning", $"Notices{cut}:", notices.Take(MostRows));
        }
    }

    private void AddPapers(IReadOnlyList<Paper> papers)
    {
        if (papers.Count > 0)
        {
            AddList("facts", "If you publish these results, please cite the papers behind them:", papers.Select(Citation));
        }
    }

    private static string Citation(Paper paper) =>
        $"{paper.Reference}{(paper.Arxiv is null ? "" : $", arXiv:{paper.Arxiv}")} ({string.Join(", ", paper.Plugins)})";

    private void AddList(string style, string heading, IEnumerable<string> items)
    {
        Add($"""<div class="{style}"><p>{heading}</p><ul>""");
        foreach (string item in items)
        {
            Add($"<li>{Escape(item)}</li>");
        }

        Add("</ul></div>");
    }

    private void AddTable(string stem, Table table)
    {
        string[] alignment = [.. table.Columns.Select((_, i) => TableFiles.IsText(table, i) ? " class=\"text\"" : "")];
        string Line(string tag, IEnumerable<string> cells) =>
            $"<tr>{string.Concat(cells.Select((cell, i) => $"<{tag}{alignment[i]}>{Html(cell)}</{tag}>"))}</tr>\n";

        string head = Line("th", table.Columns.Select(column => column.Heading));
        string body = string.Concat(table.Rows.Take(MostRows).Select(row => Line("td", row.Zip(table.Columns, CellText.Of))));
        string cut = table.Rows.Count > MostRows ? $" The first {MostRows} of {table.Rows.Count} rows are shown." : "";
        AddTable(stem, table.Caption + cut, $"<thead>{head}</thead><tbody>\n{body}</tbody>");
    }

    private void AddTable(string stem, string caption, string rows)
    {
        string links = $"{Link("tables", stem, "csv", "CSV")} {Link("tables", stem, "tex", "LaTeX")}";
        Add($"""<figure>{Caption("Table", ++tables, caption, links)}<div class="scroll"><table>{rows}</table></div></figure>""");
    }

    private string Caption(string kind, int index, string text, string links) =>
        $"""<figcaption><b>{kind} {number}{index}.</b> {Html(text)} <span class="files">{links}</span></figcaption>""";

    private string Link(string folder, string stem, string extension, string text) =>
        $"""<a href="{link}{folder}/{Uri.EscapeDataString(stem)}.{extension}">{text}</a>""";

    private void AddProvenance(RunDescription run)
    {
        string plugins = string.Join("; ", run.Plugins.Select(plugin => $"{plugin.Kind} {plugin.Name} {plugin.Version}"));
        Add("<details><summary>The experiment and its plugins</summary>");
        Add($"<p>{Escape(plugins)}</p>\n<pre>{Escape(run.ResolvedYaml)}</pre></details>");
    }
}
