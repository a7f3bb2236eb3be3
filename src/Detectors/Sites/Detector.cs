namespace Precession.Analysis;

/// <summary>What a detector makes of a wave: Plus × h+ + Cross × h×, a little before or after the Earth's centre.</summary>
/// <param name="Plus">The antenna pattern F+.</param>
/// <param name="Cross">The antenna pattern F×.</param>
/// <param name="Delay">The seconds by which the wave arrives later than at the Earth's centre.</param>
public readonly record struct AntennaResponse(double Plus, double Cross, double Delay);

/// <summary>An interferometer on the Earth. The axes turn with the Earth: z points north, x to Greenwich's meridian.</summary>
/// <param name="Vertex">Where its arms meet, in metres from the Earth's centre.</param>
/// <param name="ArmX">The unit vector along one arm.</param>
/// <param name="ArmY">The unit vector along the other.</param>
public sealed record Detector(Vec3 Vertex, Vec3 ArmX, Vec3 ArmY)
{
    /// <summary>The seconds that light takes through the Earth, and so the most between any two detectors.</summary>
    internal const double AcrossEarth = 0.0426;

    private const double SpeedOfLight = 299_792_458;

    // The surveyed sites, as LALSuite lists them. H2 shared Hanford's tubes, and E1 to E3 are the Einstein Telescope's design.
    private static readonly Detector Hanford = new(
        new(-2161414.926, -3834695.179, 4600350.227),
        new(-0.2238927, 0.7998306, 0.5569049), new(-0.9139782, 0.0260940, -0.4049234));

    private static readonly Detector Virgo = new(
        new(4546374.099, 842989.698, 4378576.962),
        new(-0.7004582, 0.2084895, 0.6825617), new(-0.0537926, -0.9690818, 0.2408045));

    private static readonly OrderedDictionary<string, Detector> Sites = new()
    {
        ["H1"] = Hanford,
        ["H2"] = Hanford,
        ["L1"] = new(
            new(-74276.045, -5496283.720, 3224257.017),
            new(-0.9545741, -0.1415808, -0.2621891), new(0.2977416, -0.4879103, -0.8205446)),
        ["V1"] = Virgo,
        ["K1"] = new(
            new(-3777336.024, 3484898.411, 3765313.697),
            new(-0.3759040, -0.8361583, 0.3994189), new(0.7164378, 0.0111408, 0.6975620)),
        ["G1"] = new(
            new(3856309.949, 666598.956, 5019641.417),
            new(-0.4453068, 0.8665135, 0.2255131), new(-0.6260576, -0.5521861, 0.5505837)),
        ["E1"] = Virgo with { ArmY = new(-0.3968148, -0.7350047, 0.5498237) },
        ["E2"] = new(
            new(4539369.517, 845074.592, 4385402.579),
            new(0.3036434, -0.9434942, -0.1327380), new(0.7004582, -0.2084895, -0.6825617)),
        ["E3"] = new(
            new(4542405.951, 835639.650, 4384075.199),
            new(0.3968148, 0.7350047, -0.5498237), new(-0.3036434, 0.9434942, 0.1327380)),
    };

    /// <summary>The names of the detectors whose sites are known.</summary>
    internal static IEnumerable<string> Names => Sites.Keys;

    /// <summary>The detector of a name such as H1, L1, V1 or K1; nothing if its site is not known.</summary>
    public static Detector? Named(string name) => Sites.GetValueOrDefault(name);

    /// <summary>The response to a wave from a place in the sky, with a polarization angle in radians, at a GPS time.</summary>
    public AntennaResponse Response(SkyPosition sky, double polarization, double time) =>
        Response(sky.RightAscension - SiderealTime.At(time), sky.Declination, polarization);

    /// <summary>The most seconds between the arrivals of one wave at two detectors.</summary>
    internal static double TravelTime(string first, string second) =>
        (Named(first), Named(second)) is ({ } one, { } other) ? (one.Vertex - other.Vertex).Length / SpeedOfLight : AcrossEarth;

    /// <summary>The response to a wave from straight above a longitude and a latitude. All angles are in radians.</summary>
    internal AntennaResponse Response(double longitude, double latitude, double polarization)
    {
        var (sinLongitude, cosLongitude) = Math.SinCos(longitude);
        var (sinLatitude, cosLatitude) = Math.SinCos(latitude);
        var (sin, cos) = Math.SinCos(polarization);
        Vec3 up = new(cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude);
        Vec3 west = new(sinLongitude, -cosLongitude, 0), north = Vec3.Cross(west, up);
        return Response(up, cos * west + sin * north, cos * north - sin * west);
    }

    /// <summary>The response to a wave from a direction, with its own two axes across its path.</summary>
    internal AntennaResponse Response(Vec3 up, Vec3 x, Vec3 y) =>
        new(Sense(x, x) - Sense(y, y), 2 * Sense(x, y), -Vec3.Dot(Vertex, up) / SpeedOfLight);

    /// <summary>The detector's tensor, (ArmX ⊗ ArmX − ArmY ⊗ ArmY) / 2, between two vectors.</summary>
    private double Sense(Vec3 a, Vec3 b) => (Vec3.Dot(ArmX, a) * Vec3.Dot(ArmX, b) - Vec3.Dot(ArmY, a) * Vec3.Dot(ArmY, b)) / 2;
}
