using MathNet.Numerics;
using MathNet.Numerics.RootFinding;

namespace Precession.Foundations.Writers;

/// <summary>
/// The flat universe that PyCBC and Bilby assume by default: Planck Collaboration, arXiv:1502.01589, Table 4. Distances are in
/// Mpc, and follow Hogg, astro-ph/9905116.
/// </summary>
internal static class Planck15
{
    /// <summary>Radiation is left out, which changes a distance by less than 0.1% up to this redshift.</summary>
    public const double HighestRedshift = 20;

    private const double HubbleDistance = 299792.458 / 67.74, Matter = 0.3089;

    public static double ComovingDistance(double redshift) => HubbleDistance * Integrate.GaussLegendre(
        z => 1 / Math.Sqrt(Matter * Math.Pow(1 + z, 3) + 1 - Matter), 0, redshift, order: 32);

    public static double LuminosityDistance(double redshift) => (1 + redshift) * ComovingDistance(redshift);

    /// <summary>In Mpc³.</summary>
    public static double ComovingVolume(double redshift) => 4 * Math.PI / 3 * Math.Pow(ComovingDistance(redshift), 3);

    /// <summary>The redshift at which one of these measures has a value; nothing if none up to the highest does.</summary>
    public static double? RedshiftAt(Func<double, double> measure, double value) =>
        Brent.TryFindRoot(z => measure(z) / value - 1, 0, HighestRedshift, 1e-12, 200, out double redshift) ? redshift : null;
}
