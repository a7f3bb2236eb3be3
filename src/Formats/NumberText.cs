using System.Globalization;

namespace Precession.Formats;

/// <summary>Numbers as people and their programs spell them, whatever the locale of this machine.</summary>
internal static partial class NumberText
{
    /// <summary>Reads a number with either decimal mark, a typographic minus or a Fortran exponent.</summary>
    public static bool TryParse(string text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number)
        || double.TryParse(Standardize(text), NumberStyles.Float, CultureInfo.InvariantCulture, out number);

    public static bool IsNumber(string text) => TryParse(text, out _);

    private static string Standardize(string text) =>
        FortranExponent().Replace(text.Trim().Replace(',', '.').Replace('\u2212', '-'), "e");

    // Fortran writes D for double precision, and drops the letter when the exponent has three digits.
    [GeneratedRegex(@"[dD](?=[+-]?\d+$)|(?<=\.\d+)(?=[+-]\d{3}$)")]
    private static partial Regex FortranExponent();
}
