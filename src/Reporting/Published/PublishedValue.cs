namespace Precession.Reporting.Published;

/// <summary>A number from the literature, to be shown beside the <see cref="Precession.Statistic"/> of the same name.</summary>
/// <param name="Case">The case it belongs to.</param>
/// <param name="Statistic">The name of the statistic.</param>
/// <param name="Printed">The digits that were printed, after <c>&gt;=</c> or <c>&lt;=</c> if it is a bound.</param>
/// <param name="Error">Its standard error: zero if none is known, and nothing if it is the same as the measured value's.</param>
/// <param name="Tolerance">A difference too small to matter.</param>
/// <param name="Label">The statistic's name for readers.</param>
/// <param name="Source">Where it was printed. Values of one source share a table.</param>
internal sealed record PublishedValue(
    string Case, string Statistic, string Printed, double? Error, double Tolerance, string Label, string Source)
{
    /// <summary>False if its error is unknown and may be large, as for the extreme of a sample. It is then only shown.</summary>
    public bool IsJudged { get; init; } = true;

    public bool IsLowerBound => Printed.StartsWith('>') || Printed.StartsWith('≥');

    public bool IsUpperBound => Printed.StartsWith('<') || Printed.StartsWith('≤');

    /// <summary>The number, or NaN if the printed text holds none.</summary>
    public double Value =>
        double.TryParse(Digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    /// <summary>The place of the last printed digit: 2 for 0.74, and −4 for 3.2e5.</summary>
    public int Decimals
    {
        get
        {
            string[] parts = Digits.Split('e', 'E');
            int point = parts[0].IndexOf('.');
            int exponent = parts.Length > 1 && int.TryParse(parts[1], CultureInfo.InvariantCulture, out int power) ? power : 0;
            return (point < 0 ? 0 : parts[0].Length - point - 1) - exponent;
        }
    }

    /// <summary>The printed number without its relation.</summary>
    public string Digits => Printed.TrimStart('>', '<', '≥', '≤', '=').Trim().Replace('−', '-');
}
