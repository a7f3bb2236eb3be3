using static Precession.Monomial;
using static Precession.PostNewtonian.Terms.SeriesConstants;

namespace Precession.PostNewtonian;

/// <summary>
/// The v⁸ term of flux over energy slope, with the flux of Blanchet et al. (2023), arXiv:2304.11186, Eq. (6.11), and the
/// energy of arXiv:1303.3225, Eq. (5.2d), and arXiv:1305.4884, Eq. (32).
/// </summary>
[PnTerm("non-spinning-4pn", "The 4PN terms without spin, to add to a model of order 3.5.")]
[Cites("Blanchet et al. (2023)", Arxiv = "2304.11186")]
[Cites("Jaranowski and Schäfer (2013)", Arxiv = "1303.3225")]
[Cites("Bini and Damour (2013)", Arxiv = "1305.4884")]
public sealed class NonSpinning4Pn : IPnTerm
{
    /// <inheritdoc/>
    public void AddTo(PnEquations equations)
    {
        if (!equations.Claim(this))
        {
            return;
        }

        double eta = equations.Eta, eta2 = eta * eta, eta3 = eta2 * eta, eta4 = eta2 * eta2;
        double rateLog = 124741.0 / 4410 - 58250.0 / 441 * eta;
        double rate = 3959271176713.0 / 25427001600 - 361.0 / 126 * PiSquared + 127751.0 / 1470 * Log2 - 47385.0 / 1568 * Log3
            + (-317589100793.0 / 391184640 - 1472377.0 / 16128 * PiSquared - 850042.0 / 2205 * Log2 + 47385.0 / 392 * Log3) * eta
            + (504221849.0 / 326592 - 22099.0 / 384 * PiSquared) * eta2 - 1909807.0 / 62208 * eta3 + 917.0 / 1152 * eta4;
        equations.FrequencyRate.Add((rate + rateLog * EulerGamma) * V(8));
        equations.FrequencyRate.Add(rateLog * LogV * V(8));

        double slopeLog = 896.0 / 3 * eta;
        double slope = -19845.0 / 128 + (-446323.0 / 5760 + 45185.0 / 1536 * PiSquared) * eta
            + (-2492245.0 / 3456 + 15785.0 / 576 * PiSquared) * eta2 + 1505.0 / 1728 * eta3 + 385.0 / 31104 * eta4;
        equations.EnergySlope.Add((slope + slopeLog * (EulerGamma + 2 * Log2)) * V(8));
        equations.EnergySlope.Add(slopeLog * LogV * V(8));
    }
}
