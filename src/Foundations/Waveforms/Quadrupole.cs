namespace Precession.Analysis;

/// <summary>The leading-order waveform h = P_I Q^I: a source tensor Q that moves, seen through a constant projection P.</summary>
public static class Quadrupole
{
    internal const int Rank = 5;

    private const int PlanarRank = 2;

    /// <summary>The strain at a time in seconds, from 1 Mpc away; 0 outside the inspiral.</summary>
    public static double Strain(Trajectory trajectory, Orientation orientation, double time)
    {
        if (trajectory.IsEmpty || time < 0 || time > trajectory.Duration)
        {
            return 0;
        }

        var state = trajectory.At(time);
        return StrainScale(trajectory.Binary) * trajectory.Taper(state.Phase) * Dot(Projection(orientation), Source(state));
    }

    /// <summary>How many components, from the first on, an orbit has. One that stays in its plane has only two.</summary>
    internal static int ComponentsOf(Trajectory orbit) => orbit.IsPrecessing ? Rank : PlanarRank;

    /// <summary>How many components a match may combine if the orbit is a template. The first is the face-on h+.</summary>
    internal static int TemplateComponentsOf(Trajectory orbit) => orbit.IsPlusOnly ? 1 : ComponentsOf(orbit);

    /// <summary>2ηM/D at 1 Mpc.</summary>
    internal static double StrainScale(Binary binary) =>
        2 * binary.Eta * binary.TotalMass * Binary.SolarMassSeconds / Precession.Source.MegaparsecSeconds;

    /// <summary>Q = v² (n⊗n − λ⊗λ).</summary>
    internal static Components<double> Source(in OrbitState state)
    {
        Vec3 e1 = state.E1, e2 = state.Frame.Rotate(Vec3.UnitY);
        return Stretch(e1, e2, state.Phase, state.Amplitude);
    }

    /// <summary>P, which is the plus polarization of the axes ∂θ and ∂φ turned by ψ.</summary>
    internal static Components<double> Projection(Orientation orientation)
    {
        var (sinTheta, cosTheta) = Math.SinCos(orientation.Inclination);
        var (sinPhi, cosPhi) = Math.SinCos(Math.PI / 2 - orientation.CoaPhase);
        Vec3 alongTheta = new(cosTheta * cosPhi, cosTheta * sinPhi, -sinTheta), alongPhi = new(-sinPhi, cosPhi, 0);
        return Stretch(alongTheta, alongPhi, orientation.Polarization, 1);
    }

    internal static double Dot(in Components<double> a, in Components<double> b) =>
        a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3] + a[4] * b[4];

    /// <summary>The components of size × (a⊗a − b⊗b), where a and b are two perpendicular axes turned by an angle.</summary>
    private static Components<double> Stretch(Vec3 first, Vec3 second, double angle, double size)
    {
        var (sin, cos) = Math.SinCos(angle);
        Vec3 a = cos * first + sin * second, b = cos * second - sin * first;
        double scale = Math.Sqrt(2) * size;
        Components<double> tensor = default;
        tensor[0] = scale * (a.X * a.X - a.Y * a.Y - b.X * b.X + b.Y * b.Y) / 2;
        tensor[1] = scale * (a.X * a.Y - b.X * b.Y);
        tensor[2] = scale * (a.X * a.Z - b.X * b.Z);
        tensor[3] = scale * (a.Y * a.Z - b.Y * b.Z);
        tensor[4] = scale * (a.Z * a.Z - b.Z * b.Z) * Math.Sqrt(3) / 2;
        return tensor;
    }
}
