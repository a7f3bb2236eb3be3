namespace Precession.Reporting.Tables;

/// <summary>A table as a LaTeX float that needs no package.</summary>
internal static class Latex
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";

    private const string GreekNames = "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma "
        + "tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega";

    /// <summary>About what fits on a page in small type: characters across, and rows down.</summary>
    private const int PageWidth = 88, PageRows = 44;

    /// <summary>A table too wide for the page is set in blocks, and one too long in several floats.</summary>
    public static string Of(Table table)
    {
        var blocks = ColumnBlocks(table);
        var parts = table.Rows.Chunk(Math.Max(1, PageRows / blocks.Count - 1)).DefaultIfEmpty([]);
        return string.Concat(parts.Select((rows, part) => $$"""
            \begin{table}
            \centering\footnotesize
            {{(part == 0 ? $"\\caption{{{Text(table.Caption)}}}" : "(continued)\\par")}}
            {{string.Join("\\par\\medskip\n", blocks.Select(columns => Tabular(table, columns, rows)))}}\end{table}

            """));
    }

    /// <summary>Every block starts with the first column, which names the rows.</summary>
    private static List<List<int>> ColumnBlocks(Table table)
    {
        int[] widths = [.. table.Columns.Select((column, i) => 3 + table.Rows.Where(row => i < row.Count)
            .Select(row => CellText.Of(row[i], column).Length).Append(column.Heading.Length).Max())];
        List<List<int>> blocks = [[]];
        for (int i = 0; i < widths.Length; i++)
        {
            if (blocks[^1].Count > 1 && blocks[^1].Sum(column => widths[column]) + widths[i] > PageWidth)
            {
                blocks.Add([0]);
            }

            blocks[^1].Add(i);
        }

        return blocks;
    }

    private static string Tabular(Table table, List<int> columns, IReadOnlyList<Cell>[] rows)
    {
        string alignment = string.Concat(columns.Select(i => TableFiles.IsText(table, i) ? 'l' : 'r'));
        string head = Line(columns.Select(i => Text(table.Columns[i].Heading)));
        var body = rows.Select(row => Line(columns.Select(i => Entry(row.ElementAtOrDefault(i), table.Columns[i]))));
        return $"\\begin{{tabular}}{{{alignment}}}\n\\hline\n{head}\\hline\n{string.Concat(body)}\\hline\n\\end{{tabular}}\n";
    }

    private static string Line(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\\\\n";

    private static string Entry(Cell cell, Column column) =>
        Text(cell.Number is null ? cell.ToString() : CellText.Of(cell, column).Replace('-', '−'));

    private static string Text(string text) => Subscripts.Render(text, Escape, index => $"$_{{\\mathrm{{{index}}}}}$");

    private static string Escape(string text) => string.Concat(text.Replace("L̂", "\uE000").Select(Escape));

    private static string Escape(char letter) => letter switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        '[' or ']' or '*' => $"{{{letter}}}", // After \\ these would be read as its arguments.
        '\\' => "\\textbackslash{}",
        '~' => "\\textasciitilde{}",
        '^' => "\\textasciicircum{}",
        < ' ' => " ",
        _ => MathSymbol(letter) is { } symbol ? $"${symbol}$" : letter.ToString(),
    };

    private static string? MathSymbol(char letter) => letter switch
    {
        '<' or '>' or '|' => letter.ToString(),
        '−' => "-",
        '≥' => "\\geq",
        '≤' => "\\leq",
        '≈' => "\\approx",
        '±' => "\\pm",
        '×' => "\\times",
        '·' => "\\cdot",
        '∞' => "\\infty",
        '→' => "\\to",
        '√' => "\\surd",
        '⟨' => "\\langle",
        '⟩' => "\\rangle",
        'µ' => "\\mu",
        'ℳ' => "\\mathcal{M}",
        '☉' or '⊙' => "{}_\\odot",
        '°' => "{}^\\circ",
        '⁻' => "{}^-",
        'Ĵ' => "\\hat J",
        'Ŝ' => "\\hat S",
        '\uE000' => "\\hat L", // Unicode has no single character for it.
        >= '₀' and <= '₉' => string.Create(CultureInfo.InvariantCulture, $"{{}}_{letter - '₀'}"),
        _ when Ticks.Superscripts.IndexOf(letter) is >= 0 and int digit =>
            string.Create(CultureInfo.InvariantCulture, $"{{}}^{digit}"),
        _ when GreekLetters.IndexOf(letter) is >= 0 and int index => "\\" + GreekNames.Split(' ')[index],
        _ => null,
    };
}
