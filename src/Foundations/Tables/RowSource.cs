namespace Precession.Foundations.Tables;

/// <summary>Named columns, read row by row from a file of any kind. It notes which columns are used.</summary>
internal abstract class RowSource(string path) : IDisposable
{
    /// <summary>The most rows that a table may have.</summary>
    public const int MostRows = 10_000_000;

    private const int MostNamesListed = 25;

    private readonly HashSet<int> used = [];

    public string Path => path;

    /// <summary>The position of the current row, counted from 0.</summary>
    public int Index { get; private set; } = -1;

    public abstract IReadOnlyList<string> Columns { get; }

    /// <summary>The path of the table within a file that may hold several.</summary>
    public virtual string Table => "";

    /// <summary>The named columns that <see cref="Use"/> has not been asked for.</summary>
    public IEnumerable<string> Unused => Columns.Where((name, at) => name != "" && !IsUsed(at));

    /// <summary>Those of them that the user should hear of, as the file spells them.</summary>
    public virtual IEnumerable<string> Unknown => Unused;

    /// <summary>Opens a file, whatever its name, by what it holds.</summary>
    public static RowSource Open(string path, TableQuery query) => HdfFile.IsHdf(path) ? HdfRows.Read(path, query)
        : IsFeather(path) ? throw new InputException($"{path}: a Feather file, such as cogwheel writes, is not read. Save it as "
            + "text first, with pandas.read_feather(FILE).to_csv(\"samples.csv\", index=False).")
        : FirstMark(path) switch
        {
            '<' => XmlRows.Read(path, query),
            '{' => JsonRows.Read(path, query),
            _ when query.Group is not null => throw query.GroupError($"{path} is one table, and has no groups. Remove group."),
            _ => new TextRows(path, TableReader.OpenWithAny(path, query.Names)),
        };

    /// <summary>Names in a message.</summary>
    public static string List(IEnumerable<string> names) => names.ToArray() switch
    {
        [] => "none",
        { Length: > MostNamesListed } all => $"{List(all[..MostNamesListed])} and {all.Length - MostNamesListed} more",
        var all => string.Join(", ", all),
    };

    public bool Has(string column) => Columns.Any(name => ColumnName.Same(name, column));

    /// <summary>
    /// The values that the file keeps under a name or a path beside the table, from the nearest group that has them; nothing if
    /// none does.
    /// </summary>
    public virtual Cell[]? Metadata(string name) => null;

    /// <summary>The position of a column, or −1.</summary>
    public int Use(string column)
    {
        int at = IndexOf(column);
        used.Add(at);
        return at;
    }

    /// <summary>Refuses a file that lacks one of some columns.</summary>
    public void Require(IReadOnlyList<string> required)
    {
        if (required.FirstOrDefault(name => !Has(name)) is { } missing)
        {
            string? near = Columns.FirstOrDefault(found =>
                ColumnName.IsNearMiss(found, missing) && !required.Any(name => ColumnName.Same(found, name)));
            string cure = near is null ? "Add it." : $"If '{near}' is meant, rename it.";
            throw Error($"the header has no column {missing}. {cure}");
        }
    }

    /// <summary>Moves to the next row; false at the end. A file without rows, or with too many, is refused.</summary>
    public bool Next()
    {
        bool found = Advance(++Index);
        return !found && Index == 0 ? throw new InputException($"{path}: the file names its columns but has no rows. Add some.")
            : found && Index == MostRows ? throw TooManyRows()
            : found;
    }

    public void ReportUnused(Action<string> notify)
    {
        if (Unknown.Any())
        {
            notify($"{path}: these columns are not used: {string.Join(", ", Unknown)}.");
        }
    }

    public abstract string Text(int column);

    public bool IsBlank(int column) => Text(column) == "";

    /// <summary>A finite number.</summary>
    public virtual double Number(int column) => Finite(column, Text(column));

    /// <summary>An error at the current row, or in the header if there is none yet.</summary>
    public virtual InputException Error(string message) =>
        new(Index < 0 ? $"{path}: {message}" : $"{path}: row {Index} (counting from 0): {message}");

    public abstract void Dispose();

    protected virtual int IndexOf(string column) =>
        Enumerable.Range(0, Columns.Count).Where(at => ColumnName.Same(Columns[at], column)).ToArray() switch
        {
            [] => -1,
            [int only] => only,
            _ => throw new InputException($"{path}: more than one column is named {column}. Keep one."),
        };

    protected abstract bool Advance(int index);

    protected double Finite(int column, Cell cell)
    {
        bool isParsed = double.TryParse(
            cell.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double parsed);
        double number = cell.Number ?? (isParsed ? parsed : double.NaN);
        return double.IsFinite(number) ? number
            : throw Error($"{Columns[column]} is '{cell}', which is not a finite number. Correct the row.");
    }

    protected InputException TooManyRows() => new($"{path}: the file has more than the limit of {MostRows} rows. Split it.");

    protected bool IsUsed(int column) => used.Contains(column);

    /// <summary>The paths of the table and of the groups that hold it, the nearest first. That of the root is empty.</summary>
    protected IEnumerable<string[]> Surroundings()
    {
        string[] parts = Table.Split('/', StringSplitOptions.RemoveEmptyEntries);
        return Enumerable.Range(0, parts.Length + 1).Select(above => parts[..^above]);
    }

    private static bool IsFeather(string path) => FileHead.StartsWith(path, "ARROW1"u8);

    /// <summary>The character that opens XML or a JSON object, if the file starts with one.</summary>
    private static char? FirstMark(string path)
    {
        using var text = TextFile.Open(path, TextRows.MaxMegabytes);
        Span<char> head = stackalloc char[256];
        var start = head[..text.ReadBlock(head)].TrimStart();
        var inList = start is ['[', .. var rest] ? rest.TrimStart() : start;
        return start.StartsWith("<?xml") || start.StartsWith("<!") || start.StartsWith("<LIGO_LW") ? '<'
            : inList is ['{', ..] ? '{'
            : null;
    }
}
