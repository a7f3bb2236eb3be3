namespace Precession.Banks.Verification;

/// <summary>Where the targets lie that a bank misses.</summary>
internal static class HoleSection
{
    private const int TargetsPerCell = 40, MostCells = 16, Listed = 5;

    /// <summary>The colours reach at least this percentage, so that a bank without holes looks empty.</summary>
    private const double LeastScale = 10;

    public static Summary Of(IReadOnlyList<VerifiedBank> banks) => new()
    {
        Tables =
        [
            new("worst-targets", "The targets with the lowest bank matches. Spins are components of (S1 + S2)/M².",
                [
                    new("Case"), new("Target"), new("m1 (M☉)", "F2"), new("m2 (M☉)", "F2"),
                    new("Spin along L", "F2"), new("Spin across L", "F2"), new("Match", "F4"),
                ],
                [.. banks.SelectMany(bank => Places(bank).OrderBy(place => place.Match).Take(Listed).Select(place => new Cell[]
                {
                    bank.Results.Label(), place.Id, place.Mass1, place.Mass2, place.Along, place.Across, place.Match,
                }))]),
        ],
        Figures = [new("holes", "Targets below the minimum match, by masses and by total spin.", [.. banks.SelectMany(Maps)])],
    };

    private static IEnumerable<Place> Places(VerifiedBank bank) =>
        from row in bank.Results.Table()
        let target = Target.FromRow(row)
        let spin = target.Binary.Spin1 + target.Binary.Spin2
        select new Place(target.Id, Math.Max(target.Mass1, target.Mass2), Math.Min(target.Mass1, target.Mass2),
            spin.Z, double.Hypot(spin.X, spin.Y), row.Number("ff"));

    private static Panel[] Maps(VerifiedBank bank)
    {
        Place[] places = [.. Places(bank)];
        int cells = Math.Clamp((int)Math.Sqrt(places.Length / TargetsPerCell), 3, MostCells);
        Panel Map(Axis x, Func<Place, double> xOf, Axis y, Func<Place, double> yOf)
        {
            Interval across = new(places.Min(xOf), places.Max(xOf)), up = new(places.Min(yOf), places.Max(yOf));
            var groups = places.ToLookup(at => (X: across.CentreOfCell(xOf(at), cells), Y: up.CentreOfCell(yOf(at), cells)));
            double[] missed = [.. groups.Select(cell => cell.Average(place => place.Match < bank.MinimumMatch ? 100.0 : 0))];
            double[] xs = [.. groups.Select(cell => cell.Key.X)], ys = [.. groups.Select(cell => cell.Key.Y)];
            return new(x, y, [new(SeriesStyle.Map, "", xs, ys) { Values = missed }])
            {
                Title = bank.Results.Name,
                Color = new("Below the minimum match", "%") { Range = new(0, Math.Max(LeastScale, missed.Max())) },
            };
        }

        var masses = Map(new("m1", "M☉"), place => place.Mass1, new("m2", "M☉"), place => place.Mass2);
        var along = new Axis("Total spin along L", "M²");
        return places.Any(place => place.Across > 0)
            ? [masses, Map(along, place => place.Along, new("Total spin across L", "M²"), place => place.Across)]
            : [masses, Map(along, place => place.Along, new("Total mass", "M☉"), place => place.Mass1 + place.Mass2)];
    }

    private readonly record struct Place(string Id, double Mass1, double Mass2, double Along, double Across, double Match);
}
