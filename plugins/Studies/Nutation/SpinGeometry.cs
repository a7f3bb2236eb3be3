namespace Precession.Studies.Nutation;

/// <summary>The angular momenta of a binary at one instant, in units of M²; Buonanno et al. (2004), Sec. III D.</summary>
/// <param name="L">The Newtonian orbital angular momentum.</param>
/// <param name="S1">The spin of the heavier body.</param>
/// <param name="S2">The spin of the lighter body.</param>
internal readonly record struct SpinGeometry(Vec3 L, Vec3 S1, Vec3 S2 = default)
{
    public Vec3 S => S1 + S2;

    public Vec3 J => L + S;

    public double ThetaL => Vec3.Angle(L, J);

    public double ThetaS => Vec3.Angle(S, J);

    public double ThetaLS => Vec3.Angle(L, S);

    /// <summary>Ŝ1·Ĵ, Ŝ2·Ĵ and Ŝ1·Ŝ2, for a given J.</summary>
    public Vec3 Cosines(Vec3 j) => new(Cosine(S1, j), Cosine(S2, j), Cosine(S1, S2));

    public static SpinGeometry At(Trajectory trajectory, double time)
    {
        var state = trajectory.At(time);
        return new(trajectory.Binary.Eta / Math.Sqrt(state.Amplitude) * state.Normal, state.Spin1, state.Spin2);
    }

    /// <summary>The paper's δθ_L and δθ_S for a small change of |S|² at fixed J and |L|.</summary>
    public (double ThetaL, double ThetaS) Nutation(double changeOfSpinSquared)
    {
        double thetaL = changeOfSpinSquared / (2 * Vec3.Cross(L, S).Length);
        return (thetaL, thetaL * Vec3.Dot(L, S) / Vec3.Dot(S, S));
    }

    /// <summary>The change of θ_L as radiation changes |L| a little. That of θ_S is its opposite, as θ_LS stays.</summary>
    public double RadiativeTilt(double changeOfL) => -changeOfL * Math.Sin(ThetaL) / J.Length;

    /// <summary>The paper's rates of the <see cref="Cosines"/> to first order in δ = (m1 − m2)/M, in units of 1/M.</summary>
    /// <remarks>The orbital angular frequency is given as Mω.</remarks>
    public Vec3 NearEqualMassRates(double delta, double omega)
    {
        double volume = Vec3.Dot(J.Normalized(), Vec3.Cross(S1.Normalized(), S2.Normalized()));
        double coupling1 = 3 * Vec3.Dot(J, S1) / Vec3.Dot(L, L), coupling2 = 3 * Vec3.Dot(J, S2) / Vec3.Dot(L, L);
        return omega * omega / 2 * volume * new Vec3(
            S2.Length * (7 - 6 * delta - (1 + coupling2)),
            -S1.Length * (7 + 6 * delta - (1 + coupling1)),
            J.Length * (-12 * delta + coupling1 - coupling2));
    }

    private static double Cosine(Vec3 a, Vec3 b) => Vec3.Dot(a.Normalized(), b.Normalized());
}
