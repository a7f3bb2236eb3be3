using Precession.Formats;

namespace Precession.Reporting.Tables;

/// <summary>A table as CSV, with every digit, and as LaTeX, with the digits shown.</summary>
internal static class TableFiles
{
    public static void Write(string stem, Table forScripts, Table forPrint)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        var csv = new CsvWriter(text);
        csv.WriteRow(forScripts.Columns.Select(Cell (column) => column.Heading));
        foreach (var row in forScripts.Rows)
        {
            csv.WriteRow(row.Select(cell => cell.Number is { } number && !double.IsFinite(number) ? default : cell));
        }

        AtomicFile.Write(stem + ".csv", text.ToString());
        AtomicFile.Write(stem + ".tex", Latex.Of(forPrint));
    }

    /// <summary>Whether a column holds only words, and so is set flush left.</summary>
    public static bool IsText(Table table, int column) =>
        table.Rows.All(row => column >= row.Count || !double.IsFinite(row[column].Number ?? double.NaN));
}
