using System.Text.Json;
using System.Text.RegularExpressions;

namespace Precession.Foundations.Tables;

/// <summary>
/// A table in a JSON file: an object with a list for each column, as Bilby writes injections and posteriors; an object of
/// single values; a list of such objects; or PESummary's <c>parameter_names</c> with <c>samples</c> as rows.
/// </summary>
internal sealed partial class JsonRows : RowSource
{
    private const int MaxMegabytes = 256, DeepestTable = 4;

    private readonly JsonDocument document;
    private readonly Column[] columns;
    private readonly int count;

    private JsonRows(string path, JsonDocument document, TableQuery query) : base(path)
    {
        this.document = document;
        var tables = FindTables(document.RootElement, "", 0).DistinctBy(table => table.Path).ToDictionary();
        Table = query.Choose(
            path, tables.ToDictionary(table => table.Key, table => Array.ConvertAll(table.Value, column => column.Name)));
        columns = tables[Table];
        Columns = [.. columns.Select(column => column.Name)];
        count = columns.OrderByDescending(column => query.Wants(column.Name))
            .FirstOrDefault(column => !column.IsConstant)?.Values.Value.Length ?? 1;
    }

    public override IReadOnlyList<string> Columns { get; }

    public override string Table { get; }

    public static JsonRows Read(string path, TableQuery query)
    {
        string text = TextFile.Read(path, MaxMegabytes);
        try
        {
            // Python writes NaN and Infinity bare, which JSON does not allow.
            string strict = TextOrNonFinite().Replace(text, found => found.ValueSpan[0] == '"' ? found.Value : $"\"{found}\"");
            var options = new JsonDocumentOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
            return new(path, JsonDocument.Parse(strict, options), query);
        }
        catch (JsonException error)
        {
            throw new InputException($"{path}:{error.LineNumber + 1}: the JSON is not valid at character "
                + $"{error.BytePositionInLine + 1}, or is cut short. Correct it there, or write the file again.", error);
        }
    }

    public override string Text(int column) => columns[column].Values.Value[columns[column].IsConstant ? 0 : Index].ToString();

    public override Cell[]? Metadata(string name) => Surroundings()
        .Select(group => group.Concat(name.Split('/')).Aggregate((JsonElement?)document.RootElement, Child))
        .FirstOrDefault(found => found is not null) switch
    {
        null => null,
        { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().Select(value => (Cell)value.ToString())],
        { ValueKind: JsonValueKind.Object } => [],
        var single => [single.ToString()],
    };

    public override void Dispose() => document.Dispose();

    protected override bool Advance(int index) => index < count;

    protected override int IndexOf(string column)
    {
        int at = base.IndexOf(column);
        return at < 0 || columns[at].IsConstant || columns[at].Values.Value.Length == count ? at
            : throw new InputException($"{Path}: {column} has {columns[at].Values.Value.Length} values, but the file has "
                + $"{count} rows. Give it one value for each row.");
    }

    private static IEnumerable<(string Path, Column[] Columns)> FindTables(JsonElement element, string path, int depth)
    {
        if (element.ValueKind == JsonValueKind.Array && element.EnumerateArray().All(IsObject))
        {
            return [(path, ColumnsOfRecords([.. element.EnumerateArray()]))];
        }

        if (!IsObject(element) || depth > DeepestTable)
        {
            return [];
        }

        if (element.TryGetProperty("__dataframe__", out _) && element.TryGetProperty("content", out var content))
        {
            return FindTables(content, path, depth);
        }

        if (Child(element, "parameter_names") is { ValueKind: JsonValueKind.Array } names
            && Child(element, "samples") is { ValueKind: JsonValueKind.Array } samples)
        {
            return [(path, ColumnsOfRows(names, samples))];
        }

        var own = element.EnumerateObject().Select(ColumnOf).OfType<Column>();
        var nested = element.EnumerateObject().Where(property => ColumnOf(property) is null)
            .SelectMany(property => FindTables(property.Value, $"{path}/{property.Name}".TrimStart('/'), depth + 1));
        return nested.Prepend((path, [.. own]));
    }

    private static bool IsObject(JsonElement element) => element.ValueKind == JsonValueKind.Object;

    private static JsonElement? Child(JsonElement? parent, string name) =>
        parent is { } element && IsObject(element) && element.TryGetProperty(name, out var child) ? child : null;

    private static Column? ColumnOf(JsonProperty property) => property.Value switch
    {
        { ValueKind: JsonValueKind.Array } list when !list.EnumerateArray().Take(1).Any(IsObject) =>
            new(property.Name, new(() => [.. list.EnumerateArray()])),
        { ValueKind: JsonValueKind.Array } => null,

        // Bilby wraps NumPy's arrays.
        { ValueKind: JsonValueKind.Object } wrapper when wrapper.TryGetProperty("__array__", out _)
            && Child(wrapper, "content") is { ValueKind: JsonValueKind.Array } list =>
            new(property.Name, new(() => [.. list.EnumerateArray()])),

        // pandas keys each value by the number of its row.
        { ValueKind: JsonValueKind.Object } keyed when keyed.TryGetProperty("0", out var first) && !IsObject(first) =>
            new(property.Name, new(() => [.. keyed.EnumerateObject().Select(row => row.Value)])),
        { ValueKind: JsonValueKind.Object } => null,
        var single => new(property.Name, new([single]), IsConstant: true),
    };

    private static Column[] ColumnsOfRecords(JsonElement[] records)
    {
        JsonElement[] Values(string name) => Array.ConvertAll(records, record => Child(record, name) ?? default);

        var names = records.SelectMany(record => record.EnumerateObject(), (_, property) => property.Name).Distinct();
        return [.. names.Select(name => new Column(name, new(() => Values(name))))];
    }

    /// <summary>A row of another length than the names has shifted cells, so all its cells count as empty.</summary>
    private static Column[] ColumnsOfRows(JsonElement names, JsonElement rows)
    {
        JsonElement[] Values(int at) => [.. rows.EnumerateArray().Select(row =>
            row.ValueKind == JsonValueKind.Array && row.GetArrayLength() == names.GetArrayLength() ? row[at] : default)];

        return [.. names.EnumerateArray().Select((name, at) => new Column(name.ToString(), new(() => Values(at))))];
    }

    [GeneratedRegex("""
        "(?:[^"\\]|\\.)*"|-?Infinity|NaN
        """, RegexOptions.NonBacktracking)]
    private static partial Regex TextOrNonFinite();

    private sealed record Column(string Name, Lazy<JsonElement[]> Values, bool IsConstant = false);
}
