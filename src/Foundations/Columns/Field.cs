namespace Precession.Foundations.Columns;

/// <summary>One quantity of a file, read from the current row.</summary>
/// <param name="Name">The column, as the file spells it.</param>
/// <param name="Read">Gives its checked value.</param>
/// <param name="IsBlank">Tells whether its cell is empty.</param>
internal sealed record Field(string Name, Func<double> Read, Func<bool> IsBlank)
{
    /// <summary>Tells whether its cell is empty, or holds one of Python's ways to give no value.</summary>
    public Func<bool> IsNothing { get; init; } = IsBlank;

    public double Value => Read();

    /// <summary>The value of a quantity that a row may leave open, as the results of unlike cases do.</summary>
    public double? Optional => IsBlank() ? null : Read();

    /// <summary>Another quantity that follows from this one.</summary>
    public Field Select(Func<double, double> convert) => this with { Read = () => convert(Read()) };
}
