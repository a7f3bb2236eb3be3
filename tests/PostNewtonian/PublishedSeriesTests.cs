using static System.Math;

namespace Precession.PostNewtonian.Tests;

/// <summary>
/// The terms state the frequency rate and the energy slope. These tests turn them into what was published in another form:
/// the flux, which is their product, and the phase, which is the integral of the inverse rate.
/// </summary>
public sealed class PublishedSeriesTests
{
    private const double EulerGamma = 0.5772156649015329;

    private static readonly IPnTerm[] Paper =
    [
        new PointMass1Pn(), new Tail1Point5Pn(), new SpinOrbit(), new PointMass2Pn(), new SpinSpin(), new Tail2Point5Pn(),
        new PointMass3Pn(1039.0 / 4620), new Tail3Point5Pn(),
    ];

    // Five values fix a quartic in η.
    public static TheoryData<double> Etas => [0.01, 0.07, 0.13, 0.19, 0.25];

    [Theory]
    [MemberData(nameof(Etas))]
    public void The_4PN_and_4_5PN_terms_give_the_published_phase(double eta)
    {
        // Blanchet et al. (2023), arXiv:2304.11185: Φ = −1/(32 η v⁵) Σ φ_k v^k.
        double Phase4(double logV) => 2550713843998885153.0 / 2214468081745920 - 9203.0 / 126 * (EulerGamma + logV)
            - 45245 * PI * PI / 756 - 252755 * Log(2) / 2646 - 78975 * Log(3) / 1568
            + (-680712846248317.0 / 337983528960 - 488986.0 / 1323 * (EulerGamma + logV) + 109295 * PI * PI / 1792
                - 1245514 * Log(2) / 1323 + 78975 * Log(3) / 392) * eta
            + (7510073635.0 / 24385536 - 11275 * PI * PI / 1152) * eta * eta
            + 1292395 * Pow(eta, 3) / 96768 - 5975 * Pow(eta, 4) / 768;
        double Phase4Point5(double logV) => PI * (-93098188434443.0 / 150214901760 + 80 * PI * PI / 3
            + 1712.0 / 21 * (EulerGamma + Log(4) + logV) + (1492917260735.0 / 1072963584 - 2255 * PI * PI / 48) * eta
            - 45293335 * eta * eta / 1016064 - 10323755 * Pow(eta, 3) / 1596672);

        foreach (double logV in new[] { 0, -1.0 })
        {
            double[] inverse = Inverse(Series(new(1, eta), logV, new NonSpinning4Pn(), new NonSpinning4Point5Pn()).Rate);
            double Derivative(Func<double, double> phase, int k) => -((k - 5) * phase(logV) + phase(1) - phase(0)) / 5;
            Assert.Equal(Derivative(Phase4, 8), inverse[8], 1e-9);
            Assert.Equal(Derivative(Phase4Point5, 9), inverse[9], 1e-9);
        }
    }

    [Theory]
    [MemberData(nameof(Etas))]
    public void The_coefficients_that_deviations_multiply_follow_from_the_rate(double eta)
    {
        double[] InverseAt(double logV) =>
            Inverse(Series(new(1, eta), logV, new NonSpinning4Pn(), new NonSpinning4Point5Pn()).Rate);
        foreach (int k in Enumerable.Range(0, 10))
        {
            double plain = PhaseCoefficients.Of(k, false)?.Invoke(eta) ?? 0;
            double log = PhaseCoefficients.Of(k, true)?.Invoke(eta) ?? 0;

            // At 4PN, the rate's ln v belongs to the phase's ln² v, which is left out.
            double perLog = InverseAt(1)[k] - InverseAt(0)[k], ofSquare = k == 8 ? perLog / 3 : 0;
            Assert.Equal(InverseAt(0)[k] - ofSquare, ((k - 5) * (k - 8) * plain + (2 * k - 13) * log) / 40, 1e-8);
            Assert.Equal(k == 8 ? 0 : perLog, (k - 5) * (k - 8) * log / 40, 1e-8);
        }
    }

    [Theory]
    [MemberData(nameof(Etas))]
    public void The_4PN_rate_and_energy_slope_give_the_published_flux(double eta)
    {
        foreach (double logV in new[] { 0, -1.0 })
        {
            // Blanchet et al. (2023), arXiv:2304.11186, Eq. (6.11).
            double flux = -323105549467.0 / 3178375200 + 232597.0 / 4410 * (EulerGamma + logV) - 1369 * PI * PI / 126
                + 39931 * Log(2) / 294 - 47385 * Log(3) / 1568
                + (-1452202403629.0 / 1466942400 + 41478.0 / 245 * (EulerGamma + logV) - 267127 * PI * PI / 4608
                    + 479062 * Log(2) / 2205 + 47385 * Log(3) / 392) * eta
                + (1607125.0 / 6804 - 3157 * PI * PI / 384) * eta * eta + 6875 * Pow(eta, 3) / 504 + 5 * Pow(eta, 4) / 6;
            Assert.Equal(flux, Flux(new(1, eta), logV, new NonSpinning4Pn())[8], 1e-9);
        }
    }

