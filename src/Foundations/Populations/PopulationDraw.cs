namespace Precession.Foundations.Populations;

/// <summary>Draws one target. Seeds fix released results, so the order of the random numbers must never change.</summary>
internal sealed class PopulationDraw(Population population, Random random)
{
    /// <summary>Two masses, and the size, tilt and azimuth of each spin.</summary>
    private const int OfMassesAndSpins = 8;

    private static readonly Distribution AnyCosine = new() { Uniform = new(-1, 1) };
    private static readonly Distribution AnyAngle = new() { Uniform = new(0, Math.Tau) };

    private readonly DrawnExtras extras = new(population);

    /// <summary>How many numbers set a binary of a population: those of masses and spins, and then one for each extra.</summary>
    public static int DimensionsOf(Population population) => OfMassesAndSpins + new DrawnExtras(population).Columns.Length;

    /// <remarks>Each extra has a stream of its own, so that none changes the draws of anything else.</remarks>
    public Target Anywhere(string id)
    {
        double[] usual = [.. Enumerable.Range(0, OfMassesAndSpins).Select(_ => Next())];
        long seed = BitConverter.DoubleToInt64Bits(usual[0]);
        return At([.. usual, .. extras.Columns.Select(extra => new RandomStream(seed, extra.Column.Name).NextDouble())], id);
    }

    /// <summary>The binary at some quantiles of its masses, spins and extras, with a random orientation and place.</summary>
    public Target At(double[] quantiles, string id)
    {
        var masses = DrawnMasses.Of(population)
            ?? throw new OptionException("population", "targets are drawn here, so give mass1 and mass2 in place of a file.");
        var (mass1, mass2) = masses.Bodies(
            masses.Mass.Quantile(quantiles[0], Quantity.Mass), masses.Other.Quantile(quantiles[1], masses.OtherKind));
        var spin1 = Spin(population.Spin1z, population.Chi1, population.Kappa1, population.Azimuth1, quantiles.AsSpan(2, 3));
        var spin2 = Spin(population.Spin2z, population.Chi2, population.Kappa2, population.Azimuth2, quantiles.AsSpan(5, 3));
        double inclination = population.Inclination?.Quantile(Next(), Quantity.Angle) ?? Math.Acos(Cosine(null, Next()));
        Orientation orientation = new(inclination, Angle(population.CoaPhase, Next()), Angle(population.Polarization, Next()));
        var target = new Target(id, mass1, mass2, spin1, spin2, orientation)
        {
            Extras = extras.From([.. extras.Columns.Select(
                (extra, i) => extra.Distribution.Quantile(quantiles[OfMassesAndSpins + i], extra.Quantity))]),
        };
        return (population.Ra ?? population.Dec ?? population.Distance) is null ? target : target with
        {
            Sky = new(
                Angle(population.Ra, Next()),
                population.Dec?.Quantile(Next(), Quantity.Declination) ?? Math.Asin(Cosine(null, Next()))),
            Distance = population.Distance?.Quantile(Next(), Quantity.Distance),
        };
    }

    private static Vec3 Spin(
        Distribution? aligned, Distribution? chi, Distribution? kappa, Distribution? azimuth, ReadOnlySpan<double> quantiles) =>
        aligned is not null ? new(0, 0, aligned.Quantile(quantiles[0], Quantity.SpinComponent))
        : Spins.AtMostOne(Spins.FromSpherical(
            (chi ?? 0).Quantile(quantiles[0], Quantity.Spin), Cosine(kappa, quantiles[1]), Angle(azimuth, quantiles[2])));

    private static double Cosine(Distribution? given, double share) => (given ?? AnyCosine).Quantile(share, Quantity.Cosine);

    private static double Angle(Distribution? given, double quantile) => (given ?? AnyAngle).Quantile(quantile, Quantity.Angle);

    private double Next() => random.NextDouble();
}
