namespace Precession.PostNewtonian.Terms;

/// <summary>The forms in which Bilby, PESummary, LALInference and RIFT give the two tidal deformabilities.</summary>
internal static class TidalCombinations
{
    public static ExtraQuantity[] All =>
    [
        new("lambda_tilde", "The mean tidal deformability that enters the phase at 5PN.", Leading)
        {
            OtherNames = ["lambda_t", "lam_tilde"],
        },
        new("delta_lambda_tilde", "The further one that enters at 6PN.", Next)
        {
            OtherNames = ["delta_lambda", "delta_lambda_t", "dlambda", "dlambda_t", "dlambda_tilde", "dlam_tilde"],
        },
        new("lambda_symmetric", "(Λ₂ + Λ₁)/2.", binary => Parts(binary).Sum / 2) { OtherNames = ["lambda_s"] },
        new("lambda_antisymmetric", "(Λ₂ − Λ₁)/2.", binary => -Parts(binary).Difference / 2) { OtherNames = ["lambda_a"] },
    ];

    /// <summary>Wade et al., arXiv:1402.5156, Eq. (5).</summary>
    private static double Leading(Binary binary)
    {
        var (eta, delta, sum, difference) = Parts(binary);
        return 8.0 / 13 * ((1 + eta * (7 - 31 * eta)) * sum + delta * (1 + eta * (9 - 11 * eta)) * difference);
    }

    /// <summary>Wade et al., Eq. (6).</summary>
    private static double Next(Binary binary)
    {
        var (eta, delta, sum, difference) = Parts(binary);
        return (delta * (1319 + eta * (-13272 + 8944 * eta)) * sum
            + (1319 + eta * (-15910 + eta * (32850 + 3380 * eta))) * difference) / (2 * 1319);
    }

    /// <summary>η, (m1 − m2)/M, Λ₁ + Λ₂ and Λ₁ − Λ₂.</summary>
    private static (double Eta, double Delta, double Sum, double Difference) Parts(Binary binary)
    {
        double first = binary.Extras.ValueOf(Tides.Deformability, 1), second = binary.Extras.ValueOf(Tides.Deformability, 2);
        return (binary.Eta, binary.MassFraction1 - binary.MassFraction2, first + second, first - second);
    }
}
