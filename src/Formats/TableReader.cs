using System.Text;

namespace Precession.Formats;

/// <summary>
/// Streams a text table as people save it: any common delimiter and encoding, gzip, decimal commas, Fortran exponents,
/// comments, blank rows and a title. Every fault is an <see cref="InputException"/> with the file, the line and a cure.
/// </summary>
public sealed class TableReader : IDisposable
{
    private const int MaxMegabytes = 1024, SampledLines = 500;

    private readonly string path;
    private readonly IEnumerator<TextLine> lines;
    private readonly Queue<TextLine> sample = [];
    private readonly TableLayout layout;
    private readonly DecimalMark decimalMark;
    private string[] cells = [];

    private TableReader(string path, IEnumerator<TextLine> lines, IReadOnlyList<string> names, IReadOnlyList<string> suggested)
    {
        (this.path, this.lines) = (path, lines);
        List<TextLine> head = [];
        while (head.Count < SampledLines && lines.MoveNext())
        {
            head.Add(lines.Current);
        }

        layout = (names.Count > 0 ? TableLayout.WithHeader(head, names) : TableLayout.OfNumbers(head))
            ?? throw new InputException($"{path}: {NoTable(head, suggested)}");
        Line = Math.Max(1, layout.Start);
        head.Skip(layout.Start).ToList().ForEach(sample.Enqueue);
        decimalMark = new DecimalMark(commaIsProven: layout.Delimiter == Delimiter.Semicolon
            || sample.Any(line => line.HasContent && layout.Cells(line.Text).Any(DecimalMark.ProvesComma)));
        Columns = [.. layout.Header.Select(FormulaGuard.Remove)];
    }

    /// <summary>The names of the columns as the file spells them; none if it has no header.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The number of columns.</summary>
    public int Width => layout.Width;

    /// <summary>The line on which the current row starts, counted from 1.</summary>
    public int Line { get; private set; }

    /// <summary>Opens a table, before its first row.</summary>
    /// <param name="path">The file.</param>
    /// <param name="required">The columns that its header must name; none for a table of numbers that may lack a header.</param>
    public static TableReader Open(string path, params IReadOnlyList<string> required) => Open(path, required, required);

    /// <summary>Opens a table whose columns may go by several names, before its first row.</summary>
    /// <param name="path">The file.</param>
    /// <param name="names">Its header has at least one of these. A message suggests the first two.</param>
    public static TableReader OpenWithAny(string path, params IReadOnlyList<string> names) => Open(path, names, []);

    /// <summary>The position of a column, counted from 0, or −1. Names are compared by <see cref="ColumnName.Same"/>.</summary>
    public int IndexOf(string column) =>
        Enumerable.Range(0, Columns.Count).Where(at => ColumnName.Same(Columns[at], column)).ToArray() switch
        {
            [] => -1,
            [int only] => only,
            _ => throw Error($"the header names {column} more than once. Remove or rename all but one."),
        };

    /// <summary>Moves to the next row; false at the end.</summary>
    public bool Read()
    {
        while (NextLine() is { } line)
        {
            if (!line.HasContent)
            {
                continue;
            }

            Line = line.Number;
            cells = layout.Cells(WholeRow(line.Text));
            if (cells.Length != Width)
            {
                throw Error($"the row has {cells.Length} cells separated by {layout.Delimiter.Name}, but the table has {Width} "
                    + "columns. Give every row one cell for each column, and quote cells that contain the delimiter.");
            }

            // Files joined end to end repeat their header.
            if (!cells.AsSpan().SequenceEqual(layout.Header))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The text in a column of the current row.</summary>
    public string Text(int column) => cells[column].Contains(TextFile.Undecodable)
        ? throw Error($"{NameOf(column)} {TextFile.UndecodableAdvice}")
        : FormulaGuard.Remove(cells[column]);

    /// <summary>The finite number in a column of the current row.</summary>
    public double Number(int column)
    {
        string cell = cells[column];
        if (!NumberText.TryParse(cell, out double number) || !double.IsFinite(number))
        {
            throw Error(cell == "" ? $"{NameOf(column)} is empty. Give it a number, or remove the row."
                : $"{NameOf(column)} is {Quote(cell)}, which is not a finite number. Write it as 1.5 or 2e-3, with no unit.");
        }

        return decimalMark.Doubt(cell) is { } doubt ? throw Error($"{NameOf(column)} is {Quote(cell)}, {doubt}") : number;
    }

    /// <summary>Whether a column of the current row holds positive infinity, as in <c>inf</c>.</summary>
    public bool IsInfinite(int column) => cells[column].TrimStart('+').ToLowerInvariant() is "inf" or "infinity" or "∞";

    /// <summary>The current row under lower-case names: numbers where cells hold them, otherwise text or nothing.</summary>
    public Row ToRow()
    {
        var row = new Row();
        for (int at = 0; at < Columns.Count; at++)
        {
            row[Columns[at].ToLowerInvariant()] =
                NumberText.IsNumber(cells[at]) ? (Cell)Number(at) : cells[at] == "" ? default : (Cell)Text(at);
        }

        return row;
    }

    /// <summary>An error at the current line, for the caller to throw.</summary>
    /// <param name="message">The cause and the cure.</param>
    public InputException Error(string message) => new($"{path}:{Line}: {message}");

    /// <inheritdoc/>
    public void Dispose() => lines.Dispose();

    private static TableReader Open(string path, IReadOnlyList<string> names, IReadOnlyList<string> required)
    {
        var lines = TextLine.Read(path, MaxMegabytes).GetEnumerator();
        try
        {
            var table = new TableReader(path, lines, names, suggested: required.Count > 0 ? required : [.. names.Take(2)]);
            table.Require(required);
            return table;
        }
        catch
        {
            lines.Dispose();
            throw;
        }
    }

    private static string Quote(string cell) => $"'{(cell.Length > 60 ? cell[..60] + "…" : cell).ReplaceLineEndings(" ")}'";

    private static string NoTable(List<TextLine> head, IReadOnlyList<string> required) =>
        head.Find(line => line.HasContent).Text is not { } first ? "the file has no rows. Check that it is the right file."
        : required.Count == 0 ? $"no row has two or more numbers; the file starts with {Quote(first)}. Check that it is a table."
        : $"no header names the columns {string.Join(", ", required)}; the file starts with {Quote(first)}. "
            + "Put these names above the rows.";

    private void Require(IReadOnlyList<string> required)
    {
        if (required.FirstOrDefault(name => IndexOf(name) < 0) is { } missing)
        {
            string? near = Columns.FirstOrDefault(found =>
                ColumnName.IsNearMiss(found, missing) && !required.Any(name => ColumnName.Same(found, name)));
            string cure = near is null ? "Add it." : $"If {Quote(near)} is meant, rename it.";
            throw Error($"the header has no column {missing}. {cure}");
        }
    }

    private string NameOf(int column) =>
        Columns.ElementAtOrDefault(column) is { Length: > 0 } name ? name : $"column {column + 1}";

    private TextLine? NextLine() => sample.TryDequeue(out var line) ? line : lines.MoveNext() ? lines.Current : null;

    private string WholeRow(string start)
    {
        if (!layout.Delimiter.EndsInQuotes(start))
        {
            return start;
        }

        var row = new StringBuilder(start);
        while (row.Length < TextLine.MaxLength && NextLine() is { } line)
        {
            row.Append('\n').Append(line.Text);
            if (line.Text.AsSpan().Count('"') % 2 == 1)
            {
                return row.ToString();
            }
        }

        throw Error("a quotation mark opens a cell that never closes. Close it, and write a mark inside a cell twice.");
    }
}
