using Spectre.Console;

namespace Precession.Host.Terminal;

/// <summary>Prints a summary's first table and its findings on standard output.</summary>
internal static class SummaryPrinter
{
    private const int MostRows = 40;

    public static void Print(Summary summary)
    {
        if (summary.Tables is [{ Columns.Count: > 0 } table, ..])
        {
            Print(table);
        }

        foreach (string finding in summary.Findings)
        {
            Console.WriteLine(Spelling.Printable(finding));
        }
    }

    private static void Print(Table table)
    {
        string[][] lines =
        [
            [.. table.Columns.Select(column => Spelling.Printable(column.Heading))],
            .. table.Rows.Take(MostRows).Select(row => table.Columns.Select((column, i) =>
                Spelling.Printable(CellText.Of(row.ElementAtOrDefault(i), column))).ToArray()),
        ];
        bool[] isText = [.. table.Columns.Select((_, i) => table.Rows.All(row => row.ElementAtOrDefault(i).Number is null))];
        if (Console.IsOutputRedirected)
        {
            PrintPlain(lines, isText);
        }
        else
        {
            PrintRuled(lines, isText);
        }

        if (table.Rows.Count > MostRows)
        {
            Console.WriteLine($"The report has {Wording.Count(table.Rows.Count - MostRows, "more row")}.");
        }
    }

    private static void PrintPlain(string[][] lines, bool[] isText)
    {
        int[] widths = [.. isText.Select((_, i) => lines.Max(line => line[i].Length))];
        foreach (string[] line in lines)
        {
            var cells = line.Select((cell, i) => isText[i] ? cell.PadRight(widths[i]) : cell.PadLeft(widths[i]));
            Console.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }

    private static void PrintRuled(string[][] lines, bool[] isText)
    {
        var table = new Spectre.Console.Table().RoundedBorder();
        foreach (var (heading, alignsLeft) in lines[0].Zip(isText))
        {
            var column = new TableColumn($"[bold]{heading.EscapeMarkup()}[/]");
            table.AddColumn(alignsLeft ? column : column.RightAligned());
        }

        foreach (string[] line in lines.Skip(1))
        {
            table.AddRow(line.Select(cell => cell.EscapeMarkup()).ToArray());
        }

        AnsiConsole.Write(table);
    }
}
