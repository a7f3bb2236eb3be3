namespace Precession.Search.Searching;

/// <summary>What a search made of an injection.</summary>
/// <param name="Injection">The injection.</param>
/// <param name="Candidate">The highest-ranked candidate at its time, if there is one.</param>
/// <param name="Detectors">The outcome in each detector of the search.</param>
internal sealed record Recovery(Injection Injection, Candidate? Candidate, IReadOnlyList<DetectorRecovery> Detectors)
{
    /// <summary>An injection counts as found if a trigger lies within this many seconds of it.</summary>
    private const double FoundWithin = 0.1;

    public bool IsSearched => Detectors.Any(each => each.IsSearched);

    /// <summary>Whether it left a trigger in every detector in which it was searched.</summary>
    public bool IsFound => IsSearched && Detectors.All(each => !each.IsSearched || each.Trigger is not null);

    public static Recovery[] Of(SearchResults results)
    {
        var triggers = results.Triggers.ToLookup(each => Math.Floor(each.Time));
        var candidates = results.Ranked.ToLookup(each => Math.Floor(each.Time));
        DetectorRecovery In(string detector, Injection injection) => new(
            detector, injection.Arrivals.FirstOrDefault(arrival => arrival.Detector == detector),
            Near(triggers, injection.Time).Where(each => each.Triggers[0].Detector == detector)
                .MaxBy(each => each.ReweightedSnr));

        return [.. results.Injections.Select(injection => new Recovery(
            injection, Near(candidates, injection.Time).MaxBy(each => each.Statistic),
            [.. results.Coverage.Seconds.Keys.Select(detector => In(detector, injection))]))];
    }

    private static IEnumerable<Candidate> Near(ILookup<double, Candidate> bySecond, double time) =>
        bySecond[Math.Floor(time - FoundWithin)].Concat(bySecond[Math.Floor(time + FoundWithin)])
            .Where(each => Math.Abs(each.Time - time) <= FoundWithin);
}

/// <summary>An injection in one detector: how it arrived if there were data, and the trigger that it left if any.</summary>
internal sealed record DetectorRecovery(string Detector, Arrival? Arrival, Candidate? Trigger)
{
    /// <summary>A signal can be found although its faint start lies in spoilt data.</summary>
    public bool IsSearched => Arrival is { IsSearched: true } || Trigger is not null;
}
