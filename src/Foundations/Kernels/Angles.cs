namespace Precession.Foundations.Kernels;

internal static class Angles
{
    /// <summary>The same angle from 0 to 2π.</summary>
    public static double Wrapped(double angle) => angle - Math.Tau * Math.Floor(angle / Math.Tau);
}
