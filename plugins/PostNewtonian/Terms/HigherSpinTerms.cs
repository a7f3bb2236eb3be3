using static Precession.Monomial;

namespace Precession.PostNewtonian.Terms;

/// <summary>The flux that is quadratic in one spin, apart from its quadrupole; astro-ph/0504538, Eq. (9).</summary>
internal sealed class SelfSpin2Pn : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        foreach (var body in equations.Bodies)
        {
            double scale = 1 / (96 * body.MassFraction * body.MassFraction);
            equations.FrequencyRate.Add(7 * scale * body.SpinSquared * V(4));
            equations.FrequencyRate.Add(-scale * body.AlongOrbit * body.AlongOrbit * V(4));
        }
    }
}

/// <summary>Spin-orbit coupling at next-to-leading order; gr-qc/0605140, Eqs. (7.8), (7.9) and (8.3).</summary>
internal sealed class SpinOrbit2Point5Pn : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        double eta = equations.Eta;
        foreach (var body in equations.Bodies)
        {
            // The source uses S = S1 + S2 and δΣ = (m1 − m2)(S2/m2 − S1/m1), in which this body's spin has the weight sigma.
            double mass = body.MassFraction, sigma = body.CompanionMassRatio - 1;
            double rate = -5861.0 / 144 + 1001.0 / 12 * eta + (-809.0 / 84 + 281.0 / 8 * eta) * sigma;
            double energy = 11 - 61.0 / 9 * eta + (3 - 10.0 / 3 * eta) * sigma;
            equations.FrequencyRate.Add(rate * body.AlongOrbit * V(5));
            equations.EnergySlope.Add(3.5 * energy * body.AlongOrbit * V(5));
            body.PrecessionAboutOrbit.Add(eta * (27 / mass + 15 + 30 * mass - eta) / 24 * V(7));
        }

        // The orbit takes up this precession with |L| of the same relative order; arXiv:1212.5520, Eq. (4.7).
        equations.AngularMomentum.Add((9 + eta) / 6 * V(2));
    }
}

/// <summary>The spin terms of black holes at 3PN, averaged over an orbit.</summary>
internal sealed class Spin3Pn : IPnTerm
{
    public void AddTo(PnEquations equations)
    {
        foreach (var body in equations.Bodies)
        {
            // The spin-orbit tail; arXiv:1307.6793, Eq. (4.10a).
            equations.FrequencyRate.Add(-Math.PI * (225 + 151 * body.CompanionMassRatio) / 6 * body.AlongOrbit * V(6));
            AddSelfSpin(equations, body);
        }

        AddSpinSpin(equations);
        AddPhaseLag(equations);
    }

    /// <summary>The terms of arXiv:1501.01529 in one spin squared, with a black hole's quadrupole.</summary>
    private static void AddSelfSpin(PnEquations equations, PnBody body)
    {
        double m = body.MassFraction;
        double InverseQuadratic(double a, double b, double c) => (a / m + b) / m + c;
        AddSquares(
            equations.FrequencyRate, body, InverseQuadratic(5815.0 / 448, 1127.0 / 576, -4859.0 / 576),
            InverseQuadratic(503.0 / 448, 17119.0 / 576, 24221.0 / 576), V(6));
        AddSquares(
            equations.EnergySlope, body, InverseQuadratic(1, 13.0 / 3, -1.0 / 3), InverseQuadratic(9, -21, -67.0 / 9), V(6));
        body.PrecessionAboutOrbit.Add((-13 + 9 * m + 4 * m * m) / 4 * body.AlongOrbit * V(8));
    }

    /// <summary>The terms of arXiv:1501.01529 that couple the two spins.</summary>
    private static void AddSpinSpin(PnEquations equations)
    {
        double eta = equations.Eta;
        Monomial alongOrbit = equations.Bodies[0].AlongOrbit * equations.Bodies[1].AlongOrbit;
        equations.FrequencyRate.Add((10879 / (672 * eta) + 7525.0 / 288) * SpinProduct * V(6));
        equations.FrequencyRate.Add((16225 / (224 * eta) - 12931.0 / 288) * alongOrbit * V(6));
        equations.EnergySlope.Add((8 / eta - 22.0 / 3) * SpinProduct * V(6));
        equations.EnergySlope.Add((-44 / (3 * eta) + 46.0 / 9) * alongOrbit * V(6));
        foreach (var body in equations.Bodies)
        {
            double m = body.MassFraction;
            body.PrecessionAboutCompanion.Add(m * (1 + m) / 2 * V(8));
            body.PrecessionAboutOrbit.Add(-(3 + 3 * m + m * m) / 2 * body.Companion.AlongOrbit * V(8));
        }
    }

    /// <summary>
    /// Part of the separation's angular speed ω goes into the tilting of the orbit at the rate Ω = 2 v⁶ |L̂ × S_eff|, so that
    /// on average dΦ/dt = ω (1 − Ω²/4ω²).
    /// </summary>
    private static void AddPhaseLag(PnEquations equations)
    {
        static double Weight(PnBody body) => 1 + 0.75 * body.CompanionMassRatio;
        PnBody first = equations.Bodies[0], second = equations.Bodies[1];
        foreach (var body in equations.Bodies)
        {
            AddSquares(equations.PhaseRate, body, -1, 1, Weight(body) * Weight(body) * V(6));
        }

        Monomial cross = 2 * Weight(first) * Weight(second) * V(6);
        equations.PhaseRate.Add(-1 * SpinProduct * cross);
        equations.PhaseRate.Add(first.AlongOrbit * second.AlongOrbit * cross);
    }

    /// <summary>Adds (whole S² + along (L̂·S)²) times a factor.</summary>
    private static void AddSquares(PnSeries series, PnBody body, double whole, double along, Monomial factor)
    {
        series.Add(whole * body.SpinSquared * factor);
        series.Add(along * body.AlongOrbit * body.AlongOrbit * factor);
    }
}
