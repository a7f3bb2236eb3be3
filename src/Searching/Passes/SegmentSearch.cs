namespace Precession.Searching.Passes;

/// <summary>What a pass over the data is for.</summary>
/// <param name="Slides">The most time slides.</param>
/// <param name="IsReported">Whether its triggers are shown, and so are measured again with the exact filter.</param>
/// <param name="Injections">The signals to add.</param>
/// <param name="IsCrowded">Whether there are so many that the noise must be estimated without them.</param>
internal sealed record SearchPass(int Slides, bool IsReported, InjectionSet Injections, bool IsCrowded = false);

/// <summary>
/// Searches one segment with some templates. Each trigger is ranked with what the other detectors hold at its time, and again at
/// each slid time. It serves one work item.
/// </summary>
internal sealed class SegmentSearch(
    SearchOptions options, TemplateSpace space, SearchBank bank, ConditionedSegment segment, SearchPass pass)
{
    [ThreadStatic]
    private static (PrincipalWaveforms Waveforms, List<DetectorScan> Scans)? workspace;

    private readonly WhitenedStrain[] strains = segment.Strains;
    private readonly Shortlist shortlist = new(options.Windows.Cluster, bank.PriorOf);
    private readonly SlidTriggers slid = new();
    private readonly Shadows? shadows = options.Shortcuts.HasFlag(Shortcuts.Shadows) ? new(options.Windows.Cluster) : null;
    private readonly IRankingStatistic ranking = options.Ranking ?? new CoherentRanking();

    public Finds Run(IEnumerable<BankEntry> templates)
    {
        var (waveforms, spare) = workspace ??= (new(), []);
        spare.AddRange(Enumerable.Range(0, Math.Max(0, strains.Length - spare.Count)).Select(_ => new DetectorScan()));
        DetectorScan[] scans = [.. spare.Take(strains.Length)];
        var (network, maker) = (new NetworkReader(options, scans), new TemplateMaker(space));
        List<(int Length, LiveTimes Live)> searched = [];
        foreach (var entry in templates)
        {
            var live = Scan(maker.Evolve(entry.Template), waveforms, scans);
            searched.Add((entry.Length, live));
            for (int detector = 0; detector < scans.Length; detector++)
            {
                foreach (var (peak, snr) in scans[detector].Peaks())
                {
                    if (Examine(scans[detector], detector, peak, snr) is { } trigger)
                    {
                        Follow(new(detector, trigger, peak), entry, scans, live, network);
                    }
                }
            }
        }

        Gate[] gates = [.. strains.SelectMany(strain => strain.Gates).Where(gate => segment.Times.Contains(gate.Times.Low))];
        Exposure[] exposures = [.. searched.CountBy(each => each).Select(Exposure)];
        return new(Packing.Pack([.. shortlist.Kept]), Packing.Pack([.. slid.All]), exposures, gates, segment.Injected);
    }

    private Exposure Exposure(KeyValuePair<(int Length, LiveTimes Live), int> group)
    {
        var ((length, live), templates) = group;
        var seconds = strains.Zip(live.Seconds).ToDictionary(each => each.First.Detector, each => templates * each.Second);
        return new(length, seconds, templates * live.Coincident.Duration, templates * live.SlidSeconds(pass.Slides));
    }

    /// <summary>Filters every detector with a template, wherever the part of it that counts lies in clean data.</summary>
    private LiveTimes Scan(Trajectory orbit, PrincipalWaveforms waveforms, DetectorScan[] scans)
    {
        var layout = BlockPlanner.Cheapest(segment.Scanned, orbit.Arrival, options.SampleRate, strains.Length);
        var whitening = Array.ConvertAll(strains, strain => strain.Whitener.BandOf(layout.Size));
        waveforms.Set(orbit, whitening, options.Shortcuts.HasFlag(Shortcuts.ScanCuts));
        double Range(int detector) => waveforms.Norm(detector) / strains[detector].Whitener.Unit;
        double longestRange = 0, lowest = double.PositiveInfinity;
        for (int i = 0; i < scans.Length; i++)
        {
            scans[i].SetTemplate(waveforms, i, new(orbit, strains[i], options.SnrThreshold, options.ChiSquaredBands), layout);
            (longestRange, lowest) = (Math.Max(longestRange, Range(i)), Math.Min(lowest, scans[i].Series.Profile.Lowest));
        }

        var live = segment.LiveFor(lead: Math.Max(0, orbit.Arrival - orbit.TimeAt(lowest)));
        for (int i = 0; i < scans.Length; i++)
        {
            scans[i].Sensitivity = Range(i) / longestRange;
            scans[i].Run(live.Scanned[i], live.Quiet[i]);
        }

        return live;
    }

    /// <summary>A peak as a trigger, unless a far better one has been found at its time or a veto rejects it.</summary>
    private Sighting? Examine(DetectorScan scan, int detector, SeriesPeak peak, double snr)
    {
        if (shadows?.HidesAnyway(detector, peak.Time, snr) is true)
        {
            return null;
        }

        var trigger = scan.Sight(peak, snr, peak.Test(options.ChiSquaredBands).ReducedChiSquared);
        bool isKept = !options.Vetoes.Any(veto => veto.Rejects(trigger)) && (shadows?.Admit(detector, trigger) ?? true);
        return isKept ? scan.Exact.Retest(trigger) : null;
    }

    private void Follow(Pivot pivot, BankEntry entry, DetectorScan[] scans, LiveTimes live, NetworkReader network)
    {
        var single = Measure(pivot.Trigger, double.PositiveInfinity, scans);
        if (single.Snr >= options.SnrThreshold)
        {
            shortlist.Add(new(entry.Template, [single]));
        }

        // The top of a peak may lie just outside the scanned times, and then has no circle.
        if (live.CircleOf(pivot.Detector, pivot.Peak.Time) is not { } circle)
        {
            return;
        }

        foreach (var (slide, sightings) in network.Read(pivot, circle, pass.Slides))
        {
            double statistic = Rank(new(entry.Binary, entry.Prior, sightings));
            if (slide > 0)
            {
                slid.Add(sightings, slide, circle.Slides, statistic);
                continue;
            }

            Trigger[] triggers = [.. sightings.Skip(1)
                .Select(other => Measure(other, options.Windows.Between(single.Detector, other.Detector), scans)).Append(single)
                .OrderBy(trigger => trigger.Detector, StringComparer.Ordinal)];
            shortlist.Add(new(entry.Template, triggers) { Statistic = statistic, HasBackground = circle.Slides > 0 });
        }
    }

    private double Rank(Evidence evidence)
    {
        double statistic = ranking.Rank(evidence);
        return double.IsFinite(statistic) ? statistic : throw new ArithmeticException(
            $"The ranking statistic '{PluginAttribute.NameOf(ranking)}' gave {statistic}; it must be finite.");
    }

    private Trigger Measure(Sighting sighting, double window, DetectorScan[] scans) => pass.IsReported
        ? scans.First(scan => scan.Detector == sighting.Detector).Exact.Measure(sighting, window)
        : new(sighting.Detector, sighting.Time, sighting.Snr, sighting.ReducedChiSquared);
}
