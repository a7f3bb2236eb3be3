namespace Precession.Searching.Passes;

/// <summary>Puts together what the work items of one pass found. Only what succeeded counts as searched.</summary>
internal sealed class Harvest(SearchOptions options, DetectorData data, SearchBank bank, InjectionSet injections)
{
    private readonly Shortlist shortlist = new(options.Windows.Cluster, bank.PriorOf);
    private readonly Dictionary<int, Exposure> exposures = [];
    private readonly HashSet<Gate> gates = [];
    private readonly Dictionary<int, Injected> injected = [];
    private readonly List<Interval> failed = [];

    public void Add(Finds finds)
    {
        Array.ForEach(Packing.ToCandidates(finds.Candidates), shortlist.Add);
        gates.UnionWith(finds.Gates);
        Array.ForEach(finds.Injected, each => injected.TryAdd(each.Number, each));
        foreach (var exposure in finds.Exposures)
        {
            exposures[exposure.Length] = Sum(exposure.Length, [exposure, ExposureOf(exposure.Length)]);
        }
    }

    public void LeaveOut(Segment segment) => failed.Add(segment.Times);

    public bool HasFailedAt(double time) => failed.Exists(times => times.Contains(time));

    /// <summary>Ends the harvest, judging its candidates against one background for all the data.</summary>
    /// <param name="templates">The whole bank.</param>
    /// <param name="all">All that was added, once more, for its time slides.</param>
    public SearchResults ToResults(IReadOnlyList<double[]> templates, IEnumerable<Finds> all)
    {
        var coverage = Coverage();
        var background = new Background(shortlist.Candidates, coverage.Slides);
        foreach (var trigger in all.SelectMany(finds => Packing.ToSlidTriggers(finds.Slid)))
        {
            background.Add(trigger);
        }

        var (ranked, loudest) = background.Judge();
        var results = new SearchResults
        {
            Bank = templates,
            Coverage = coverage,
            Triggers = [],
            Ranked = ranked,
            Coincidences = [.. ranked.Select(AboveThreshold).Where(candidate => candidate.Triggers.Count > 1)],
            Background = loudest,
            Injections = [.. injections.All.Select(Outcome)],
            Gates = [.. gates.OrderBy(gate => gate.Times.Low)],
            Band = data.Band,
        };
        foreach (var coincidence in results.Coincidences.Where(results.IsConfident).Reverse())
        {
            shortlist.Impose(coincidence);
        }

        return results with { Triggers = [.. shortlist.Triggers] };
    }

    private Candidate AboveThreshold(Candidate candidate) =>
        candidate with { Triggers = [.. candidate.Triggers.Where(trigger => trigger.Snr >= options.SnrThreshold)] };

    private Injection Outcome(Injection injection, int number)
    {
        if (injected.GetValueOrDefault(number) is not var (_, distance, arrivals))
        {
            return injection;
        }

        bool hasFailed = HasFailedAt(injection.Time);
        return injection with
        {
            Target = distance is null ? injection.Target : injection.Target with { Distance = distance, Time = injection.Time },
            Snr = distance is null ? injection.Snr : Math.Sqrt(arrivals.Sum(arrival => arrival.Snr * arrival.Snr)),
            Arrivals = [.. arrivals.Select(arrival => arrival with { IsSearched = arrival.IsSearched && !hasFailed })],
        };
    }

    private Coverage Coverage()
    {
        Dictionary<string, double> Mean(Exposure sum, int templates) =>
            sum.Seconds.ToDictionary(each => each.Key, each => each.Value / templates);

        // Adding a little keeps rounding from losing a slide.
        var total = Sum(0, [.. exposures.Values]);
        int slides = total.Coincident > 0 ? (int)(total.Slid / total.Coincident + 1e-6) : 0;
        return new(Mean(total, bank.Entries.Count), total.Coincident / bank.Entries.Count, slides)
        {
            ByLength =
            [
                .. from length in bank.Entries.CountBy(entry => entry.Length)
                   orderby length.Key
                   let sum = ExposureOf(length.Key)
                   select new LengthCoverage(length.Key, length.Value, Mean(sum, length.Value), sum.Coincident / length.Value),
            ],
        };
    }

    private Exposure ExposureOf(int length) => exposures.GetValueOrDefault(length) ?? Sum(length, []);

    private Exposure Sum(int length, Exposure[] parts) => new(
        length,
        data.Strains.Select(strain => strain.Detector)
            .ToDictionary(name => name, name => parts.Sum(part => part.Seconds.GetValueOrDefault(name))),
        parts.Sum(part => part.Coincident), parts.Sum(part => part.Slid));
}
