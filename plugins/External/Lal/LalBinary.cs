namespace Precession.External.Lal;

/// <summary>A binary as LALSuite takes it, in which either body may be the heavier. Masses are in solar masses.</summary>
internal sealed record LalBinary(double Mass1, double Mass2, Vec3 Spin1, Vec3 Spin2, double Inclination, double Phase)
{
    /// <summary>Its tides and eccentricity, with the bodies in this order.</summary>
    public ExtraValues Extras { get; init; }

    public (double First, double Second) Deformabilities =>
        (Extras.ValueOf(LalExtras.Deformability, 1), Extras.ValueOf(LalExtras.Deformability, 2));

    /// <summary>A circular orbit has no anomaly, and some models refuse one.</summary>
    public (double Eccentricity, double Anomaly) Ellipse =>
        Extras.ValueOf(LalExtras.Eccentricity) is > 0 and var eccentricity
            ? (eccentricity, Extras.ValueOf(LalExtras.Anomaly)) : (0, 0);

    public static LalBinary HeavierFirst(Source source)
    {
        var (binary, inclination, phase) = source;
        return new(
            binary.TotalMass * binary.MassFraction1, binary.TotalMass * binary.MassFraction2, binary.Chi1, binary.Chi2,
            inclination, phase)
        {
            Extras = binary.Extras,
        };
    }

    /// <summary>
    /// The bodies in the user's order. Exchanging them and turning the axes by π changes no real signal, but it does change
    /// that of some models, such as IMRPhenomXPHM.
    /// </summary>
    public static LalBinary AsGiven(Source source)
    {
        static Vec3 Turned(Vec3 spin) => new(-spin.X, -spin.Y, spin.Z);
        var ours = HeavierFirst(source);
        return !source.IsRelabelled ? ours
            : new(ours.Mass2, ours.Mass1, Turned(ours.Spin2), Turned(ours.Spin1), ours.Inclination, ours.Phase - Math.PI)
            {
                Extras = ours.Extras.Swapped(),
            };
    }
}
