using System.Collections.Concurrent;

namespace Precession.Searching.Segments;

/// <summary>A segment, ready to be searched.</summary>
/// <param name="Times">The GPS times to search.</param>
/// <param name="Strains">Each detector's strain: whitened, gated and corrected for drift.</param>
/// <param name="Injected">The injections that merge within the times.</param>
/// <param name="Disturbed">The times at which injections make triggers.</param>
internal sealed record ConditionedSegment(Interval Times, WhitenedStrain[] Strains, Injected[] Injected, TimeSet Disturbed)
{
    /// <summary>Seconds. A scan looks this far beyond the times, for peaks that straddle their ends.</summary>
    private const double Overhang = 0.1;

    private readonly ConcurrentDictionary<double, LiveTimes> liveByLead = [];

    public Interval Scanned => new(Times.Low - Overhang, Times.High + Overhang);

    /// <summary>Where templates can be searched that need some seconds of clean data before they arrive.</summary>
    public LiveTimes LiveFor(double lead) =>
        liveByLead.GetOrAdd(LiveTimes.RoundUp(lead), (rounded, segment) => new(segment, rounded), this);
}

/// <summary>An injection by its number, as it went into the data. Its distance is in Mpc, if it came from the sky.</summary>
internal sealed record Injected(int Number, double? Distance, Arrival[] Arrivals);

/// <summary>Prepares segments: adds injections, whitens, gates glitches and corrects for drift. It serves all threads.</summary>
internal sealed class Conditioner(DetectorData data, CleaningOptions cleaning, SignalGuard guard)
{
    /// <summary>The noise of a segment that is crowded with injections is estimated without them.</summary>
    /// <exception cref="InputException">Part of the band has been filtered out of the segment.</exception>
    public ConditionedSegment Prepare(Segment segment, InjectionSet injections, bool isCrowded = false)
    {
        var (signals, bare) = Placed(segment, injections, isCrowded);
        var strains = Whiten(segment, signals, isCrowded ? bare : null);
        Injected[] injected =
        [
            .. from signal in signals
               let time = injections.All[signal.Number].Time
               where segment.Times.Contains(time)
               select new Injected(signal.Number, signal.Distance, [.. Arrivals(signal, segment, strains)]),
        ];
        return new(segment.Times, strains, injected, injections.Disturbed.Within(SpanOf(segment)));
    }

    /// <summary>The raw data, with the injections of a segment as that has them.</summary>
    public DetectorData Injected(Segment segment, InjectionSet injections)
    {
        var (signals, detectors) =
            (Placed(segment, injections, isCrowded: false).Signals, segment.Parts.Select(part => part.Strain).ToList());
        return data.WithEach(strain => detectors.FindIndex(each => each.Detector == strain.Detector) is >= 0 and var at
            ? strain with { Added = [.. signals.Select(each => (each.Signal, each.Receptions[at].Reception))] } : strain);
    }

    private static Interval SpanOf(Segment segment) => new TimeSet(segment.Parts.Select(part => part.Usable.Hull)).Hull;

    private static IEnumerable<Arrival> Arrivals(PlacedSignal signal, Segment segment, WhitenedStrain[] strains) =>
        from each in signal.Receptions.Zip(segment.Parts, strains)
        let time = each.First.Reception.Time
        where each.Second.Usable.Contains(time)
        let isClean = each.Third.Clean.Covers(new(time + signal.Signal.Start, time))
        let isGated = each.Third.Gates.Any(gate => gate.Times.Contains(time))
        select new Arrival(each.Third.Detector, time, each.First.Snr, isClean && !isGated);

    /// <summary>
    /// Whether a burst starts in a segment, and lasts until its data are cut off seconds later. It may be a signal whose merger
    /// only the next segment holds, so no template can judge it.
    /// </summary>
    private static bool RunsIntoNext(Gate burst, Segment segment, StrainPart part) =>
        burst.Times.Low < segment.Times.High && burst.Times.High >= part.Clean.Hull.High - Gating.Fade
        && part.Strain.Usable.Contains(part.Usable.Hull.High + Gating.Fade);

    /// <summary>The injections that reach into a segment, and its strain without them if that was needed.</summary>
    private (PlacedSignal[] Signals, WhitenedStrain[]? Bare) Placed(Segment segment, InjectionSet injections, bool isCrowded)
    {
        int[] numbers = injections.Within(SpanOf(segment));
        var bare = numbers.Length > 0 && (isCrowded || data.SimulatedNoise is null) ? Whiten(segment, [], null) : null;
        return (numbers.Length == 0 ? [] : Place(injections, numbers, segment, bare), bare);
    }

    private PlacedSignal[] Place(InjectionSet injections, int[] numbers, Segment segment, WhitenedStrain[]? bare)
    {
        INoiseCurve NoiseOf(int detector) => data.SimulatedNoise ?? bare![detector].Noise;
        var detectors = segment.Parts.Select((part, i) => (part, new Matcher(NoiseOf(i), data.Band))).ToList();
        return Array.ConvertAll(numbers, number => injections.Place(number, detectors));
    }

    /// <summary>Conditions each detector with some signals in it, for its own noise or that of the data without them.</summary>
    private WhitenedStrain[] Whiten(Segment segment, PlacedSignal[] signals, WhitenedStrain[]? bare)
    {
        WhitenedStrain[] strains = [.. segment.Parts.Select((part, i) => part.Whiten(
            data.Settings, raw => Array.ForEach(signals, each => raw.Inject(each.Signal, each.Receptions[i].Reception)),
            bare?[i].Whitener))];
        List<Gate> Glitches(StrainPart part, IEnumerable<Gate> bursts) =>
            guard.Glitches(bursts.Where(burst => !RunsIntoNext(burst, segment, part)), strains);
        data.Clean(segment.Parts, strains, cleaning, Glitches, bare?.Select(strain => strain.Drift).ToArray());
        return strains;
    }
}
