using static Precession.Monomial;

namespace Precession.PostNewtonian;

/// <summary>
/// The tides that each body raises on the other, at 5PN and 6PN: the ratio of the flux and the energy's slope of Vines,
/// Flanagan and Hinderer (2011). The inspiral ends when the bodies touch, if not before.
/// </summary>
[PnTerm("tides", "The tides of neutron stars at 5PN and 6PN. The inspiral ends no later than contact.")]
[Cites("Vines, Flanagan and Hinderer, Phys. Rev. D 83, 084051 (2011)", Arxiv = "1101.1673")]
[Cites("Yagi and Yunes, Phys. Rep. 681, 1 (2017)", Arxiv = "1608.02582")]
public sealed class Tides : IPnTerm
{
    private const double CompactnessOfBlackHole = 0.5;

    /// <summary>Λ of each body, in the columns <c>lambda1</c> and <c>lambda2</c>.</summary>
    public static ExtraParameter Deformability { get; } =
        new("lambda", "A body's tidal deformability Λ: some hundreds for a neutron star, and 0 for a black hole.", new(0, 1e5))
        {
            IsPerBody = true,
            Searched = new(0, 5000),
            OtherNames = ["tidal_lambda"],
            Combinations = TidalCombinations.All,

            // Stars of one radius and one Love number, as Bilby assumes.
            AssumedRatio = binary => Math.Pow(binary.MassFraction1 / binary.MassFraction2, 5),
        };

    /// <inheritdoc/>
    public void AddTo(PnEquations equations)
    {
        bool areBlackHoles = equations.Bodies[0].ValueOf(Deformability) == 0 && equations.Bodies[1].ValueOf(Deformability) == 0;
        if (areBlackHoles || !equations.Claim(this))
        {
            return;
        }

        double sumOfRadii = 0;
        foreach (var body in equations.Bodies)
        {
            double x = body.MassFraction, lambda = body.ValueOf(Deformability), size = lambda * x * x * x * x;
            equations.FrequencyRate.Add(6 * (12 - 11 * x) * size * V(10));
            equations.FrequencyRate.Add((4421.0 / 56 + x * (-12263.0 / 56 + x * (1893.0 / 4 - 661.0 / 2 * x))) * size * V(12));
            equations.EnergySlope.Add(-54 * (1 - x) * size * V(10));
            equations.EnergySlope.Add(-77.0 / 2 * (1 - x) * (3 + x * (2 + 3 * x)) * size * V(12));
            sumOfRadii += x / Compactness(lambda);
        }

        // By Kepler's law, v² = M/r.
        equations.EndBy(1 / Math.Sqrt(sumOfRadii), "contact");
    }

    /// <summary>A body's mass over its radius, which hardly depends on the matter; Yagi and Yunes (2017), Eq. (78).</summary>
    private static double Compactness(double lambda)
    {
        double log = Math.Log(lambda), fitted = 0.360 - 0.0355 * log + 0.000705 * log * log;
        return lambda > 0 ? Math.Min(CompactnessOfBlackHole, fitted) : CompactnessOfBlackHole;
    }
}
