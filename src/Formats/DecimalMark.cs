namespace Precession.Formats;

/// <summary>Watches the numbers of one file for a comma or point that could group thousands.</summary>
/// <param name="commaIsProven">Whether the file is known to use decimal commas, if it has any.</param>
internal sealed partial class DecimalMark(bool commaIsProven)
{
    private string? firstWithComma, firstWithPoint;

    /// <summary>Whether a cell is a number whose comma can only be a decimal mark.</summary>
    public static bool ProvesComma(string cell) => cell.Contains(',') && NumberText.IsNumber(cell) && !Thousands().IsMatch(cell);

    /// <summary>Why the next number has two meanings, and the cure; or nothing.</summary>
    public string? Doubt(string number)
    {
        firstWithPoint ??= number.Contains('.') ? number : null;
        firstWithComma ??= number.Contains(',') ? number : null;
        if (firstWithPoint is not null && firstWithComma is not null)
        {
            return $"so the file has both '{firstWithPoint}' and '{firstWithComma}', and either mark could group thousands. "
                + "Use one decimal mark, and no grouping.";
        }

        return firstWithComma is not null && !commaIsProven && Thousands().IsMatch(number)
            ? "where the comma could be a decimal mark or group thousands. Use a decimal point, and no grouping."
            : null;
    }

    [GeneratedRegex(@"^\s*[+\-\u2212]?[1-9]\d{0,2},\d{3}\s*$")]
    private static partial Regex Thousands();
}
