using System.Xml;

namespace Precession.Foundations.Tables;

/// <summary>The injections (<c>sim_inspiral</c>) or templates (<c>sngl_inspiral</c>) of a LIGO_LW XML file.</summary>
internal sealed class XmlRows : RowSource
{
    private const string Templates = "sngl_inspiral";

    private readonly IEnumerator<string[]> rows;
    private readonly bool[] isSingle;
    private readonly string? approximant;
    private readonly List<Cell> programs = [];

    private XmlRows(string path, TableQuery query) : base(path)
    {
        OrderedDictionary<string, (string Name, string Type)[]> tables = [];
        List<string> models = [];
        foreach (var table in LigoLwTable.ReadAll(path))
        {
            tables.TryAdd(table.Name, table.Columns);
            models.AddRange(table.Name == "process_params" ? Arguments(table, "--approximant") : []);
            programs.AddRange(table.Name == "process" ? table.Rows.Select(row => (Cell)table.Text(row, "program")) : []);
        }

        string name = Table = query.Choose(
            path, tables.ToDictionary(table => table.Key, table => Array.ConvertAll(table.Value, column => column.Name)));
        string[] own = [.. tables[name].Select(column => column.Name)];

        // A bank has no column for its model, but the command that built it is on record.
        bool namesModel = own.Contains("approximant") || own.Contains("waveform");
        approximant = namesModel || models is [] ? null : string.Join(" and ", models.Distinct());
        Columns = approximant is null ? own : [.. own, "approximant"];

        // PyCBC holds such templates in single precision, so a bank is the same in XML and in HDF5.
        isSingle = [.. tables[name].Select(column => name == Templates && column.Type == "real_4")];
        rows = LigoLwTable.ReadAll(path).Where(table => table.Name == name)
            .SelectMany(table => table.Columns.SequenceEqual(tables[name]) ? table.Rows
                : throw new InputException($"{path}: the file has several {name} tables with different columns. Keep one."))
            .GetEnumerator();
    }

    public override IReadOnlyList<string> Columns { get; }

    public override string Table { get; }

    public static XmlRows Read(string path, TableQuery query) => Guard(path, () => new XmlRows(path, query));

    public override string Text(int column) => column < isSingle.Length ? rows.Current[column].Trim() : approximant!;

    // LIGO_LW leaves a value that was never set empty, where older versions wrote 0.
    public override double Number(int column) =>
        Text(column) == "" ? 0 : isSingle[column] ? Finite(column, (float)base.Number(column)) : base.Number(column);

    /// <summary>Only <c>program</c>: the programs that have worked on the file.</summary>
    public override Cell[]? Metadata(string name) => name == "program" && programs.Count > 0 ? [.. programs] : null;

    public override void Dispose() => rows.Dispose();

    protected override bool Advance(int index) => Guard(Path, rows.MoveNext) && (rows.Current.Length == isSingle.Length
        ? true
        : throw Error($"the table ends with {rows.Current.Length} of its {isSingle.Length} cells, so some row has too few or "
            + "too many. Write the file again."));

    private static IEnumerable<string> Arguments(LigoLwTable commands, string flag) =>
        commands.Rows.Where(row => commands.Text(row, "param") == flag)
            .Select(row => commands.Text(row, "value")).OfType<string>();

    private static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (XmlException error)
        {
            throw new InputException($"{path}:{Math.Max(1, error.LineNumber)}: the XML cannot be read. {error.Message} "
                + "Write the file again, whole and without entities, which are never expanded.", error);
        }
    }
}
