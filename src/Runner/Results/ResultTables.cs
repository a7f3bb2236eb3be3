using Precession.Formats;

namespace Precession.Runner.Results;

/// <summary>
/// A finished journal as CSV tables: the results, the side tables and the failures. One pass finds each table's columns, which
/// are the union of its rows', and another writes it, so that no table is held in memory.
/// </summary>
internal sealed class ResultTables
{
    /// <summary>Reading an item of so many rows anew for each table would take seconds, so the latest such one is kept.</summary>
    private const int ManyRows = 1000;

    private readonly Journal journal;
    private readonly int slots;
    private readonly Row inputs = new() { ["id"] = default, ["case"] = default };
    private readonly Row outputs = new();
    private readonly Row failures = new() { ["id"] = default, ["case"] = default };
    private readonly Dictionary<string, Row> sideTables = [];
    private readonly Dictionary<string, (int First, int Count)> caseSlots = [];
    private readonly OrderedDictionary<string, IEnumerable<Row>> found = [];
    private readonly NoticeList notices = new();
    private Kept? kept;

    /// <param name="journal">The finished items.</param>
    /// <param name="slots">How many of its slots are in use.</param>
    /// <param name="cases">The cases, in order, each with the rows that its stages found.</param>
    public ResultTables(Journal journal, int slots, IEnumerable<(string Name, IEnumerable<Row> Found)> cases)
    {
        (this.journal, this.slots) = (journal, slots);
        for (int slot = 0; slot < slots; slot++)
        {
            Survey(Read(slot), slot);
        }

        foreach (var (name, rows) in cases)
        {
            found[name] = rows;
            Survey(rows);
        }

        Items = caseSlots.Count > 0 ? Items : slots;
    }

    /// <summary>The items of the results, and those of stages that failed; or all, if the stages did all the work.</summary>
    public int Items { get; private set; }

    public int Failed { get; private set; }

    public IEnumerable<FailedItem> Failures => FailedResults.Select(item => new FailedItem(item.Case, item.Id, item.Failure!));

    /// <summary>The names of the files that the items attached.</summary>
    public IEnumerable<string> Files =>
        ReadRange(0, slots).SelectMany(item => item.Files, (_, file) => file.Name).Distinct();

    public IEnumerable<string> SideTables => sideTables.Keys;

    /// <summary>The notices of the items, in their order.</summary>
    public IReadOnlyList<string> Notices => notices.All;

    private IEnumerable<ItemResult> FailedResults =>
        Enumerable.Range(0, slots).Where(journal.HasFailed).Select(slot => journal.Read(slot)!);

    public IEnumerable<Row> RowsOf(string caseName)
    {
        var (first, count) = caseSlots.GetValueOrDefault(caseName);
        return ReadRange(first, count).SelectMany(result => result.Rows)
            .Concat(found[caseName].Where(row => row.Cells.Any(pair => pair.Value != default)));
    }

    /// <summary>The rows of a side table or of the results, each with its case.</summary>
    public IEnumerable<(string Case, Row Row)> RowsIn(string? table) =>
        from caseName in found.Keys from row in RowsOf(caseName) where row.Table == table select (caseName, row);

    public void Write(RunFolder folder)
    {
        foreach (var (table, columns) in sideTables)
        {
            Write(folder.PathOfStudyFile($"{table}.csv"), ColumnsOf(columns), RowsIn(table));
        }

        if (Failed > 0)
        {
            var failed = FailedResults.Select(result => (result.Case, FailureRow(result)));
            Write(folder.PathOf(RunFolder.FailuresFileName), ColumnsOf(failures), failed);
        }
        else
        {
            File.Delete(folder.PathOf(RunFolder.FailuresFileName));
        }

        Write(folder.PathOf(RunFolder.ResultsFileName), ColumnsOf(inputs, outputs), RowsIn(null));
    }

    private IEnumerable<ItemResult> ReadRange(int first, int count) => Enumerable.Range(first, count).Select(Read);

    private ItemResult Read(int slot)
    {
        var result = kept is { } latest && latest.Slot == slot ? latest.Result : journal.Read(slot)!;
        kept = result.Outputs.Count >= ManyRows ? new(slot, result) : kept;
        return result;
    }

    private void Survey(ItemResult result, int slot)
    {
        Items += result.Stage is null || result.Failure is not null ? 1 : 0;
        if (result.Failure is not null)
        {
            failures.Fill(FailureRow(result).Cells);
            Failed++;
        }

        if (result.Stage is null)
        {
            caseSlots[result.Case] = caseSlots.TryGetValue(result.Case, out var span) ? (span.First, span.Count + 1) : (slot, 1);
            inputs.Fill(result.Inputs.Cells);
            Survey(result.Outputs);
        }

        foreach (string notice in result.Notices)
        {
            notices.Add(notice);
        }
    }

    private void Survey(IEnumerable<Row> rows)
    {
        foreach (var row in rows)
        {
            (row.Table is null ? outputs : SideTable(row.Table)).Fill(row.Cells);
        }
    }

    private Row SideTable(string name) =>
        sideTables.GetValueOrDefault(name) ?? (sideTables[name] = new() { ["id"] = default, ["case"] = default });

    private static Row FailureRow(ItemResult result)
    {
        var row = new Row { ["id"] = result.Id, ["case"] = result.Case, ["reason"] = result.Failure };
        if (result.Stage is not null)
        {
            row["stage"] = result.Stage;
        }

        return row.Fill(result.Inputs.Cells.Where(input => row[input.Key] == default));
    }

    // A table's columns are those of a row that all its rows were laid over.
    private static string[] ColumnsOf(params Row[] rows) =>
        [.. rows.SelectMany(row => row.Cells, (_, pair) => pair.Key).Distinct()];

    private static void Write(string path, string[] columns, IEnumerable<(string, Row)> rows) => Disk.WriteText(path, writer =>
    {
        var csv = new CsvWriter(writer);
        csv.WriteRow(columns.Select(column => (Cell)column));
        foreach (var (caseName, row) in rows)
        {
            csv.WriteRow(columns.Select(column => column == "case" ? (Cell)caseName : row[column]));
        }
    });

    private sealed record Kept(int Slot, ItemResult Result);
}
