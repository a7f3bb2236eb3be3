using static Precession.Reporting.Text.Markup;

namespace Precession.Reporting.Published;

/// <summary>The comparisons with one source, with a row for each case and a column for each statistic.</summary>
internal sealed class ComparisonTable(string source, IReadOnlyList<Comparison> comparisons)
{
    private readonly string[] cases = [.. comparisons.Select(entry => entry.Published.Case).Distinct()];
    private readonly PublishedValue[] columns = [.. comparisons.Select(entry => entry.Published).DistinctBy(p => p.Statistic)];

    public string Caption => CaptionWith("above the published one", "▲ and ▼ mark");

    public static string Tally(IReadOnlyList<Comparison> comparisons)
    {
        int Count(Verdict verdict) => comparisons.Count(entry => entry.Verdict == verdict);
        string Remark(Verdict verdict, string text) => Count(verdict) == 0 ? "" : $" Another {Count(verdict)} {text}.";
        return $"Of {comparisons.Count} published values {Count(Verdict.Agrees)} agree; this run is higher in "
            + $"{Count(Verdict.Higher)} and lower in {Count(Verdict.Lower)}."
            + Remark(Verdict.NotJudged, "cannot be judged, for want of an error")
            + Remark(Verdict.NotMeasured, "had no match among the run's statistics");
    }

    public string ToHtml()
    {
        string head = string.Concat(columns.Select(column => $"<th>{Html(column.Label)}</th>"));
        var rows = cases.Select(name =>
            $"<tr><td class=\"text\">{Html(name)}</td>{string.Concat(Row(name).Select(HtmlCell))}</tr>\n");
        return $"<thead><tr><th class=\"text\">Case</th>{head}</tr></thead><tbody>\n{string.Concat(rows)}</tbody>";
    }

    public Table ForPrint() => new(
        "",
        CaptionWith("before the published one in brackets", "An asterisk marks"),
        [new("Case"), .. columns.Select(column => new Column(column.Label))],
        [.. cases.Select(IReadOnlyList<Cell> (name) => [name, .. Row(name).Select(PrintedCell)])]);

    public Table ForScripts() => new(
        "",
        "",
        [
            new("case"), new("statistic"), new("measured"), new("measured_error"),
            new("published"), new("published_error"), new("printed"), new("verdict"),
        ],
        [.. comparisons.Select(IReadOnlyList<Cell> (entry) =>
        [
            entry.Published.Case, entry.Published.Statistic,
            entry.Measured?.Value ?? double.NaN, entry.Measured?.Error ?? double.NaN,
            entry.Published.Value, entry.PublishedError, entry.Published.Printed, entry.VerdictText,
        ])]);

    private static string HtmlCell(Comparison? entry)
    {
        string mark = entry?.Verdict switch { Verdict.Higher => "▲ ", Verdict.Lower => "▼ ", _ => "" };
        return entry is null
            ? "<td></td>"
            : $"<td{(mark == "" ? "" : " class=\"differs\"")}>{mark}{MeasuredText(entry)}"
                + $"<span class=\"published\">{Escape(PublishedText(entry.Published))}</span></td>";
    }

    private static Cell PrintedCell(Comparison? entry) => entry is null
        ? ""
        : $"{MeasuredText(entry)}{(entry.Verdict is Verdict.Higher or Verdict.Lower ? "*" : "")} "
            + $"({PublishedText(entry.Published)})";

    private static string PublishedText(PublishedValue published) =>
        published.Printed.Replace(">=", "≥").Replace("<=", "≤").Replace('-', '−');

    /// <summary>Shows the digits that were published, and more where the error or a bound calls for them.</summary>
    private static string MeasuredText(Comparison entry)
    {
        if (entry.Measured is not { } measured)
        {
            return "not measured";
        }

        int printed = entry.Published.Decimals;
        double error = entry.MeasuredError;
        int wanted = error > Math.Pow(10, -printed - 2) ? -(int)Math.Floor(Math.Log10(error)) : printed;
        int decimals = Math.Max(0, Math.Max(wanted, printed));
        decimals += entry.Published.IsLowerBound || entry.Published.IsUpperBound ? 1 : 0;
        string format = decimals > 8 ? "G3" : $"F{decimals}";
        string Text(double value) => value.ToString(format, CultureInfo.InvariantCulture).Replace('-', '−');
        return Text(error) == Text(0) ? Text(measured.Value) : $"{Text(measured.Value)} ± {Text(error)}";
    }

    private string CaptionWith(string place, string marks) =>
        $"Comparison with {(source == "" ? "published values" : source.TrimEnd('.'))}. This run's value, with any standard "
        + $"error, stands {place}. {marks} a difference of more than {Comparison.Rule}. {Tally(comparisons)}";

    private IEnumerable<Comparison?> Row(string name) => columns.Select(column =>
        comparisons.FirstOrDefault(entry => entry.Published.Case == name && entry.Published.Statistic == column.Statistic));
}
