namespace Precession.Foundations.Populations;

/// <summary>The columns from which each row of a population gives a template, beside its target.</summary>
internal class TemplateColumns(IReadOnlyList<TemplateParameter> parameters)
{
    public IReadOnlyList<TemplateParameter> Parameters => parameters;

    /// <summary>Claims the columns, and gives a function that reads them from the current row.</summary>
    public virtual Func<double[]> ReaderOf(BinaryRows rows, Action<string> notify) =>
        TemplateTable.Reader(rows, parameters, notify);
}
