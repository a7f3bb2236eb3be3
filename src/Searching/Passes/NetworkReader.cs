using System.Runtime.InteropServices;

namespace Precession.Searching.Passes;

/// <summary>A trigger, the number of its detector, and its peak.</summary>
internal readonly record struct Pivot(int Detector, Sighting Trigger, SeriesPeak Peak);

/// <summary>
/// Reads the other detectors at a trigger's time, real or slid, with the waveform that fitted it. An event is read from the
/// detector in which it is loudest, so it is found once.
/// </summary>
/// <param name="options">The threshold, the coincidence window and the vetoes.</param>
/// <param name="scans">Each detector's scan of the current template.</param>
/// <param name="names">The detectors' names.</param>
internal sealed class NetworkReader(StrainSearchOptions options, DetectorScan[] scans, string[] names)
{
    /// <summary>
    /// A candidate's network SNR² must exceed the square of the threshold, or of 5 if that is less, by this much. Noise does so
    /// in about one slide in a hundred, so the others need no ranking; and it takes an SNR of only 6.6, far from any
    /// significance.
    /// </summary>
    private const double LeastGain = 18, UsualThreshold = 5;

    /// <summary>
    /// The SNR² that noise typically reaches within a coincidence window. A detector that has nothing more counts as this.
    /// </summary>
    private const double TypicalPower = 6;

    private readonly double leastPower = Math.Pow(Math.Min(options.SnrThreshold, UsualThreshold), 2) + LeastGain;
    private readonly List<double> loudTimes = [];

    /// <summary>The sightings of each slide that gives a candidate. Slide 0 is the real search.</summary>
    public IEnumerable<(int Slide, Sighting[] Sightings)> Read(Pivot pivot, SlideCircle circle, int mostSlides)
    {
        int place = Array.IndexOf(circle.Detectors, pivot.Detector);
        Other[] others = [.. circle.Detectors.Index().Where(each => each.Item != pivot.Detector).Select(each =>
            new Other(scans[each.Item], each.Index - place, options.WindowBetween(names[pivot.Detector], names[each.Item])))];
        double[] times = new double[others.Length];
        double position = circle.Times.DurationBefore(pivot.Peak.Time), loudest = pivot.Peak.FullPower();
        double usualPower = Math.Pow(pivot.Trigger.ReweightedSnr, 2) + TypicalPower;
        bool[] isPromising = Promising(circle, position, others, leastPower - usualPower, Math.Min(mostSlides, circle.Slides));
        for (int slide = 0; slide >= 0; slide = Array.IndexOf(isPromising, true, slide + 1))
        {
            double power = usualPower;
            for (int i = 0; i < others.Length; i++)
            {
                times[i] = slide == 0 ? pivot.Peak.Time : circle.Partner(position, slide, others[i].PlacesAfter);
                power += Math.Max(0, others[i].Scan.PowerNear(times[i], others[i].Window) - TypicalPower);
            }

            if ((power >= leastPower || others.Length == 0) && Sight(pivot, loudest, others, times) is { } sightings)
            {
                yield return (slide, sightings);
            }
        }
    }

    /// <summary>The slides in which the other detectors may add some SNR², because one of them has its share of that.</summary>
    private bool[] Promising(SlideCircle circle, double position, Other[] others, double wanted, int slides)
    {
        bool[] isPromising = new bool[1 + slides];
        Array.Fill(isPromising, wanted <= 0);
        foreach (var (scan, placesAfter, window) in wanted > 0 ? others : [])
        {
            double least = wanted / others.Length + TypicalPower + scan.Allowance;
            loudTimes.Clear();
            foreach (var step in scan.Loud)
            {
                if (step.Power >= least)
                {
                    loudTimes.Add(step.Time);
                }
            }

            circle.MarkSlidesNear(CollectionsMarshal.AsSpan(loudTimes), window, position, placesAfter, isPromising);
        }

        return isPromising;
    }

    /// <summary>What each detector holds at its time; nothing if one has a higher SNR² than the pivot's, or is vetoed.</summary>
    private Sighting[]? Sight(Pivot pivot, double pivotPower, Other[] others, double[] times)
    {
        var sightings = new Sighting[1 + others.Length];
        sightings[0] = pivot.Trigger;
        for (int i = 0; i < others.Length; i++)
        {
            var step = others[i].Scan.Series.Highest(times[i], others[i].Window, pivot.Peak.Mixture);
            if (step.Power > pivotPower)
            {
                return null;
            }

            var sighting = others[i].Scan.Read(step, pivot.Peak.Mixture);
            sightings[1 + i] = sighting with { Delay = sighting.Time - times[i] };
        }

        return options.Vetoes.Count > 0 && sightings.Skip(1).Any(IsVetoed) ? null : sightings;
    }

    private bool IsVetoed(Sighting sighting) =>
        sighting.Snr >= options.SnrThreshold && options.Vetoes.Any(veto => veto.Rejects(sighting));

    /// <summary>
    /// A detector other than the pivot's: its place after that in the circle, and their coincidence window in seconds.
    /// </summary>
    private readonly record struct Other(DetectorScan Scan, int PlacesAfter, double Window);
}
