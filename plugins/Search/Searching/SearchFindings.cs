namespace Precession.Search.Searching;

/// <summary>What a search found, in words.</summary>
internal static class SearchFindings
{
    /// <summary>The time searched is given for each length of template if it differs by more than this share.</summary>
    private const double NotableShare = 0.02;

    public static IEnumerable<string> Of(SearchCase search) =>
        ((string?[])[Searched(search), Gates(search.Results), Loudest(search), FollowUp(search), Injections(search)])
            .OfType<string>().Select(search.Say);

    private static string Searched(SearchCase search)
    {
        var (results, lengths) = (search.Results, search.Results.Coverage.ByLength);
        static string Times(IReadOnlyDictionary<string, double> seconds) =>
            string.Join(" and ", seconds.Select(each => $"{each.Value:F1} s of {each.Key}"));

        bool isAlike = lengths[^1].Seconds.Values.Sum() >= (1 - NotableShare) * lengths[0].Seconds.Values.Sum();
        string searched = isAlike ? Times(results.Coverage.Seconds)
            : $"{Times(lengths[0].Seconds)} with the templates of up to {lengths[0].Longest} s, and "
                + $"{Times(lengths[^1].Seconds)} with the longest, of up to {lengths[^1].Longest} s";
        return $"Searched {searched}, from {results.Band.Low:0.#} to {results.Band.High:0.#} Hz, with a bank of "
            + $"{results.Bank.Count}. Above SNR {search.Options.SnrThreshold}, clustering leaves "
            + $"{Count(results.Triggers.Count, "trigger")} and {Count(results.Ranked.Count, "candidate")}, "
            + $"{results.Ranked.Count(results.IsConfident)} of them confident.";
    }

    private static string? Gates(SearchResults results) => results.Gates.Count == 0 ? null
        : $"{Count(results.Gates.Count, "gate")} cut loud glitches out of "
            + $"{results.Gates.Sum(gate => gate.Times.Width):0.##} s of data.";

    private static string? Loudest(SearchCase search) => search.Loudest is not { } first ? null
        : $"The first {(first.Statistic is null ? "trigger" : "candidate")} is at GPS {first.Time:F3}, with SNR {first.Snr:F1} "
            + $"({SearchTables.SnrByDetector(first)}) and a chirp mass of {search.Describe(first).ChirpMass:F2} M☉ in the "
            + $"detector's frame{Caveat(search, first, search.Family)}. {Significance(search.Results, first)}";

    private static string? FollowUp(SearchCase search)
    {
        if (search.Results.FollowUps is not [var (_, refined, followed), ..])
        {
            return null;
        }

        var family = search.LargerFamily!;
        string caveat = Caveat(search, followed, family);
        bool lacksMerger = caveat != "" || Caveat(search, refined, search.Family) != "";
        string meaning = lacksMerger
            ? "that is no evidence for what was added, because any freedom helps a template to stand in for its missing merger"
            : "that alone is no evidence for what was added, because the larger family also fits more of the noise, "
                + "the more so as each detector has its own orientation";
        return $"Between the bank's templates its SNR reaches {refined.Snr:F2}, and with {PluginAttribute.NameOf(family)} "
            + $"templates {followed.Snr:F2}, at a chirp mass of {family.Describe(followed.Template).ChirpMass:F2} M☉{caveat}. "
            + $"That last step raises SNR² by {followed.Snr * followed.Snr - refined.Snr * refined.Snr:F1}; {meaning}.";
    }

    private static string? Injections(SearchCase search)
    {
        var all = search.Recoveries;
        int unsearched = all.Count(each => !each.IsSearched);
        string excuse = unsearched == 0 ? ""
            : $" {unsearched} lay at an edge of the data, in a gate or in work that failed, and so could not be found.";
        return all.Count == 0 ? null
            : $"Of {Count(all.Count, "injection")}, {all.Count(each => each.IsFound)} left a trigger in every detector, and "
                + $"{search.ConfidentInjections} gave a confident candidate.{excuse}";
    }

    private static string Caveat(SearchCase search, Candidate candidate, ISearchFamily family) =>
        search.Search.EndInBand(candidate, family) is not { } end ? ""
            : $" (biased if the signal is real: the template has no merger, and ends in the sensitive band, at {end:F0} Hz)";

    private static string Significance(SearchResults results, Candidate first)
    {
        var (_, seconds, slides) = results.Coverage;
        string chance = $"so its false-alarm probability in these {seconds:F0} s is";
        return !first.HasBackground ? "There is no background of time slides for it, so its significance is unknown."
            : results.LouderSlides(first) is > 0 and int louder
            ? $"Of {slides} time slides, {louder} had a candidate as high, {chance} {results.FalseAlarmProbability(first):G2}."
            : $"None of {slides} time slides had a candidate as high, {chance} at most 1 in {slides + 1}, or one false "
                + $"alarm in {Span(seconds * (slides + 1))}. Only more data or more slides could show it to be rarer.";
    }

    private static string Count(int count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    private static string Span(double seconds) => seconds switch
    {
        < 3600 => $"{seconds / 60:F1} minutes",
        < 2 * 86400 => $"{seconds / 3600:F1} hours",
        _ => $"{seconds / 86400:F0} days",
    };
}