    [Theory]
    [InlineData(0.25, 0.9, -0.4)]
    [InlineData(0.2, 0.5, 0.8)]
    [InlineData(0.05, -1, 0.3)]
    public void The_spin_terms_give_the_published_flux_for_aligned_spins(double eta, double chi1, double chi2)
    {
        var binary = new Binary(1, eta, chi1 * Vec3.UnitZ, chi2 * Vec3.UnitZ);
        double delta = binary.MassFraction1 - binary.MassFraction2, s = binary.Spin1.Z + binary.Spin2.Z;
        double sigma = binary.MassFraction2 * chi2 - binary.MassFraction1 * chi1;
        double[] spinless = Flux(new(1, eta), 0);
        double[] flux = [.. Flux(binary, 0, new SpinTaylorTerms(new())).Select((all, k) => all - spinless[k])];

        // Marsat et al., arXiv:1307.6793, Eq. (4.9), and Bohé et al., arXiv:1501.01529, Eq. (4.14), for black holes.
        Assert.Equal(8 * s * s + 8 * delta * s * sigma + (33.0 / 16 - 8 * eta) * sigma * sigma, flux[4], 1e-11);
        Assert.Equal((-4.5 + 272 * eta / 9) * s + (-13.0 / 16 + 43 * eta / 4) * delta * sigma, flux[5], 1e-11);
        Assert.Equal(
            -16 * PI * s - 31 * PI / 6 * delta * sigma + (-3839.0 / 252 - 43 * eta) * s * s
                + (-1375.0 / 56 - 43 * eta) * delta * s * sigma
                + (-227.0 / 28 + 3481 * eta / 168 + 43 * eta * eta) * sigma * sigma,
            flux[6],
            1e-11);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.3)]
    [InlineData(0)]
    public void The_quadrupole_gives_the_published_phase_and_flux_at_any_tilt(double kappa)
    {
        var binary = new Binary(1, 0.16, 0.7 * new Vec3(Sqrt(1 - kappa * kappa), 0, kappa));
        double shape = binary.MassFraction1 * binary.MassFraction1 * 0.49 * (3 * kappa * kappa - 1);

        // The 2PN coefficient of the stationary phase is ten times that of the inverse rate.
        double phase = 10 * (Inverse(Series(binary, 0, new QuadrupoleMonopole()).Rate)[4] - Inverse(Series(binary, 0).Rate)[4]);
        Assert.Equal(-25 * shape, phase, 1e-11);
        Assert.Equal(shape, Flux(binary, 0, new QuadrupoleMonopole())[4] - Flux(binary, 0)[4], 1e-11);
    }

    /// <summary>The coefficients of v⁰ to v⁹ with the paper's terms and some more, at one value of ln v.</summary>
    private static (double[] Rate, double[] Slope) Series(Binary binary, double logV, params IPnTerm[] more)
    {
        var equations = new PnEquations();
        equations.Reset(binary);
        Array.ForEach([.. Paper, .. more], term => term.AddTo(equations));
        double[] Coefficients(PnSeries series)
        {
            double[] sums = [1, .. new double[9]];
            foreach (var monomial in series.Monomials)
            {
                double Factor(PnFactor factor, double value) => Pow(value, monomial.Exponent(factor));
                sums[monomial.Exponent(PnFactor.V)] += monomial.Coefficient * Factor(PnFactor.LogV, logV)
                    * Factor(PnFactor.Spin1AlongOrbit, binary.Spin1.Z) * Factor(PnFactor.Spin2AlongOrbit, binary.Spin2.Z)
                    * Factor(PnFactor.SpinProduct, Vec3.Dot(binary.Spin1, binary.Spin2));
            }

            return sums;
        }

        return (Coefficients(equations.FrequencyRate), Coefficients(equations.EnergySlope));
    }

    private static double[] Flux(Binary binary, double logV, params IPnTerm[] more)
    {
        var (rate, slope) = Series(binary, logV, more);
        return [.. rate.Select((_, k) => Enumerable.Range(0, k + 1).Sum(j => rate[j] * slope[k - j]))];
    }

    private static double[] Inverse(double[] series)
    {
        List<double> inverse = [1];
        while (inverse.Count < series.Length)
        {
            inverse.Add(-inverse.Select((known, j) => known * series[inverse.Count - j]).Sum());
        }

        return [.. inverse];
    }
}
