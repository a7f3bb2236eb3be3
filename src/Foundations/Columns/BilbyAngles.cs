namespace Precession.Foundations.Columns;

/// <summary>
/// The angles of Bilby and LALInference, which refer to the total angular momentum J; Farr, Ochsner, Farr and O'Shaughnessy,
/// Phys. Rev. D 90, 024018 (2014).
/// </summary>
internal static class BilbyAngles
{
    /// <summary>Turns the spins about the orbital axis and sets the inclination, so that the observer sees J as given.</summary>
    /// <param name="target">The masses, the phase, and the spins with their right tilts and the right angle between them.</param>
    /// <param name="thetaJn">The angle in radians between J and the line of sight.</param>
    /// <param name="phiJl">The azimuth in radians of the orbital axis about J, where the line of sight has π/2.</param>
    /// <param name="frequency">The wave frequency in Hz at which all this holds.</param>
    public static Target Orient(Target target, double thetaJn, double phiJl, double frequency)
    {
        var (j, towardsOrbit) = AxesOf(target, frequency);
        var towardsObserver = Math.Sin(phiJl) * towardsOrbit + Math.Cos(phiJl) * Vec3.Cross(j, towardsOrbit);
        var sight = Math.Cos(thetaJn) * j + Math.Sin(thetaJn) * towardsObserver;

        double turn = Math.PI / 2 - target.Orientation.CoaPhase - Math.Atan2(sight.Y, sight.X);
        return target with
        {
            Spin1 = Spins.AtMostOne(Spins.Turned(target.Spin1, turn)),
            Spin2 = Spins.AtMostOne(Spins.Turned(target.Spin2, turn)),
            Orientation = target.Orientation with { Inclination = Vec3.Angle(sight, Vec3.UnitZ) },
        };
    }

    /// <summary>The two angles that <see cref="Orient"/> takes, of a target whose spins hold at a frequency in Hz.</summary>
    public static (double ThetaJn, double PhiJl) Of(Target target, double frequency)
    {
        var ((j, towardsOrbit), (inclination, coaPhase, _)) = (AxesOf(target, frequency), target.Orientation);
        var (sin, cos) = Math.SinCos(inclination);
        Vec3 sight = new(sin * Math.Sin(coaPhase), sin * Math.Cos(coaPhase), cos);
        return (Vec3.Angle(sight, j), Math.Atan2(Vec3.Dot(sight, towardsOrbit), Vec3.Dot(sight, Vec3.Cross(j, towardsOrbit))));
    }

    /// <summary>The direction of J, and that across it in which the orbital axis leans.</summary>
    private static (Vec3 J, Vec3 TowardsOrbit) AxesOf(Target target, double frequency)
    {
        var j = TotalAngularMomentum(target, frequency).Normalized();

        // Where the spins cancel in the plane, the orbital axis lies along J, and any direction across it will do.
        return (j, j is (0, 0, _) ? Vec3.UnitX : Vec3.Cross(j, Vec3.Cross(Vec3.UnitZ, j)).Normalized());
    }

    /// <summary>J/M², with the orbital part to first post-Newtonian order, as these codes define it.</summary>
    private static Vec3 TotalAngularMomentum(Target target, double frequency)
    {
        var binary = target.Binary;
        double v = Math.Cbrt(Math.PI * binary.TotalMass * Binary.SolarMassSeconds * frequency);
        double orbital = binary.Eta / v * (1 + (3.0 / 2 + binary.Eta / 6) * v * v);
        return orbital * Vec3.UnitZ + binary.Spin1 + binary.Spin2;
    }
}
