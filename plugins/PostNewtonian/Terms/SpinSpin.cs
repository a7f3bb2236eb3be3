using static Precession.Monomial;

namespace Precession.PostNewtonian.Terms;

/// <summary>The coupling of the two spins at 2PN; Buonanno et al. (2004), Eqs. (4), (8) and (9).</summary>
internal sealed class SpinSpin : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        PnBody first = equations.Bodies[0], second = equations.Bodies[1];
        Monomial alongOrbit = first.AlongOrbit * second.AlongOrbit;
        double eta = equations.Eta, massProduct = first.MassFraction * second.MassFraction;
        double rate = -eta / (48 * massProduct * massProduct);
        equations.FrequencyRate.Add(247 * rate * SpinProduct * V(4));
        equations.FrequencyRate.Add(-721 * rate * alongOrbit * V(4));
        equations.EnergySlope.Add(3 / eta * SpinProduct * V(4));
        equations.EnergySlope.Add(-9 / eta * alongOrbit * V(4));
        foreach (var body in equations.Bodies)
        {
            body.PrecessionAboutCompanion.Add(0.5 * V(6));
            body.PrecessionAboutOrbit.Add(-1.5 * body.Companion.AlongOrbit * V(6));
        }
    }
}
