using static Precession.Monomial;
using static Precession.PostNewtonian.Terms.SeriesConstants;

namespace Precession.PostNewtonian;

/// <summary>
/// The v⁹ term of flux over energy slope, with the flux of Blanchet et al. (2023), arXiv:2304.11186, Eq. (6.11).
/// The energy has no term of this order.
/// </summary>
[PnTerm("non-spinning-4.5pn", "The 4.5PN tail terms without spin, to list with non-spinning-4pn.")]
[Cites("Blanchet et al. (2023)", Arxiv = "2304.11186")]
public sealed class NonSpinning4Point5Pn : IPnTerm
{
    private const double RateLog = -6848.0 / 105;

    /// <inheritdoc/>
    public void AddTo(PnEquations equations)
    {
        if (!equations.Claim(this))
        {
            return;
        }

        double eta = equations.Eta;
        double rate = 343801320119.0 / 745113600 + RateLog * (EulerGamma + Math.Log(4))
            + (-516333533.0 / 532224 + 451.0 / 12 * Math.PI * Math.PI) * eta
            - 6821669.0 / 41472 * eta * eta - 24107249.0 / 266112 * eta * eta * eta;
        equations.FrequencyRate.Add(Math.PI * rate * V(9));
        equations.FrequencyRate.Add(Math.PI * RateLog * LogV * V(9));
    }
}
