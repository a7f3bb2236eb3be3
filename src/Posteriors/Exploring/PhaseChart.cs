namespace Precession.Posteriors.Exploring;

/// <summary>
/// The bodies' place δ on their orbit as a coordinate. The quadrupole prefers one value of 2δ, so each half of the coordinate is
/// the quantile of a wrapped Cauchy distribution around one of the two places that give it.
/// </summary>
internal static class PhaseChart
{
    /// <summary>The Cauchy's half width in standard deviations of the peak, at which it fits a Gaussian best.</summary>
    private const double Width = 0.7;

    /// <summary>exp(iδ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Charted<Complex> At(double coordinate, PhaseCurve curve)
    {
        Complex quadrupole = curve.WithData.Length > 2 ? curve.WithData[2] : 0;
        double size = Math.Sqrt(quadrupole.Real * quadrupole.Real + quadrupole.Imaginary * quadrupole.Imaginary);
        double power = curve.WithItself[0].Real;
        if (!(size > 0 && power > 0))
        {
            return new(Complex.FromPolarCoordinates(1, Math.Tau * coordinate), 1);
        }

        // The peak's deviation in 2δ is 1/SNR. The offset ε from it has tan(ε/2) = squeeze × tan(π × share).
        double snr = size / Math.Sqrt(power), squeeze = Math.Min(1, Width / (2 * snr));
        var (sin, cos) = double.SinCosPi(2 * coordinate % 1 - 0.5);
        double norm = cos * cos + squeeze * squeeze * sin * sin;
        Complex halfOffset = new Complex(cos, squeeze * sin) / Math.Sqrt(norm);
        return new((coordinate < 0.5 ? 1 : -1) * Root(Complex.Conjugate(quadrupole) / size) * halfOffset, squeeze / norm);
    }

    /// <summary>A square root of a number of size one: it points halfway between that number and 1.</summary>
    private static Complex Root(Complex turn) =>
        turn.Real > -1 + 1e-12 ? (turn + 1) / Math.Sqrt(2 + 2 * turn.Real) : Complex.ImaginaryOne;
}
