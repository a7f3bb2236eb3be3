using MathNet.Numerics;

namespace Precession.Foundations.Kernels;

/// <summary>The ideal low-pass filter under Kaiser's window, from which every interpolating filter here takes its taps.</summary>
internal static class KaiserSinc
{
    /// <summary>The shapes for which the filter's ripple is 1e-3 and 1e-5. A larger one needs more reach.</summary>
    public const double Rough = 6, Fine = 10;

    /// <summary>The weight at an offset in samples, for a window of a given half-width and shape parameter.</summary>
    public static double At(double offset, double reach, double shape) => Math.Abs(offset) >= reach ? 0
        : SpecialFunctions.BesselI0(shape * Math.Sqrt(1 - offset * offset / (reach * reach))) / SpecialFunctions.BesselI0(shape)
            * (offset == 0 ? 1 : double.SinPi(offset) / (Math.PI * offset));
}
