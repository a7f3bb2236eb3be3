namespace Precession.Foundations.Writers;

/// <summary>A column of a file, or one that follows from its metadata or its other columns, and what it is taken for.</summary>
/// <param name="Spelling">Its name in the file, by which messages and the user know it.</param>
/// <param name="Text">Gives its cell in the current row.</param>
/// <param name="Number">Gives that cell as a finite number.</param>
internal sealed record FileColumn(string Spelling, Func<string> Text, Func<double> Number)
{
    /// <summary>The name under which it is read.</summary>
    public string Meaning { get; init; } = Spelling;

    /// <summary>Whether it needs no mention if it is not used.</summary>
    public bool IsHarmless { get; init; }

    /// <summary>Why any value but 0 is refused or gets a notice, if it does.</summary>
    public Verb? Objection { get; init; }

    /// <summary>Refuses a column that cannot be used, as one of the wrong length.</summary>
    public Action Claim { get; init; } = () => { };

    /// <summary>Whether its cell in the current row holds anything but 0.</summary>
    public bool IsSet => Text() is var text && !IsNothing(text) && (char.IsLetter(text[0]) || Number() != 0);

    public static FileColumn Of(RowSource file, int at) =>
        new(file.Columns[at], () => file.Text(at), () => file.Number(at)) { Claim = () => file.Use(file.Columns[at]) };

    /// <summary>A column whose cells are not in the table itself.</summary>
    public static FileColumn Of(RowSource file, string name, Func<string> text) => new(name, text, () =>
        double.TryParse(text(), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number : throw file.Error($"{name} is '{text()}', which is not a finite number. Correct it."));

    /// <summary>Whether a text is one of Python's ways to give no value.</summary>
    public static bool IsNothing(string text) => text.ToLowerInvariant() is "" or "none" or "nan" or "false";

    public bool Means(string name) => ColumnName.Same(Meaning, name);
}
