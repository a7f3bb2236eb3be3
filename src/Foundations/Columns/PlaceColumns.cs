namespace Precession.Foundations.Columns;

/// <summary>Where and when the binaries of a file merge.</summary>
internal sealed class PlaceColumns
{
    // PyCBC's chirp distance is that at which two stars of 1.4 solar masses would be as loud.
    private static readonly double StandardChirpMass = Binary.FromMasses(1.4, 1.4).ChirpMass;

    private readonly FieldSet fields;
    private readonly Field? ra, dec, distance, chirpDistance, time, nanoseconds, offset;

    public PlaceColumns(FieldSet fields)
    {
        this.fields = fields;
        ra = fields.Find(Quantity.Angle, "ra", "right_ascension", "longitude");
        dec = fields.Find(Quantity.Declination, "dec", "declination", "latitude");
        distance = fields.Find(null, "distance", "luminosity_distance", "dist")
            ?? fields.Find(null, "log_distance")?.Select(Math.Exp);
        chirpDistance = distance is null ? fields.Find(Quantity.Distance, "chirp_distance") : null;
        time = fields.Find(null, "tc", "geocent_time", "geocent_end_time", "time_geocenter");
        nanoseconds = time is null ? null : fields.Find(null, time.Name + "_ns");
        offset = time is null ? null : fields.Find(null, "tc_offset");
        if ((ra ?? dec) is { } half && (ra is null || dec is null))
        {
            throw fields.Rows.Error($"{half.Name} is half of a place in the sky. "
                + $"Add {(ra is null ? "ra" : "dec")}, or {fields.LeaveOut(half.Name)}.");
        }
    }

    public Target Place(Target target) => target with
    {
        Sky = ra?.Optional is { } rightAscension ? new(rightAscension, dec!.Value) : null,
        Distance = distance?.Optional is { } given and not 0 ? fields.Require(Quantity.Distance, distance.Name, given)
            : chirpDistance?.Optional * Math.Pow(target.Binary.ChirpMass / StandardChirpMass, 5.0 / 6),
        Time = time?.Optional + 1e-9 * (nanoseconds?.Optional ?? 0) + (offset?.Optional ?? 0),
    };
}
