namespace Precession.Phenom.Models;

/// <summary>Templates that imitate a binary with two precessing spins. All keep its chirp mass.</summary>
internal static class PhenomGuesses
{
    /// <summary>A spin across the orbit that gives loud side bands, which can stand in for a signal's higher modes.</summary>
    private const double StrongPrecession = 0.9;

    /// <summary>The binary's own spins along the orbit, then its χ_eff on both bodies: at its own η and at both bounds.</summary>
    public static IEnumerable<double[]> Aligned(Binary target, Interval etaBounds)
    {
        double own = etaBounds.Clamp(target.Eta);
        yield return Template(target, own, target.Chi1.Z, target.Chi2.Z);
        foreach (double eta in new[] { own, etaBounds.High, etaBounds.Low }.Distinct())
        {
            yield return Template(target, eta, target.ChiEff, target.ChiEff);
        }
    }

    /// <summary>
    /// The aligned guesses with a spin across the orbit. The first gets the binary's whole one, and then its χ_p. The others get
    /// a large one.
    /// </summary>
    public static IEnumerable<double[]> Precessing(Binary target, Interval etaBounds)
    {
        double whole = ((target.Spin1 + target.Spin2) with { Z = 0 }).Length / (target.MassFraction1 * target.MassFraction1);
        double[][] aligned = [.. Aligned(target, etaBounds)];
        return new[] { whole, target.ChiP }.Distinct().Select(spin1x => (double[])[.. aligned[0], spin1x])
            .Concat(aligned.Skip(1).Select(other => (double[])[.. other, StrongPrecession]));
    }

    private static double[] Template(Binary target, double eta, double spin1z, double spin2z)
    {
        double totalMass = eta == target.Eta ? target.TotalMass : target.ChirpMass / Math.Pow(eta, 0.6);
        return [totalMass, eta, Math.Clamp(spin1z, -1, 1), Math.Clamp(spin2z, -1, 1)];
    }
}
