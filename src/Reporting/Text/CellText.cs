namespace Precession.Reporting.Text;

/// <summary>A table's cell as readers see it.</summary>
internal static class CellText
{
    public static string Of(Cell cell, Column column) => cell.Number switch
    {
        null => cell.Text ?? "",
        double number when !double.IsFinite(number) => "",
        double number => number.ToString(column.Format, CultureInfo.InvariantCulture).Replace(" %", "%"),
    };
}
