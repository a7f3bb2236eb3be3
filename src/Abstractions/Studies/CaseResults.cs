namespace Precession;

/// <summary>The results of one case. Rows are read from disk on every pass, so a summary needs little memory.</summary>
/// <param name="Name">The case's name; empty if the experiment has no cases.</param>
/// <param name="Study">The instance that listed this case's items.</param>
/// <param name="Rows">The rows of the items that succeeded, in order, each with its <c>id</c>. There may be none.</param>
public sealed record CaseResults(string Name, IStudy Study, IEnumerable<Row> Rows)
{
    /// <summary>The rows of a side table, or by default those of <c>results.csv</c>, which carry the items' inputs.</summary>
    public IEnumerable<Row> Table(string? name = null) => Rows.Where(row => row.Table == name);

    /// <summary>The numbers in one column of <c>results.csv</c>, skipping rows that have none.</summary>
    public double[] Numbers(string column) => [.. Table().Select(row => row.Number(column)).Where(x => !double.IsNaN(x))];
}
