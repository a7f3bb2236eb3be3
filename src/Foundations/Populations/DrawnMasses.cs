namespace Precession.Foundations.Populations;

/// <summary>The two distributions from which a population draws its masses, and what their values mean.</summary>
/// <param name="Mass">That of a mass.</param>
/// <param name="Other">That of a second mass, or of a mass ratio.</param>
/// <param name="OtherKind">Which of them it is.</param>
/// <param name="Bodies">The masses of the two bodies, from a value of each.</param>
internal sealed record DrawnMasses(
    Distribution Mass, Distribution Other, Quantity OtherKind, Func<double, double, (double Mass1, double Mass2)> Bodies)
{
    /// <summary>Those of a population; nothing if it gives too few.</summary>
    public static DrawnMasses? Of(Population population)
    {
        var (mass, scale) = population switch
        {
            { TotalMass: { } total } => (total, MassScale.Total),
            { ChirpMass: { } chirp } => (chirp, MassScale.Chirp),
            { Mass1: { } first } => (first, MassScale.First),
            _ => (population.Mass2, MassScale.Second),
        };
        return population switch
        {
            { Mass1: { } first, Mass2: { } second } => new(first, second, Quantity.Mass, (mass1, mass2) => (mass1, mass2)),
            _ when mass is null => null,
            { MassRatio: { } ratio } => new(mass, ratio, Quantity.MassRatio, (m, q) => scale.Split(m, Masses.AtMostOne(q))),
            { Eta: { } eta } => new(mass, eta, Quantity.Eta, (m, value) => scale.Split(m, Masses.RatioOfEta(value))),
            _ => null,
        };
    }

    /// <summary>The masses that can be drawn. Each is monotonic in both values, so its extremes lie at the corners.</summary>
    public (Interval Mass1, Interval Mass2) Ranges()
    {
        Interval mass = Mass.Range(Quantity.Mass), other = Other.Range(OtherKind);
        (double Mass1, double Mass2)[] corners =
        [
            Bodies(mass.Low, other.Low), Bodies(mass.Low, other.High),
            Bodies(mass.High, other.Low), Bodies(mass.High, other.High),
        ];
        return (new(corners.Min(corner => corner.Mass1), corners.Max(corner => corner.Mass1)),
            new(corners.Min(corner => corner.Mass2), corners.Max(corner => corner.Mass2)));
    }
}
