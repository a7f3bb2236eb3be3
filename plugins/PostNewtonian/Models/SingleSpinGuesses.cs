namespace Precession.PostNewtonian.Models;

/// <summary>Single-spin templates that imitate a binary with two spins. All keep its chirp mass.</summary>
internal static class SingleSpinGuesses
{
    /// <summary>The share of the spin across the orbit that is kept in a template that hardly precesses.</summary>
    private const double AlmostNone = 0.2;

    public static IEnumerable<double[]> For(Binary target, Interval etaBounds)
    {
        double eta = etaBounds.Clamp(target.Eta);
        Vec3 total = target.Spin1 + target.Spin2;

        // The total spin, as in Buonanno et al. (2004). It serves like masses.
        yield return Template(target, eta, total);

        // The lighter body's spin counts for more in the phase than its size. Either the heavier's aligned spin makes up for it,
        // or η does, which leaves the precession alone.
        yield return Template(target, eta, total with { Z = AlignedSpinAt(eta, target) });
        double ratio = Math.Max(0, RateTerm(target with { Chi2 = default }) / RateTerm(target));
        yield return Template(target, etaBounds.Clamp(target.Eta * Math.Pow(ratio, 5.0 / 3)), target.Spin1);

        // The ridge often has another peak far down in η, with a large spin along the orbit.
        double lower = etaBounds.Clamp(eta / 2);
        yield return Template(target, lower, total with { Z = AlignedSpinAt(lower, target) });

        // Where one spin cannot follow both the phase and the precession, it is often best to give up the precession, either at
        // these masses or at the far end of the ridge.
        foreach (double other in new[] { eta, etaBounds.High }.Distinct())
        {
            yield return Template(target, other, (AlmostNone * total) with { Z = AlignedSpinAt(other, target) });
        }
    }

    /// <summary>The aligned S1/M² that keeps a binary's 1.5PN phase, (4π − β) η^(−3/5), at another η.</summary>
    private static double AlignedSpinAt(double eta, Binary target)
    {
        var maximal = new Binary(1, eta, Vec3.UnitZ);
        double spinOrbit = 4 * Math.PI - RateTerm(target) * Math.Pow(eta / target.Eta, 0.6);
        return maximal.Spin1.Z * spinOrbit / SpinOrbit(maximal);
    }

    /// <summary>The 1.5PN coefficient of the frequency's rate, 4π − β.</summary>
    private static double RateTerm(Binary binary) => 4 * Math.PI - SpinOrbit(binary);

    /// <summary>The spin–orbit coefficient β.</summary>
    private static double SpinOrbit(Binary binary)
    {
        double Weight(double massFraction) => (113 * massFraction * massFraction + 75 * binary.Eta) / 12;
        return Weight(binary.MassFraction1) * binary.Chi1.Z + Weight(binary.MassFraction2) * binary.Chi2.Z;
    }

    private static double[] Template(Binary target, double eta, Vec3 spin)
    {
        double fraction = (target with { Eta = eta }).MassFraction1;
        return [MassParameters.TotalMassAt(eta, target), eta, spin.Length / (fraction * fraction), spin.Normalized().Z];
    }
}
