namespace Precession.Phenom.Frame;

/// <summary>
/// The orbit-averaged precession of the spins and the orbit until the peak, driven by the model's own velocity v(t);
/// Estellés et al., arXiv:2105.05872.
/// </summary>
internal sealed class PrecessionEquations(Binary binary)
{
    private readonly SpinOrbit first = new(binary.MassFraction1), second = new(binary.MassFraction2);
    private readonly double eta = binary.Eta;
    private readonly double momentum2 = 3.0 / 2 + binary.Eta / 6;
    private readonly double momentum4 = 27.0 / 8 - 19 * binary.Eta / 8 + binary.Eta * binary.Eta / 24;

    /// <summary>The direction Ĵ of the total angular momentum, about which the ringdown precesses.</summary>
    /// <param name="v">The velocity at the reference frequency, where L̂ = z.</param>
    public Vec3 TotalAngularMomentum(double v)
    {
        double s = binary.Chi1.Z + binary.Chi2.Z;
        double d = (binary.MassFraction1 - binary.MassFraction2) * (binary.Chi1.Z - binary.Chi2.Z);
        double v3 = v * v * v, eta2 = eta * eta;
        double higherOrders = 5.0 / 6 * (s * (eta - 2) - 2 * d) * v3
            - 7.0 / 144 * (s * (72 - 121 * eta + 2 * eta2) + d * (72 - 31 * eta)) * v3 * v * v
            + (10935 - 62001 * eta + 1674 * eta2 + 7 * eta2 * eta + 2214 * Math.PI * Math.PI * eta) * v3 * v3 / 1296;
        Vec3 total = binary.Spin1 + binary.Spin2 + eta / v * (MomentumCorrection(v) + higherOrders) * Vec3.UnitZ;
        return total == default ? Vec3.UnitZ : total.Normalized();
    }

    /// <summary>The time derivative of a state, at a velocity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Derive(double v, in FrameState y, out FrameState slope)
    {
        Vec3 normal = y.Frame.Rotate(Vec3.UnitZ);
        Vec3 dSpin1 = first.Rate(v, normal, y.Spin1, y.Spin2), dSpin2 = second.Rate(v, normal, y.Spin2, y.Spin1);

        // L takes up what the spins lose, and e1 follows it by the least rotation.
        Vec3 turn = -v / (eta * MomentumCorrection(v)) * Vec3.Cross(normal, dSpin1 + dSpin2);
        slope = new(new Rotor(0, 0.5 * turn) * y.Frame, dSpin1, dSpin2);
    }

    /// <summary>The bracket of L = (η/v) [1 + …].</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double MomentumCorrection(double v) => 1 + v * v * (momentum2 + v * v * momentum4);

    /// <summary>The precession of one body, whose mass fraction is x.</summary>
    private readonly struct SpinOrbit(double x)
    {
        private readonly double k3 = 3.0 / 2 - x - x * x / 2;
        private readonly double k5 = 9.0 / 8 + x * (-1.0 / 2 + x * (7.0 / 12 + x * (-7.0 / 6 - x / 24)));
        private readonly double k7 =
            27.0 / 16 + x * (-51.0 / 8 + x * (181.0 / 16 + x * (-23.0 / 6 + x * (-39.0 / 16 + x * (-3.0 / 8 + x / 48)))));

        /// <summary>dS/dt = [(k₃v⁵ + k₅v⁷ + k₇v⁹ − (3/2) v⁶ L̂·S′) L̂ + (1/2) v⁶ S′] × S, for the companion's spin S′.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Vec3 Rate(double v, Vec3 normal, Vec3 spin, Vec3 companion)
        {
            double v2 = v * v, v5 = v2 * v2 * v, v6 = v5 * v;
            double aboutOrbit = v5 * (k3 + v2 * (k5 + v2 * k7)) - 3.0 / 2 * v6 * Vec3.Dot(normal, companion);
            return Vec3.Cross(aboutOrbit * normal + v6 / 2 * companion, spin);
        }
    }
}
