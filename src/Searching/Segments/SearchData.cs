namespace Precession.Searching.Segments;

/// <summary>The GPS times that are searched together, and each detector's part in them.</summary>
internal sealed record Segment(Interval Times, IReadOnlyList<SegmentPart> Parts);

/// <summary>The times of one detector that a segment reads, and those of them that whitening leaves unspoilt.</summary>
internal sealed record SegmentPart(DetectorStrain Strain, TimeSet Usable, TimeSet Clean);

/// <summary>The strain of a search, read or simulated, and the overlapping segments into which it is cut.</summary>
internal sealed class SearchData
{
    /// <summary>Seconds. A segment looks this far beyond its times, for peaks that straddle its ends.</summary>
    public const double Overhang = 0.1;

    /// <summary>Seconds. A detector with less data in a segment takes more from around it, to estimate its noise.</summary>
    private const double EnoughForNoise = 64;

    /// <summary>Seconds of clean data beyond a segment's times: its overhang, and room for follow-ups and figures.</summary>
    private const double Context = 2.5;

    /// <summary>Seconds. A longer gap in all detectors ends a segment.</summary>
    private const double LongestGap = 16;

    private readonly StrainSearchOptions options;

    /// <exception cref="InputException">A file is bad.</exception>
    public SearchData(StrainSearchOptions options, FilterSettings settings, StudyContext context)
    {
        (this.options, Settings) = (options, settings);
        IEnumerable<StrainSource> sources = options.Simulate is { } simulation
            ? simulation.Detectors.Select(name => new SimulatedStrain(simulation, name, options.Noise, settings, context.Seed))
            : options.Strain.SelectMany(file => file.Open(options.QualityFlags, context.Notify));
        Detectors = [.. sources.GroupBy(source => source.Detector).OrderBy(group => group.Key, StringComparer.Ordinal)
            .Select(group => new DetectorStrain(group))];
        foreach (var strain in Detectors)
        {
            if (strain.Rate < settings.Rate)
            {
                throw new InputException($"{strain.Name}: the data come at {strain.Rate} Hz, but are to be filtered at "
                    + $"{settings.Rate} Hz. Set sample-rate: {strain.Rate}.");
            }

            if (strain.Duration - strain.Usable.Duration is > 1e-5 and var lost)
            {
                context.Notify($"{lost:G4} of the {strain.Duration:G6} s of {strain.Detector} are missing or flagged.");
            }
        }

        Usable = new(Detectors.SelectMany(strain => strain.Usable.Stretches));
    }

    public IReadOnlyList<DetectorStrain> Detectors { get; }

    /// <summary>The times at which any detector has data.</summary>
    public TimeSet Usable { get; }

    /// <summary>The rate and the band. The band is narrowed if the data turn out to be filtered.</summary>
    public FilterSettings Settings { get; set; }

    /// <summary>
    /// Cuts the data into segments of equal length, with room before each for a template of a duration in seconds.
    /// </summary>
    public Segment[] Cut(double longest) =>
    [
        .. from run in new TimeSet(Usable.Stretches, LongestGap).Stretches
           let count = (int)Math.Ceiling(run.Width / options.SegmentLength)
           from index in Enumerable.Range(0, count)
           let times = new Interval(run.Low + run.Width * index / count, run.Low + run.Width * (index + 1) / count)
           let segment = new Segment(times, [.. Detectors.SelectMany(strain => PartOf(strain, times, longest))])
           where segment.Parts.Count > 0
           select segment,
    ];

    /// <summary>Reads and whitens one detector's part of a segment, with any simulated glitches.</summary>
    /// <param name="part">The part.</param>
    /// <param name="inject">Adds signals to the raw strain.</param>
    /// <param name="known">The whitener to use; by default one for the part's own noise.</param>
    public WhitenedStrain Whiten(SegmentPart part, Action<RawStrain>? inject = null, Whitener? known = null)
    {
        using var raw = part.Strain.Read(part.Usable.Hull);
        inject?.Invoke(raw);
        foreach (var glitch in options.Simulate?.Glitches.Where(glitch => glitch.Detector == part.Strain.Detector) ?? [])
        {
            glitch.AddTo(raw, options.Noise, Settings.Band);
        }

        return new(part.Strain.Detector, raw, part.Usable, Settings, known);
    }

    /// <summary>The error for data too short for a template of a duration in seconds.</summary>
    public InputException TooShort(double duration) => new(
        $"{string.Join(", ", Detectors.Select(strain => strain.Name).Distinct())}: the longest stretch without a gap or a failed "
        + $"quality flag lasts {Detectors.Max(strain => strain.Usable.Longest):G4} s, but a search needs about "
        + $"{Math.Ceiling(duration + 2 * WhitenedStrain.WidestEdge(Settings))} s. Give longer data, or raise the start frequency "
        + "for shorter templates.");

    private SegmentPart[] PartOf(DetectorStrain strain, Interval times, double longest)
    {
        TimeSet Reaching(double seconds) =>
            strain.Usable.Within(new Interval(times.Low - NetworkFit.RoomFor(longest) - seconds, times.High + seconds));

        double edge = WhitenedStrain.WidestEdge(Settings) + Context;
        var usable = Reaching(edge).Duration < EnoughForNoise ? Reaching(edge + EnoughForNoise) : Reaching(edge);
        var clean = WhitenedStrain.CleanPart(usable, Settings);
        return WhitenedStrain.WindowFor(usable, Settings) == 0 || clean.Within(times).IsEmpty ? [] : [new(strain, usable, clean)];
    }
}
