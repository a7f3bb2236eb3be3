namespace Precession.Foundations.Tables;

/// <summary>A text table, such as CSV or Bilby's .dat.</summary>
internal sealed class TextRows(string path, TableReader table) : RowSource(path)
{
    public const int MaxMegabytes = 1024;

    public override IReadOnlyList<string> Columns => table.Columns;

    public override string Text(int column) => table.Text(column);

    public override double Number(int column) => table.Number(column);

    public override InputException Error(string message) => table.Error(message);

    public override void Dispose() => table.Dispose();

    protected override int IndexOf(string column) => table.IndexOf(column);

    protected override bool Advance(int index) => table.Read();
}
