namespace Precession;

/// <summary>Named cells in the order they were set: <c>new Row { ["ff"] = 0.99, ["end_reason"] = "meco" }</c>.</summary>
/// <param name="table">
/// The name of a side table, written as its own CSV file without the item's inputs; or nothing for <c>results.csv</c>.
/// </param>
public sealed class Row(string? table = null)
{
    private readonly OrderedDictionary<string, Cell> cells = [];

    /// <summary>The side table that this row belongs to, or nothing for <c>results.csv</c>.</summary>
    public string? Table => table;

    /// <summary>The columns and their cells, in order.</summary>
    public IReadOnlyList<KeyValuePair<string, Cell>> Cells => cells;

    /// <summary>The cell of a column; empty if the row has no such column.</summary>
    public Cell this[string column]
    {
        get => cells.GetValueOrDefault(column);
        set => cells[column] = value;
    }

    /// <summary>The number in a column; NaN if it holds none.</summary>
    public double Number(string column) => this[column].Number ?? double.NaN;

    /// <summary>Makes room for a number of columns at once, and returns this row.</summary>
    internal Row Reserve(int columns)
    {
        cells.EnsureCapacity(columns);
        return this;
    }

    /// <summary>Sets further cells, and returns this row.</summary>
    internal Row Fill(IEnumerable<KeyValuePair<string, Cell>> more)
    {
        foreach (var (column, cell) in more)
        {
            cells[column] = cell;
        }

        return this;
    }
}
