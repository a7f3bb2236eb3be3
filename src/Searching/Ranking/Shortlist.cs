namespace Precession.Searching.Ranking;

/// <summary>The triggers and candidates found so far, clustered as they come so a larger bank gives no more.</summary>
/// <param name="window">The seconds within which only one is kept.</param>
/// <param name="priorOf">The <see cref="Evidence.Prior"/> of a template.</param>
internal sealed class Shortlist(double window, Func<double[], double> priorOf)
{
    /// <summary>Two templates that arrive within this many seconds of each other have found the same event.</summary>
    private const double SameEvent = 0.05;

    private readonly SortedDictionary<string, Clusters> singles = new(StringComparer.Ordinal);
    private readonly Clusters highest = new(window, candidate => candidate.Rank);
    private readonly Clusters likeliest = new(window, candidate => LogPosterior(candidate, priorOf));

    /// <summary>All that another shortlist needs to <see cref="Add"/>, to continue this one.</summary>
    public IEnumerable<Candidate> Kept =>
        singles.Values.Append(highest).Append(likeliest).SelectMany(clusters => clusters.Kept).Distinct();

    /// <summary>The triggers, by detector and then by time.</summary>
    public IEnumerable<Candidate> Triggers => singles.Values.SelectMany(clusters => clusters.Peaks);

    /// <summary>
    /// The candidates, the highest-ranked first. Each has the highest statistic of its event, and the template that is likeliest
    /// if the event is real. The two can differ, because the statistic hardly grows with the SNR of a single loud detector.
    /// </summary>
    public IEnumerable<Candidate> Candidates => highest.Peaks.OrderByDescending(candidate => candidate.Rank).Select(candidate =>
        likeliest.Near(candidate, SameEvent).Append(candidate).MaxBy(each => LogPosterior(each, priorOf))! with
        {
            Statistic = candidate.Statistic,
            HasBackground = candidate.HasBackground,
        });

    /// <summary>Adds a candidate that has been ranked, or else the trigger of one detector.</summary>
    public void Add(Candidate candidate)
    {
        if (candidate.Statistic is null)
        {
            SinglesOf(candidate.Triggers[0].Detector).Add(candidate);
        }
        else
        {
            highest.Add(candidate);
            likeliest.Add(candidate);
        }
    }

    /// <summary>Lets a coincidence's triggers stand for their clusters, so that one event has one template.</summary>
    public void Impose(Candidate coincidence)
    {
        foreach (var trigger in coincidence.Triggers)
        {
            SinglesOf(trigger.Detector).Impose(new(coincidence.Template, [trigger]));
        }
    }

    private static double LogPosterior(Candidate candidate, Func<double[], double> priorOf) =>
        candidate.Snr * candidate.Snr / 2 + Math.Log(priorOf(candidate.Template));

    private Clusters SinglesOf(string detector) =>
        singles.GetValueOrDefault(detector) ?? (singles[detector] = new(window, trigger => trigger.ReweightedSnr));
}
