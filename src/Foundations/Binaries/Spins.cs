namespace Precession.Foundations.Binaries;

/// <summary>Dimensionless spins, in axes with z along the orbital axis and x along the separation.</summary>
internal static class Spins
{
    /// <summary>The spin of a magnitude, the cosine of its tilt from z, and its azimuth in radians from x.</summary>
    public static Vec3 FromSpherical(double magnitude, double cosTilt, double azimuth)
    {
        var (sine, cosine) = Math.SinCos(azimuth);
        double sinTilt = Math.Sqrt(1 - cosTilt * cosTilt);

        // Adding zero turns −0 into 0.
        return magnitude * new Vec3(sinTilt * cosine, sinTilt * sine, cosTilt) + default(Vec3);
    }

    /// <summary>Whether either spin has a part in the orbital plane.</summary>
    public static bool Precess(Binary binary) => binary is not { Chi1: (0, 0, _), Chi2: (0, 0, _) };

    /// <summary>A spin turned about the orbital axis by an angle in radians.</summary>
    public static Vec3 Turned(Vec3 spin, double angle)
    {
        var (sine, cosine) = Math.SinCos(angle);
        return new Vec3(cosine * spin.X - sine * spin.Y, sine * spin.X + cosine * spin.Y, spin.Z) + default(Vec3);
    }

    /// <summary>
    /// A spin that rounding has taken above 1, shortened until no way of summing its squares exceeds 1. Models of other codes
    /// refuse 1.0000000000000002. Any other spin is returned as it is.
    /// </summary>
    public static Vec3 AtMostOne(Vec3 spin)
    {
        static double Shortened(double component) => component > 0 ? Math.BitDecrement(component)
            : component < 0 ? Math.BitIncrement(component) : 0;

        if (spin.Length is > 1 and var length)
        {
            spin = new(spin.X / length, spin.Y / length, spin.Z / length);
        }

        while (SquaresExceedOne(spin.X, spin.Y, spin.Z) || SquaresExceedOne(spin.Y, spin.Z, spin.X)
            || SquaresExceedOne(spin.Z, spin.X, spin.Y))
        {
            spin = new(Shortened(spin.X), Shortened(spin.Y), Shortened(spin.Z));
        }

        return spin;
    }

    // Compilers for some processors fuse each product with its sum, which rounds differently.
    private static bool SquaresExceedOne(double a, double b, double last) =>
        a * a + b * b + last * last > 1
        || Math.FusedMultiplyAdd(last, last, Math.FusedMultiplyAdd(a, a, b * b)) > 1
        || Math.FusedMultiplyAdd(last, last, Math.FusedMultiplyAdd(b, b, a * a)) > 1;
}
