namespace Precession.Posteriors.Priors;

/// <summary>The direction to a source and the two axes of its polarization, in axes that turn with the Earth.</summary>
internal readonly record struct WaveAxes(Vec3 Up, Vec3 X, Vec3 Y);

/// <summary>
/// The place in the sky and the polarization as coordinates, all with a density of 1. Two detectors measure the delay between
/// them, so an isotropic sky has its pole on the line that joins them, and that delay is one coordinate.
/// </summary>
internal sealed class SkyChart
{
    private readonly Parameter longitude, latitude, polarization;
    private readonly bool isLatitudeSine;
    private readonly Vec3 pole, meridian, east;
    private readonly double siderealTime;

    /// <param name="prior">A valid prior.</param>
    /// <param name="cube">The fast coordinates.</param>
    /// <param name="loudest">The detectors, the one that hears the event best first.</param>
    /// <param name="time">The event's GPS time. The Earth hardly turns within its window.</param>
    public SkyChart(Population prior, Cube cube, IReadOnlyList<Detector> loudest, double time)
    {
        (siderealTime, isLatitudeSine) = (SiderealTime.At(time), prior.Dec is null);
        latitude = cube.Add(prior.Dec ?? Parameter.AnyCosine, isLatitudeSine ? Quantity.Cosine : Quantity.Declination);
        longitude = cube.AddAngle(prior.Ra);
        polarization = cube.AddAngle(prior.Polarization, period: Math.PI);
        (pole, meridian) = (prior.Ra ?? prior.Dec) is null ? AxesOf(loudest)
            : (Vec3.UnitZ, new(Math.Cos(siderealTime), -Math.Sin(siderealTime), 0));
        east = Vec3.Cross(pole, meridian);
    }

    public WaveAxes At(ReadOnlySpan<double> point)
    {
        double height = isLatitudeSine ? latitude.At(point) : Math.Sin(latitude.At(point));
        double radius = Math.Sqrt(1 - height * height);
        var (sinLongitude, cosLongitude) = Math.SinCos(longitude.At(point));
        Vec3 up = height * pole + radius * (cosLongitude * meridian + sinLongitude * east);

        // Straight above a pole of the Earth, the longitude alone says which way is west.
        Vec3 west = radius == 0 && pole == Vec3.UnitZ ? sinLongitude * meridian - cosLongitude * east
            : Vec3.Cross(up, Vec3.UnitZ).Normalized();
        Vec3 north = Vec3.Cross(west, up);
        var (sin, cos) = Math.SinCos(polarization.At(point));
        return new(up, cos * west + sin * north, cos * north - sin * west);
    }

    /// <summary>The same in equatorial coordinates, with the polarization angle in radians.</summary>
    public (SkyPosition Sky, double Polarization) Describe(ReadOnlySpan<double> point)
    {
        var up = At(point).Up;
        SkyPosition sky = pole == Vec3.UnitZ
            ? new(longitude.At(point), isLatitudeSine ? Math.Asin(latitude.At(point)) : latitude.At(point))
            : new(Angles.Wrapped(Math.Atan2(up.Y, up.X) + siderealTime), Math.Asin(Math.Clamp(up.Z, -1, 1)));
        return (sky, polarization.At(point));
    }

    /// <summary>Without a second site, the pole is straight above the first.</summary>
    private static (Vec3 Pole, Vec3 Meridian) AxesOf(IReadOnlyList<Detector> loudest)
    {
        const double SameSite = 1e5;
        var first = loudest[0];
        Vec3 zenith = Vec3.Cross(first.ArmX, first.ArmY).Normalized();
        var baseline = loudest.Select(other => other.Vertex - first.Vertex).FirstOrDefault(line => line.Length > SameSite);
        return baseline == default ? (zenith, Vec3.Cross(zenith, first.ArmX).Normalized())
            : (baseline.Normalized(), Vec3.Cross(baseline, zenith).Normalized());
    }
}
