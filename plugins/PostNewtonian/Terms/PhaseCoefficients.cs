using static Precession.PostNewtonian.Terms.SeriesConstants;

namespace Precession.PostNewtonian.Terms;

/// <summary>
/// The series in Ψ = 3/(128 η v⁵) Σ (φ_k + φ_kl ln v) v^k of general relativity, without spins; Blanchet et al.,
/// arXiv:2304.11185. Its term in v⁸ ln² v is left out.
/// </summary>
internal static class PhaseCoefficients
{
    private const double Pi = Math.PI;

    /// <summary>φ_k or φ_kl as a function of η; nothing where there is none, or none is known.</summary>
    public static Func<double, double>? Of(int power, bool hasLog) => (power, hasLog) switch
    {
        (0, false) => _ => 1,
        (2, false) => eta => 3715.0 / 756 + 55.0 / 9 * eta,
        (3, false) => _ => -16 * Pi,
        (4, false) => eta => 15293365.0 / 508032 + eta * (27145.0 / 504 + 3085.0 / 72 * eta),
        (5, true) => eta => Pi * (38645.0 / 252 - 65.0 / 3 * eta),
        (6, false) => eta => 11583231236531.0 / 4694215680 - 640.0 / 3 * PiSquared - 6848.0 / 21 * (EulerGamma + 2 * Log2)
            + eta * (-15737765635.0 / 3048192 + 2255.0 / 12 * PiSquared + eta * (76055.0 / 1728 - 127825.0 / 1296 * eta)),
        (6, true) => _ => -6848.0 / 21,
        (7, false) => eta => Pi * (77096675.0 / 254016 + eta * (378515.0 / 1512 - 74045.0 / 756 * eta)),
        (8, true) => FourthOrder,
        (9, false) => eta => Pi * (105344279473163.0 / 18776862720 - 640.0 / 3 * PiSquared
            - 13696.0 / 21 * (EulerGamma + 2 * Log2)
            + eta * (-1492917260735.0 / 134120448 + 2255.0 / 6 * PiSquared
                + eta * (45293335.0 / 127008 + 10323755.0 / 199584 * eta))),
        (9, true) => _ => -13696.0 / 21 * Pi,
        _ => null,
    };

    private static double FourthOrder(double eta) =>
        -2550713843998885153.0 / 276808510218240 + 90490.0 / 189 * PiSquared + 36812.0 / 63 * EulerGamma
        + 1011020.0 / 1323 * Log2 + 78975.0 / 196 * Log3
        + eta * (680712846248317.0 / 42247941120 - 109295.0 / 224 * PiSquared + 3911888.0 / 1323 * EulerGamma
            + 9964112.0 / 1323 * Log2 - 78975.0 / 49 * Log3)
        + eta * eta * (-7510073635.0 / 3048192 + 11275.0 / 144 * PiSquared + eta * (-1292395.0 / 12096 + 5975.0 / 96 * eta));
}
