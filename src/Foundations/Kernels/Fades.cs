namespace Precession.Foundations.Kernels;

/// <summary>Smooth steps.</summary>
internal static class Fades
{
    /// <summary>Hann's half cosine: 0 up to a share of 0, and 1 from a share of 1 on.</summary>
    public static double Rise(double share) => share <= 0 ? 0 : share >= 1 ? 1 : 0.5 * (1 - double.CosPi(share));
}
