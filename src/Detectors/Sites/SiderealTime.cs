namespace Precession.Detectors.Sites;

/// <summary>How far the Earth has turned against the stars.</summary>
internal static class SiderealTime
{
    private const double SecondsPerDay = 86400;

    /// <summary>The angle in degrees at noon on 1 January 2000, and what it gains in a day.</summary>
    private const double AngleIn2000 = 280.46061837, DegreesPerDay = 360.98564736629;

    private static readonly DateTime GpsEpoch = new(1980, 1, 6), NoonIn2000 = new(2000, 1, 1, 12, 0, 0);

    /// <summary>The months that began with a leap second, each of which put GPS time one more second ahead of UTC.</summary>
    private static readonly (int Year, int Month)[] LeapSeconds =
    [
        (1981, 7), (1982, 7), (1983, 7), (1985, 7), (1988, 1), (1990, 1), (1991, 1), (1992, 7), (1993, 7), (1994, 7),
        (1996, 1), (1997, 7), (1999, 1), (2006, 1), (2009, 1), (2012, 7), (2015, 7), (2017, 1),
    ];

    /// <summary>Greenwich mean sidereal time in radians at a GPS time, with UTC standing in for the Earth's own time.</summary>
    public static double At(double gpsTime)
    {
        int leaps = LeapSeconds.Where((leap, before) => SinceGpsEpoch(new(leap.Year, leap.Month, 1)) + before < gpsTime).Count();
        double days = (gpsTime - leaps - SinceGpsEpoch(NoonIn2000)) / SecondsPerDay;
        return double.DegreesToRadians((AngleIn2000 + DegreesPerDay * days) % 360);
    }

    private static double SinceGpsEpoch(DateTime date) => (date - GpsEpoch).TotalSeconds;
}
