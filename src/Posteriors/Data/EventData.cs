namespace Precession.Posteriors.Data;

/// <summary>The whitened strain of the detectors that observed an event, and which of its loud bursts are glitches.</summary>
internal sealed class EventData
{
    /// <summary>Seconds. A detector takes part if it has clean data this long before and after any time of the merger.</summary>
    private const double Room = 0.25;

    /// <summary>A given noise curve is doubted if the data's variance differs from it by more than this factor.</summary>
    private const double Misfit = 1.5;

    private readonly Observed[] observed;

    private EventData(Observed[] observed, double time, double window, Interval band, Func<Gate, bool> isGlitch)
    {
        (this.observed, Time, Window, Band) = (observed, time, window, band);
        Strains = Array.ConvertAll(observed, each =>
        {
            Gate[] gates = [.. each.Bursts.Where(isGlitch)];
            float gain = each.FollowsDrift ? each.Strain.MeasureDrift(each.Bursts).GainAt(time) : 1;
            return new EventStrain(each.Strain, time, gates, gain);
        });
    }

    public EventStrain[] Strains { get; }

    /// <summary>The event's GPS time, from which all other times here count.</summary>
    public double Time { get; }

    /// <summary>The most seconds between that and the merger at the Earth's centre.</summary>
    public double Window { get; }

    /// <summary>The same for the merger in any detector.</summary>
    public double Slack => SlackOf(Window);

    public Interval Band { get; }

    public int Rate => Strains[0].Rate;

    /// <summary>The time since its merger before which no detector has data of a signal.</summary>
    public double Earliest => Strains.Min(strain => strain.Earliest) - Slack;

    /// <summary>The bursts that are loud enough to be gated, whether glitches or the signal.</summary>
    public IEnumerable<Gate> Bursts => observed.SelectMany(each => each.Bursts);

    /// <summary>The parts of the detectors that can take part.</summary>
    /// <exception cref="InputException">There are none.</exception>
    public static StrainPart[] PartsOf(DetectorData data, double time, double window, double lead)
    {
        var times = new Interval(time - SlackOf(window) - Room, time + SlackOf(window) + Room);
        if (Array.FindAll(data.PartsAt(times, lead), part => part.Clean.Covers(times)) is [_, ..] parts)
        {
            return parts;
        }

        string cause = data.Usable.IsEmpty ? "All of the strain is missing or flagged"
            : data.Usable.Contains(time) ? "It lies too near an end or a gap of the strain, or the strain is too short"
            : $"The strain runs from GPS {data.Usable.Hull.Low} to {data.Usable.Hull.High}, less any gaps";
        throw new InputException($"there are no usable data at GPS {time}. {cause}. Give the time of a merger that has some "
            + "seconds of data on either side.");
    }

    /// <summary>Whitens the data, and gates all loud bursts but those at the merger.</summary>
    /// <param name="data">The data, with the settings to use.</param>
    /// <param name="time">The event's GPS time.</param>
    /// <param name="window">The most seconds between that and the merger.</param>
    /// <param name="lead">The seconds before it that a signal may need.</param>
    /// <param name="cleaning">What is done about glitches and drift.</param>
    /// <param name="notify">Is told what is left out or doubtful.</param>
    /// <exception cref="InputException">No detector has data then, or they were filtered.</exception>
    public static EventData Condition(
        DetectorData data, double time, double window, double lead, CleaningOptions cleaning, Action<string> notify)
    {
        var parts = PartsOf(data, time, window, lead);
        var strains = Array.ConvertAll(parts, part => part.Whiten(data.Settings));
        if (strains.Any(strain => strain.Whitener.IsFiltered))
        {
            data = data.Narrowed(parts, Array.ConvertAll(strains, strain => strain.Whitener), notify);
            parts = PartsOf(data, time, window, lead);
            strains = Array.ConvertAll(parts, part => part.Whiten(data.Settings));
        }

        foreach (var absent in data.Strains.Except(parts.Select(part => part.Strain)))
        {
            notify($"{absent.Detector} has no usable data at GPS {time}, and is left out.");
        }

        Observed[] observed = [.. parts.Zip(strains, (part, strain) => Observe(part, strain, data, cleaning))];
        foreach (var each in observed.Where((_, i) => HasGivenNoise(parts[i], data)))
        {
            DoubtNoise(each, time, notify);
        }

        double reach = SlackOf(window);
        return new(observed, time, window, data.Band, burst => burst.Times.High < time - reach || burst.Times.Low > time + reach);
    }

    /// <summary>These data with another judgement of which bursts are glitches.</summary>
    public EventData Gating(Func<Gate, bool> isGlitch) => new(observed, Time, Window, Band, isGlitch);

    private static double SlackOf(double window) => window + Detector.AcrossEarth / 2;

    private static bool HasGivenNoise(StrainPart part, DetectorData data) =>
        part.Strain.KnownNoise is not null && data.SimulatedNoise is null;

    /// <summary>
    /// Bursts are found against the data's own noise. A line that a given curve lacks would look like hundreds.
    /// </summary>
    private static Observed Observe(StrainPart part, WhitenedStrain strain, DetectorData data, CleaningOptions cleaning)
    {
        var own = cleaning.Gate && HasGivenNoise(part, data)
            ? (part with { Strain = part.Strain with { KnownNoise = null } }).Whiten(data.Settings) : strain;
        Gate[] bursts = cleaning.Gate && !own.Whitener.IsFiltered ? [.. own.Bursts(cleaning.GateSnr)] : [];
        return new(strain, bursts, FollowsDrift: cleaning.CorrectDrift && part.Strain.KnownNoise is null);
    }

    private static void DoubtNoise(Observed detector, double time, Action<string> notify)
    {
        double variance = Math.Pow(detector.Strain.MeasureDrift(detector.Bursts).GainAt(time), -2);
        if (variance is > Misfit or < 1 / Misfit)
        {
            notify($"The data of {detector.Strain.Detector} have {variance:G2} times the power of their noise curve, so the "
                + "error bars are wrong. Check the curve and its kind, or leave it out to have it estimated.");
        }
    }

    private sealed record Observed(WhitenedStrain Strain, Gate[] Bursts, bool FollowsDrift);
}
