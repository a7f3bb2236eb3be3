namespace Precession.Searching.Passes;

/// <summary>A trigger, the number of its detector, and its peak.</summary>
internal readonly record struct Pivot(int Detector, Sighting Trigger, SeriesPeak Peak);

/// <summary>A detector other than a pivot's, as the time slides bring it to the pivot.</summary>
/// <param name="Scan">Its scan.</param>
/// <param name="Window">The coincidence window in seconds.</param>
/// <param name="Circle">The times that both have.</param>
/// <param name="PivotTime">The pivot's GPS time.</param>
/// <param name="PlacesAfter">By how many places it follows the pivot's detector in the circle.</param>
internal sealed record Partner(DetectorScan Scan, double Window, SlideCircle Circle, double PivotTime, int PlacesAfter)
{
    private readonly double position = Circle.Times.DurationBefore(PivotTime);

    /// <summary>The GPS time that a slide brings together with the pivot's. Slide 0 is the real search.</summary>
    public double TimeIn(int slide) => slide == 0 ? PivotTime : Circle.Partner(position, slide, PlacesAfter);

    /// <summary>Marks each slide that brings one of some GPS times into the window, and perhaps a few more.</summary>
    public void MarkSlidesNear(ReadOnlySpan<double> times, Span<bool> slides) =>
        Circle.MarkSlidesNear(times, Window, position, PlacesAfter, slides);
}

/// <summary>
/// Reads the other detectors at a trigger's time, real or slid, with the waveform that fitted it. An event is read from the
/// detector in which it is loudest, so it is found once.
/// </summary>
/// <remarks>The scans are those of the current template, one for each detector.</remarks>
internal sealed class NetworkReader(SearchOptions options, DetectorScan[] scans)
{
    private readonly SearchWindows windows = options.Windows;
    private readonly SlideSieve? sieve = options.Shortcuts.HasFlag(Shortcuts.SkippedSlides) ? new(options.SnrThreshold) : null;

    /// <summary>The sightings of each slide that gives a candidate. Slide 0 is the real search.</summary>
    public IEnumerable<(int Slide, Sighting[] Sightings)> Read(Pivot pivot, SlideCircle circle, int mostSlides)
    {
        int place = Array.IndexOf(circle.Detectors, pivot.Detector), slides = Math.Min(mostSlides, circle.Slides);
        Partner[] partners =
        [
            .. from each in circle.Detectors.Index()
               where each.Item != pivot.Detector
               let window = windows.Between(pivot.Trigger.Detector, scans[each.Item].Detector)
               select new Partner(scans[each.Item], window, circle, pivot.Peak.Time, each.Index - place),
        ];
        var worthRanking = sieve?.WorthRanking(pivot.Trigger.ReweightedSnr, partners, slides);
        foreach (int slide in worthRanking ?? Enumerable.Range(0, 1 + slides))
        {
            if (Sight(pivot, partners, slide) is { } sightings)
            {
                yield return (slide, sightings);
            }
        }
    }

    /// <summary>What each detector holds in a slide; nothing if one has a higher SNR² than the pivot, or is vetoed.</summary>
    private Sighting[]? Sight(Pivot pivot, Partner[] partners, int slide)
    {
        var sightings = new Sighting[1 + partners.Length];
        sightings[0] = pivot.Trigger;
        for (int i = 0; i < partners.Length; i++)
        {
            var (scan, time) = (partners[i].Scan, partners[i].TimeIn(slide));
            var step = scan.Series.Highest(time, partners[i].Window, pivot.Peak.Mixture);
            if (step.Power > pivot.Peak.FullPower)
            {
                return null;
            }

            var sighting = scan.Read(step, pivot.Peak.Mixture);
            sightings[1 + i] = sighting with { Delay = sighting.Time - time };
        }

        return options.Vetoes.Count > 0 && sightings.Skip(1).Any(IsVetoed) ? null : sightings;
    }

    private bool IsVetoed(Sighting sighting) =>
        sighting.Snr >= options.SnrThreshold && options.Vetoes.Any(veto => veto.Rejects(sighting));
}
