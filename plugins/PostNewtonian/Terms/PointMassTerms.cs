using static Precession.Monomial;
using static Precession.PostNewtonian.Terms.SeriesConstants;

namespace Precession.PostNewtonian.Terms;

// The terms without spin. The frequency rate is Eqs. (2) to (7) of Buonanno et al. (2004), gr-qc/0405090v3; the energy
// is that of Buonanno, Chen and Vallisneri, Phys. Rev. D 67, 104025, Eqs. (11) to (13).
internal sealed class PointMass1Pn : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        double eta = equations.Eta;
        equations.FrequencyRate.Add(-(743 + 924 * eta) / 336 * V(2));
        equations.EnergySlope.Add(-(9 + eta) / 6 * V(2));
    }
}

internal sealed class Tail1Point5Pn : IPnTerm
{
    public void AddTo(PnEquations equations) => equations.FrequencyRate.Add(4 * Math.PI * V(3));
}

internal sealed class PointMass2Pn : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        double eta = equations.Eta;
        equations.FrequencyRate.Add((34103.0 / 18144 + 13661.0 / 2016 * eta + 59.0 / 18 * eta * eta) * V(4));
        equations.EnergySlope.Add((-81 + 57 * eta - eta * eta) / 8 * V(4));
    }
}

internal sealed class Tail2Point5Pn : IPnTerm
{
    public void AddTo(PnEquations equations) =>
        equations.FrequencyRate.Add(-(4159 + 15876 * equations.Eta) / 672 * Math.PI * V(5));
}

internal sealed class PointMass3Pn(double thetaHat) : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        double eta = equations.Eta, eta2 = eta * eta, eta3 = eta2 * eta;
        double rate = 16447322263.0 / 139708800 - 1712.0 / 105 * EulerGamma + 16.0 / 3 * PiSquared
            + (-273811877.0 / 1088640 + 451.0 / 48 * PiSquared - 88.0 / 3 * thetaHat) * eta
            + 541.0 / 896 * eta2 - 5605.0 / 2592 * eta3 - 856.0 / 105 * Math.Log(16);
        equations.FrequencyRate.Add(rate * V(6));
        equations.FrequencyRate.Add(-1712.0 / 105 * V(6) * LogV);
        equations.EnergySlope.Add(
            4 * (-675.0 / 64 + (34445.0 / 576 - 205.0 / 96 * PiSquared) * eta - 155.0 / 96 * eta2 - 35.0 / 5184 * eta3) * V(6));
    }
}

internal sealed class Tail3Point5Pn : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        double eta = equations.Eta;
        equations.FrequencyRate.Add((-4415.0 / 4032 + 358675.0 / 6048 * eta + 91495.0 / 1512 * eta * eta) * Math.PI * V(7));
    }
}
