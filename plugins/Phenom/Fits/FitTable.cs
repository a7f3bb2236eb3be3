using System.Globalization;

namespace Precession.Phenom.Fits;

/// <summary>
/// The fitted numbers of IMRPhenomTHM (Estellés et al., arXiv:2004.08302 and 2012.11923), with the final mass and spin of
/// Jiménez-Forteza et al. (arXiv:1611.00332). Each row of the table is a coefficient and the powers of seven variables.
/// </summary>
internal static class FitTable
{
    public const int HighestPowerOfFinalSpin = 8;

    /// <summary>The variables of a binary. The seventh, the final spin, only occurs alone.</summary>
    private const int Variables = 6;

    private static readonly Dictionary<(string Quantity, string Mode), Fit> Fits = [];

    static FitTable()
    {
        using var table = new StreamReader(typeof(FitTable).Assembly.GetManifestResourceStream("phenom-t-fits.csv")!);
        var rows = table.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1).Select(line => line.Split(','));
        List<(int, int)> recipes = [default];
        Dictionary<string, int> numbers = new() { [new('0', Variables)] = 0 };

        // A monomial is known by its powers, one digit each.
        int NumberOf(string powers)
        {
            if (!numbers.TryGetValue(powers, out int number))
            {
                int variable = powers.AsSpan().IndexOfAnyExcept('0');
                string lowered = powers[..variable] + (char)(powers[variable] - 1) + powers[(variable + 1)..];
                recipes.Add((NumberOf(lowered), variable));
                numbers[powers] = number = recipes.Count - 1;
            }

            return number;
        }

        // The columns are quantity, mode, part, side, the seven powers and the coefficient.
        Fit.Term Term(string[] row) => new(
            double.Parse(row[^1], CultureInfo.InvariantCulture),
            row[^2] == "0" ? NumberOf(string.Concat(row[4..^2])) : int.Parse(row[^2], CultureInfo.InvariantCulture));
        Fit.Term[] Side(IEnumerable<string[]> part, string side) => [.. part.Where(row => row[3] == side).Select(Term)];
        foreach (var quantity in rows.GroupBy(row => (row[0], row[1])))
        {
            Fits[quantity.Key] = new([.. quantity.GroupBy(row => row[2])
                .Select(part => new Fit.Part(Side(part, "numerator"), Side(part, "denominator")))]);
        }

        Recipes = [.. recipes];
    }

    /// <summary>Each monomial as an earlier one times one variable. The first is the number 1.</summary>
    public static (int Earlier, int Variable)[] Recipes { get; }

    /// <summary>A quantity of a mode, or of the whole binary. One that has no rows is 0.</summary>
    public static Fit Of(string quantity, string mode = "") => Fits.GetValueOrDefault((quantity, mode)) ?? new([]);
}
