namespace Precession.Searching.Segments;

/// <summary>The times of a segment at which templates can arrive that need some seconds of clean data before.</summary>
internal sealed class LiveTimes
{
    /// <summary>Leads are rounded up to this many seconds, so that like templates share their time slides.</summary>
    private const double LeadStep = 0.5;

    public LiveTimes(ConditionedSegment segment, double lead)
    {
        var (times, range, strains) = (segment.Times, segment.Scanned, segment.Strains);
        Scanned = [.. strains.Select(strain => strain.Clean.Trim(lead, 0).Within(range))];
        Quiet = [.. Scanned.Select(scanned => scanned.Without(segment.Disturbed))];
        Circles = Partition(range);

        static TimeSet Gated(WhitenedStrain strain) => new(strain.Gates.Select(gate => gate.Times));
        TimeSet[] counted = [.. strains.Zip(Scanned, (strain, scanned) => scanned.Within(times).Without(Gated(strain)))];
        Seconds = Array.ConvertAll(counted, each => each.Duration);
        Coincident = TimeSet.InAtLeastTwo(counted);
    }

    /// <summary>For each detector, the times at which a template may arrive. They overhang the segment a little.</summary>
    public TimeSet[] Scanned { get; }

    /// <summary>Those that no injection disturbs.</summary>
    public TimeSet[] Quiet { get; }

    /// <summary>The scanned times, sorted by which detectors have them.</summary>
    public IReadOnlyList<SlideCircle> Circles { get; }

    /// <summary>For each detector, the seconds that count as searched: within the segment, and not gated.</summary>
    public double[] Seconds { get; }

    /// <summary>The times that count as searched in at least two detectors.</summary>
    public TimeSet Coincident { get; }

    public static double RoundUp(double lead) => Math.Ceiling(lead / LeadStep) * LeadStep;

    /// <summary>The circle that holds a detector's GPS time, if that was scanned.</summary>
    public SlideCircle? CircleOf(int detector, double time) =>
        Circles.FirstOrDefault(circle => circle.Detectors.Contains(detector) && circle.Times.Contains(time));

    /// <summary>The coincident seconds, times the number of different slides that they have, up to a limit.</summary>
    public double SlidSeconds(int mostSlides) =>
        Circles.Sum(circle => circle.Times.Within(Coincident).Duration * Math.Min(mostSlides, circle.Slides));

    private List<SlideCircle> Partition(Interval range)
    {
        List<(int[] Detectors, TimeSet Times)> pieces = [([], new([range]))];
        foreach (var (detector, scanned) in Scanned.Index())
        {
            var with = pieces.Select(piece => (piece.Detectors.Append(detector).ToArray(), piece.Times.Within(scanned)));
            var without = pieces.Select(piece => (piece.Detectors, Times: piece.Times.Without(scanned)));
            pieces = [.. without.Concat(with)];
            pieces.RemoveAll(piece => piece.Times.IsEmpty);
        }

        pieces.RemoveAll(piece => piece.Detectors.Length == 0);
        return pieces.ConvertAll(piece => new SlideCircle(piece.Detectors, piece.Times));
    }
}
