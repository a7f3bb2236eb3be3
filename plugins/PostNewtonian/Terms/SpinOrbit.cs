using static Precession.Monomial;

namespace Precession.PostNewtonian.Terms;

/// <summary>Spin-orbit coupling at 1.5PN; Buonanno et al. (2004), Eqs. (3), (8) and (9).</summary>
internal sealed class SpinOrbit : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        double eta = equations.Eta;
        foreach (var body in equations.Bodies)
        {
            double massSquared = body.MassFraction * body.MassFraction, coupling = 4 + 3 * body.CompanionMassRatio;
            equations.FrequencyRate.Add(-(113 + 75 * eta / massSquared) / 12 * body.AlongOrbit * V(3));
            equations.EnergySlope.Add(5.0 / 3 * coupling * body.AlongOrbit * V(3));
            body.PrecessionAboutOrbit.Add(0.5 * eta * coupling * V(5));
        }
    }
}
