using Precession.Formats;

namespace Precession.Reporting.Published;

/// <summary>Reads a table of published values.</summary>
internal static class PublishedFile
{
    private static readonly string[] KnownColumns =
        ["case", "statistic", "value", "error", "tolerance", "label", "source", "note"];

    public static IReadOnlyList<PublishedValue> Read(string path)
    {
        using var table = TableReader.Open(path, "statistic", "value");
        static bool IsUnknown(string name) => name != "" && !KnownColumns.Any(known => ColumnName.Same(name, known));
        if (table.Columns.FirstOrDefault(IsUnknown) is { } odd)
        {
            throw new InputException(
                $"{path}: unknown column '{odd}'. Rename or remove it. The columns are {string.Join(", ", KnownColumns)}.");
        }

        List<PublishedValue> values = [];
        HashSet<string> seen = [];
        while (table.Read())
        {
            var value = ReadRow(table);
            values.Add(seen.Add($"{value.Source}\n{value.Case}\n{value.Statistic}")
                ? value
                : throw table.Error($"'{value.Statistic}' is given twice for this case and source. Remove one of the rows."));
        }

        return values.Count > 0 ? values : throw new InputException($"{path}: has no rows. Add a row for each published value.");
    }

    private static PublishedValue ReadRow(TableReader table)
    {
        string Text(string column) => table.IndexOf(column) is >= 0 and int index ? table.Text(index) : "";
        double Size(string column) => (Text(column) == "" ? 0 : table.Number(table.IndexOf(column))) is >= 0 and double size
            ? size
            : throw table.Error($"{column} is negative. Give its size.");

        string statistic = Text("statistic"), printed = Text("value"), label = Text("label");
        string error = Text("error").ToUpperInvariant();
        var value = new PublishedValue(
            Text("case"),
            statistic,
            printed.Replace(',', '.'),
            error is "SAME" or "UNKNOWN" ? null : Size("error"),
            Size("tolerance"),
            label == "" ? statistic : label,
            Text("source"))
        {
            IsJudged = error != "UNKNOWN",
        };

        if (statistic == "")
        {
            throw table.Error("the statistic is empty. Give its name as in summary.json, such as mean_ff.");
        }

        if (printed.Split(',') is [[.., _] whole, { Length: 3 }] && whole.Any(digit => digit is >= '1' and <= '9'))
        {
            throw table.Error($"the comma in '{printed}' may group thousands or mark decimals. Remove it, or use a point.");
        }

        return double.IsFinite(value.Value)
            ? value
            : throw table.Error($"the value '{printed}' is not a number. Write it like 0.74, or like >=0.99 for a bound.");
    }
}
