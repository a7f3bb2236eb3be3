namespace Precession.Foundations.Columns;

/// <summary>Refuses a row with physics that the models lack, and tells of columns that may mean more than is read.</summary>
internal sealed class Objections
{
    private readonly FieldSet fields;
    private readonly Action<string> notify;
    private readonly List<FileColumn> watched;

    public Objections(FieldSet fields, Action<string> notify)
    {
        (this.fields, this.notify, watched) = (fields, notify, [.. fields.Rows.Objectionable]);
        watched.ForEach(column => column.Claim());
    }

    /// <summary>Checks the current row.</summary>
    public void Raise()
    {
        foreach (var column in watched.FindAll(column => column.IsSet))
        {
            notify($"{fields.Rows.Path}: {Doubt(column) ?? throw Refusal(column)}");
            watched.Remove(column);
        }
    }

    private string? Doubt(FileColumn column) => column.Objection switch
    {
        Verb.Weights => $"the rows have weights, in {column.Spelling}, but every row counts alike here. If the weights differ, "
            + "draw rows in proportion to them first.",
        Verb.Reference => $"some of LALSuite's programs take {column.Spelling} for the frequency at which the spins hold. Here "
            + "they hold at f_lower, as in PyCBC."
            + (fields.Rows.Key is { } key ? $" For the other meaning, set {key}.columns to {{{column.Spelling}: f_ref}}." : ""),
        _ => null,
    };

    private InputException Refusal(FileColumn column)
    {
        string reason = column.Objection switch
        {
            Verb.Tides => "the models are of black holes, which have no tides",
            Verb.Eccentricity => "the models have circular orbits",
            Verb.Gravity => "the models keep to general relativity",
            _ => SpinColumns.NotUnderstood,
        };
        string name = column.Meaning == column.Spelling ? column.Spelling : $"{column.Spelling}, taken for {column.Meaning},";
        return fields.Rows.Error(
            $"{name} is {column.Text()}, but {reason}. To go on without it, {fields.LeaveOut(column.Spelling)}.");
    }
}
