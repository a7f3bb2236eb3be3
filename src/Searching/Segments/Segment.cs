namespace Precession.Searching.Segments;

/// <summary>The GPS times that are searched together, and each detector's part in them.</summary>
internal sealed record Segment(Interval Times, IReadOnlyList<StrainPart> Parts)
{
    /// <summary>Seconds. A longer gap in all detectors ends a segment.</summary>
    private const double LongestGap = 16;

    /// <summary>Cuts data into segments of equal length.</summary>
    /// <remarks>None is longer than a length in seconds. Each has room before its times for the longest template.</remarks>
    public static Segment[] Cut(DetectorData data, double length, double longestTemplate) =>
    [
        .. from run in new TimeSet(data.Usable.Stretches, LongestGap).Stretches
           let count = (int)Math.Ceiling(run.Width / length)
           from index in Enumerable.Range(0, count)
           let times = new Interval(run.Low + run.Width * index / count, run.Low + run.Width * (index + 1) / count)
           let parts = data.PartsAt(times, lead: NetworkFit.RoomFor(longestTemplate))
           where parts.Length > 0
           select new Segment(times, parts),
    ];

    /// <summary>The error for data too short for a template of a duration in seconds.</summary>
    public static InputException TooShort(DetectorData data, double duration) => new(
        $"{string.Join(", ", data.Strains.Select(strain => strain.Name).Distinct())}: the longest stretch without a gap or a "
        + $"failed quality flag lasts {data.Strains.Max(strain => strain.Usable.Longest):G4} s, but a search needs about "
        + $"{Math.Ceiling(duration + 2 * WhitenedStrain.WidestEdge(data.Settings))} s. Give longer data, or raise the start "
        + "frequency for shorter templates.");
}
