namespace Precession.Foundations.Columns;

/// <summary>Refuses a row with physics that no chosen model takes, and tells of columns that may mean more.</summary>
internal sealed class Objections
{
    private readonly FieldSet fields;
    private readonly Action<string> notify;
    private readonly List<FileColumn> watched;
    private readonly UntakenColumns untaken;

    public Objections(FieldSet fields, Action<string> notify)
    {
        (this.fields, this.notify, watched) = (fields, notify, [.. fields.Rows.Objectionable]);
        untaken = new(fields);
        watched.ForEach(column => column.Claim());
    }

    /// <summary>Checks the current row.</summary>
    public void Raise()
    {
        untaken.Refuse();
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

    private InputException Refusal(FileColumn column) => fields.Refusal(column, column.Meaning, column.Objection switch
    {
        Verb.Tides => "the chosen models have no tides of this kind",
        Verb.Eccentricity => "the chosen models have circular orbits, or take their eccentricity in another form",
        Verb.Gravity => "the chosen models keep to general relativity there",
        _ => SpinColumns.NotUnderstood,
    });
}
