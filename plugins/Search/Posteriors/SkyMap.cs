namespace Precession.Search.Posteriors;

/// <summary>
/// The probability on the sky, from samples, in cells that are halved until each holds few of them. Half of the samples shape
/// and rank the cells, and the other half measure what they hold. Counting with the same ones would make the area too small.
/// </summary>
internal sealed class SkyMap
{
    private const double Credible = 0.9, SquareDegrees = 180 * 180 / (Math.PI * Math.PI);

    /// <summary>A cell with more samples is split, unless it is already this many halvings deep.</summary>
    private const int MostPerCell = 16, Deepest = 26;

    public SkyMap(SkyPosition[] samples)
    {
        // Copies of a sample stay in one half. Equal areas have equal ranges of the right ascension and the declination's sine.
        var halves = samples.GroupBy(place => place).Index().SelectMany(
            each => each.Item, (each, place) => (Half: each.Index % 2, Place: (Wrapped(place.RightAscension), Math.Sin(place.Declination))))
            .ToLookup(each => each.Half, each => each.Place);
        Area = halves.Count < 2 ? 0 : (AreaOf([.. halves[0]], [.. halves[1]]) + AreaOf([.. halves[1]], [.. halves[0]])) / 2;
    }

    /// <summary>The least area that holds 90% of the probability, in square degrees.</summary>
    public double Area { get; }

    private static double Wrapped(double angle) => angle - Math.Tau * Math.Floor(angle / Math.Tau);

    private static double AreaOf((double X, double Y)[] shaping, (double X, double Y)[] counted)
    {
        double area = 0, left = Credible * counted.Length;
        foreach (var cell in Split(new(0, Math.Tau), new(-1, 1), shaping, counted, depth: 0, around: 0).OrderByDescending(cell => cell.Density))
        {
            area += cell.Area * Math.Min(1, left / Math.Max(1, cell.Count));
            if ((left -= cell.Count) <= 0)
            {
                break;
            }
        }

        return area * SquareDegrees;
    }

    /// <summary>An empty cell takes a little of the density around it, so that those beside full ones rank first.</summary>
    private static IEnumerable<(double Area, double Density, int Count)> Split(
        Interval x, Interval y, (double X, double Y)[] shaping, (double X, double Y)[] counted, int depth, double around)
    {
        double area = x.Width * y.Width;
        if (shaping.Length <= MostPerCell || depth == Deepest)
        {
            return [(area, (shaping.Length + around) / area, counted.Length)];
        }

        double midX = x.Low + x.Width / 2, midY = y.Low + y.Width / 2;
        bool isWide = x.Width * (1 - midY * midY) > y.Width;
        return ((bool[])[true, false]).SelectMany(isLower =>
        {
            bool Holds((double X, double Y) place) => (isWide ? place.X < midX : place.Y < midY) == isLower;
            Interval Half(Interval range, double middle) => isLower ? range with { High = middle } : range with { Low = middle };
            return Split(isWide ? Half(x, midX) : x, isWide ? y : Half(y, midY), Array.FindAll(shaping, Holds),
                Array.FindAll(counted, Holds), depth + 1, around: 0.5);
        });
    }
}
