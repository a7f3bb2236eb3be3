namespace Precession.PostNewtonian.Terms;

/// <summary>The numbers that recur in the coefficients from 3PN on.</summary>
internal static class SeriesConstants
{
    public const double EulerGamma = 0.5772156649015329, PiSquared = Math.PI * Math.PI;

    public static readonly double Log2 = Math.Log(2), Log3 = Math.Log(3);
}
