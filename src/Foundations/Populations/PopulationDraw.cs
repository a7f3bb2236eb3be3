namespace Precession.Foundations.Populations;

/// <summary>Draws one target. Seeds fix released results, so the order of the random numbers must never change.</summary>
internal readonly struct PopulationDraw(Population population, Random random)
{
    private static readonly Distribution AnyCosine = new() { Uniform = new(-1, 1) };
    private static readonly Distribution AnyAngle = new() { Uniform = new(0, Math.Tau) };

    public Target Target(string id)
    {
        var masses = DrawnMasses.Of(population)
            ?? throw new OptionException("population", "targets are drawn here, so give mass1 and mass2 in place of a file.");
        var (mass1, mass2) = masses.Bodies(Next(masses.Mass, Quantity.Mass), Next(masses.Other, masses.OtherKind));
        var spin1 = NextSpin(population.Spin1z, population.Chi1, population.Kappa1, population.Azimuth1);
        var spin2 = NextSpin(population.Spin2z, population.Chi2, population.Kappa2, population.Azimuth2);
        double inclination = population.Inclination is { } given ? Next(given, Quantity.Angle) : Math.Acos(NextCosine(null));
        var orientation = new Orientation(inclination, NextAngle(population.CoaPhase), NextAngle(population.Polarization));
        var target = new Target(id, mass1, mass2, spin1, spin2, orientation);
        return (population.Ra ?? population.Dec ?? population.Distance) is null ? target : Placed(target);
    }

    private Target Placed(Target target) => target with
    {
        Sky = new(
            NextAngle(population.Ra),
            population.Dec is { } declination ? Next(declination, Quantity.Declination) : Math.Asin(NextCosine(null))),
        Distance = population.Distance is { } distance ? Next(distance, Quantity.Distance) : null,
    };

    private Vec3 NextSpin(Distribution? aligned, Distribution? chi, Distribution? kappa, Distribution? azimuth)
    {
        // An aligned spin uses up the numbers of a direction too, so that those after it stay the same.
        double size = aligned is null ? Next(chi ?? 0, Quantity.Spin) : Next(aligned, Quantity.SpinComponent);
        var tilted = Spins.FromSpherical(size, NextCosine(kappa), NextAngle(azimuth));
        return aligned is null ? Spins.AtMostOne(tilted) : new(0, 0, size);
    }

    private double NextCosine(Distribution? given) => Next(given ?? AnyCosine, Quantity.Cosine);

    private double NextAngle(Distribution? given) => Next(given ?? AnyAngle, Quantity.Angle);

    private double Next(Distribution distribution, Quantity quantity) => distribution.Quantile(random.NextDouble(), quantity);
}
