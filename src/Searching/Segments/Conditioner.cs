using System.Collections.Concurrent;

namespace Precession.Searching.Segments;

/// <summary>A segment, ready to be searched.</summary>
/// <param name="Times">The GPS times to search.</param>
/// <param name="Strains">Each detector's strain: whitened, gated and corrected for drift.</param>
/// <param name="Injected">The injections that merge within the times.</param>
/// <param name="Disturbed">The times at which injections make triggers.</param>
internal sealed record ConditionedSegment(Interval Times, WhitenedStrain[] Strains, Injected[] Injected, TimeSet Disturbed)
{
    private readonly ConcurrentDictionary<double, LiveTimes> liveByLead = [];

    /// <summary>The times and a little more, for peaks that straddle their ends.</summary>
    public Interval Scanned => new(Times.Low - SearchData.Overhang, Times.High + SearchData.Overhang);

    /// <summary>Where templates can be searched that need some seconds of clean data before they arrive.</summary>
    public LiveTimes LiveFor(double lead) =>
        liveByLead.GetOrAdd(LiveTimes.RoundUp(lead), (rounded, segment) => new(segment, rounded), this);
}

/// <summary>An injection by its number, as it went into the data. Its distance is in Mpc, if it came from the sky.</summary>
internal sealed record Injected(int Number, double? Distance, Arrival[] Arrivals);

/// <summary>Prepares segments: adds injections, whitens, gates glitches and corrects for drift. It serves all threads.</summary>
internal sealed class Conditioner(StrainSearchOptions options, SearchData data, SignalGuard guard)
{
    /// <param name="segment">The segment.</param>
    /// <param name="injections">The signals to add.</param>
    /// <param name="isCrowded">Whether there are so many that the noise must be estimated without them.</param>
    /// <exception cref="InputException">Part of the band has been filtered out of the segment.</exception>
    public ConditionedSegment Prepare(Segment segment, InjectionSet injections, bool isCrowded = false)
    {
        var span = new TimeSet(segment.Parts.Select(part => part.Usable.Hull)).Hull;
        int[] numbers = injections.Within(span);
        bool needsBare = numbers.Length > 0 && (isCrowded || options.Simulate is null);
        var bare = needsBare ? Whiten(segment, [], null) : null;
        var signals = numbers.Length == 0 ? [] : Place(injections, numbers, segment, bare);
        var strains = Whiten(segment, signals, isCrowded ? bare : null);
        Injected[] injected =
        [
            .. from signal in signals
               let time = injections.All[signal.Number].Time
               where segment.Times.Contains(time)
               select new Injected(signal.Number, signal.Distance, [.. Arrivals(signal, segment, strains)]),
        ];
        return new(segment.Times, strains, injected, injections.Disturbed.Within(span));
    }

    private static IEnumerable<Arrival> Arrivals(PlacedSignal signal, Segment segment, WhitenedStrain[] strains) =>
        from each in signal.Receptions.Zip(segment.Parts, strains)
        let time = each.First.Time
        where each.Second.Usable.Contains(time)
        let isClean = each.Third.Clean.Covers(new(time + signal.Signal.Start, time))
        let isGated = each.Third.Gates.Any(gate => gate.Times.Contains(time))
        select new Arrival(each.Third.Detector, time, each.First.Snr, isClean && !isGated);

    /// <summary>
    /// Whether a burst starts in a segment, and lasts until its data are cut off seconds later. It may be a signal whose merger
    /// only the next segment holds, so no template can judge it.
    /// </summary>
    private static bool RunsIntoNext(Gate burst, Segment segment, SegmentPart part) =>
        burst.Times.Low < segment.Times.High && burst.Times.High >= part.Clean.Hull.High - Gating.Fade
        && part.Strain.Usable.Contains(part.Usable.Hull.High + Gating.Fade);

    private PlacedSignal[] Place(InjectionSet injections, int[] numbers, Segment segment, WhitenedStrain[]? bare)
    {
        INoiseCurve NoiseOf(int detector) => options.Simulate is null ? bare![detector].Whitener : options.Noise;
        var detectors = segment.Parts.Select((part, i) => (part, new Matcher(NoiseOf(i), data.Settings.Band))).ToList();
        return Array.ConvertAll(numbers, number => injections.Place(number, detectors));
    }

    /// <summary>
    /// Conditions each detector with some signals in it, for its own noise or for that of the same data without them.
    /// </summary>
    private WhitenedStrain[] Whiten(Segment segment, PlacedSignal[] signals, WhitenedStrain[]? bare)
    {
        WhitenedStrain[] strains = [.. segment.Parts.Select((part, i) =>
            data.Whiten(part, raw => Array.ForEach(signals, signal => signal.AddTo(raw, i)), bare?[i].Whitener))];
        for (int i = 0; options.Simulate is null && i < strains.Length; i++)
        {
            RequireBand(segment.Parts[i], strains[i].Whitener);
        }

        // All bursts are judged before any is gated, because the other detectors help to judge them.
        List<Gate> GlitchesOf(SegmentPart part, WhitenedStrain strain) => !options.Cleaning.Gate ? [] : guard.Glitches(
            strain.Bursts(options.Cleaning.GateSnr).Where(burst => !RunsIntoNext(burst, segment, part)), strains);
        List<Gate>[] gates = [.. segment.Parts.Zip(strains, GlitchesOf)];
        foreach (var (i, strain) in strains.Index())
        {
            strain.Apply(gates[i]);
            if (options.Cleaning.CorrectDrift)
            {
                strain.CorrectDrift(bare?[i].Drift);
            }
        }

        return strains;
    }

    private void RequireBand(SegmentPart part, Whitener whitener)
    {
        if (whitener.Unfiltered != whitener.Range)
        {
            var (band, hull) = (whitener.Unfiltered, part.Usable.Hull);
            string cure = data.Settings.IsWideEnough(band)
                ? $"To search them too, write band: {{low: {band.Low}, high: {band.High}}}."
                : "Use data that are not filtered.";
            throw new InputException($"{part.Strain.Name}: from GPS {hull.Low:F0} to {hull.High:F0} the data of "
                + $"{part.Strain.Detector} hold next to no noise in part of the band, as if they were filtered. {cure}");
        }
    }
}
