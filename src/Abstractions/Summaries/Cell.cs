using System.Globalization;

namespace Precession;

/// <summary>A number, a text, or by default nothing.</summary>
public readonly record struct Cell
{
    private Cell(double? number, string? text) => (Number, Text) = (number, text);

    /// <summary>The number, if this holds one.</summary>
    public double? Number { get; }

    /// <summary>The text, if this holds one.</summary>
    public string? Text { get; }

    /// <summary>A cell with a number.</summary>
    public static implicit operator Cell(double number) => new(number, null);

    /// <summary>A cell with a text.</summary>
    public static implicit operator Cell(string? text) => new(null, text);

    /// <summary>The text, or the number at round-trip precision in any locale, or an empty string.</summary>
    public override string ToString() => Text ?? Number?.ToString(CultureInfo.InvariantCulture) ?? "";
}
