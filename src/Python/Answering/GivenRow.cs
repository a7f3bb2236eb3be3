namespace Precession.Python.Answering;

/// <summary>The keywords that describe one binary, as a table whose only row is replaced with each call.</summary>
/// <param name="name">What messages call it.</param>
/// <param name="columns">The keywords.</param>
internal sealed class GivenRow(string name, string[] columns) : RowSource(name)
{
    public override IReadOnlyList<string> Columns => columns;

    public Cell[] Cells { get; set; } = [];

    public static Cell[] CellsOf(JsonElement values)
    {
        var cells = new Cell[values.GetArrayLength()];
        int at = 0;
        foreach (var value in values.EnumerateArray())
        {
            cells[at++] = value.ValueKind == JsonValueKind.Number ? value.GetDouble() : value.ToString();
        }

        return cells;
    }

    public override string Text(int column) => Cells[column].ToString();

    public override double Number(int column) => Finite(column, Cells[column]);

    public override InputException Error(string message) => new($"{Path}: {message}");

    public override void Dispose()
    {
    }

    protected override bool Advance(int index) => index == 0;
}
