namespace Precession.Foundations.Columns;

/// <summary>Refuses a row that sets a parameter of a plugin that is at hand, but was not chosen.</summary>
/// <param name="fields">The file. All its other columns are claimed by the time that the first row is checked.</param>
/// <param name="prefix">What stands before the parameter's name in that of its column.</param>
internal sealed class UntakenColumns(FieldSet fields, string prefix = "")
{
    private (FileColumn Column, string Parameter, double Default)[]? watched;

    /// <summary>Checks the current row.</summary>
    public void Refuse()
    {
        watched ??=
        [
            .. from column in fields.Rows.Unclaimed
               where column.Meaning.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
               let name = column.Meaning[prefix.Length..]
               from offer in fields.Rows.Extras.OffersOf(name).Take(1)
               select (column, name, offer.Parameter.Default),
        ];
        foreach (var (column, parameter, usual) in watched)
        {
            if (column.IsSet && column.Number() != usual)
            {
                string reason = prefix == "" ? "no chosen model takes it" : "the family does not take it";
                throw fields.Refusal(column, parameter, reason);
            }
        }
    }
}
