namespace Precession.Foundations.Tables;

/// <summary>The columns of a table whose names start with a word, without it. It follows the table's current row.</summary>
internal sealed class PrefixedRows : RowSource
{
    private readonly RowSource whole;
    private readonly string word;
    private readonly int[] positions;

    public PrefixedRows(RowSource whole, string word) : base(whole.Path)
    {
        (this.whole, this.word) = (whole, word);
        positions = [.. Enumerable.Range(0, whole.Columns.Count)
            .Where(at => whole.Columns[at].StartsWith(word, StringComparison.OrdinalIgnoreCase))];
        Columns = [.. positions.Select(at => whole.Columns[at][word.Length..].TrimStart('_', '-', ' '))];
    }

    public override IReadOnlyList<string> Columns { get; }

    public override string Text(int column) => whole.Text(positions[column]);

    public override double Number(int column) => whole.Number(positions[column]);

    public override InputException Error(string message) => whole.Error($"in the columns {word}_*, {message}");

    public override void Dispose() => whole.Dispose();

    protected override bool Advance(int index) => whole.Next();

    protected override int IndexOf(string column) => Array.IndexOf(positions, whole.Use($"{word}_{column}"));
}
