namespace Precession.Search.Searching;

/// <summary>The named numbers of a search, for <c>summary.json</c>.</summary>
internal static class SearchStatistics
{
    public static IEnumerable<Statistic> Of(SearchCase search) =>
        Counts(search).Concat(Loudest(search)).Concat(FollowUp(search))
            .Select(each => new Statistic(search.Name, each.Name, each.Value));

    private static IEnumerable<(string Name, double Value)> Counts(SearchCase search)
    {
        var (results, recoveries) = (search.Results, search.Recoveries);
        return
        [
            ("templates", results.Bank.Count),
            ("triggers", results.Triggers.Count),
            ("candidates", results.Ranked.Count),
            ("confident_candidates", results.Ranked.Count(results.IsConfident)),
            ("gates", results.Gates.Count),
            ("coincidences", results.Coincidences.Count),
            .. results.Coverage.Seconds.Select(searched => ($"searched_seconds[{searched.Key}]", searched.Value)),
            ("coincident_seconds", results.Coverage.CoincidentSeconds),
            ("slides", results.Coverage.Slides),
            ("injections", results.Injections.Count),
            ("injections_searched", recoveries.Count(each => each.IsSearched)),
            ("injections_found", recoveries.Count(each => each.IsFound)),
            ("injections_confident", search.ConfidentInjections),
        ];
    }

    private static IEnumerable<(string Name, double Value)> Loudest(SearchCase search)
    {
        var results = search.Results;
        IEnumerable<(string, double)> Judged(string prefix, Candidate? candidate)
        {
            var numbers = candidate is null ? [] : Describe(prefix, candidate, search.Family);
            return candidate is { HasBackground: true }
                ? numbers.Append(($"{prefix}_false_alarm_probability", results.FalseAlarmProbability(candidate))) : numbers;
        }

        var aboveThreshold = results.Coincidences is [var best, ..] ? Judged("loudest_coincidence", best)
            : Judged("loudest_trigger", results.Triggers.MaxBy(each => each.ReweightedSnr));
        return Judged("loudest_candidate", results.Ranked is [var first, ..] ? first : null).Concat(aboveThreshold);
    }

    private static IEnumerable<(string Name, double Value)> FollowUp(SearchCase search) =>
        search.Results.FollowUps.Take(1).SelectMany(first => Describe("refined", first.Refined, search.Family)
            .Concat(Describe("follow_up", first.Followed, search.LargerFamily!)));

    private static IEnumerable<(string Name, double Value)> Describe(string prefix, Candidate candidate, ISearchFamily family) =>
    [
        ($"{prefix}_gps_time", candidate.Time),
        ($"{prefix}_chirp_mass", family.Describe(candidate.Template).ChirpMass),
        ($"{prefix}_snr", candidate.Snr),
        ($"{prefix}_reweighted_snr", candidate.ReweightedSnr),
        .. candidate.Triggers.Select(trigger => ($"{prefix}_snr[{trigger.Detector}]", trigger.Snr)),
    ];
}
