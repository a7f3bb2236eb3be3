namespace Precession.Analysis;

/// <summary>How much time a search covered, on average over its templates. Gates and work that failed do not count.</summary>
/// <param name="Seconds">The time searched in each detector.</param>
/// <param name="CoincidentSeconds">The time searched in at least two detectors at once.</param>
/// <param name="Slides">The number of time slides, no more than the data allow without repeating themselves.</param>
public sealed record Coverage(IReadOnlyDictionary<string, double> Seconds, double CoincidentSeconds, int Slides)
{
    /// <summary>The same for each length of template, the shortest first. A long one needs more data before its merger.</summary>
    public IReadOnlyList<LengthCoverage> ByLength { get; init; } = [];
}

/// <summary>How much time a search covered, on average over its templates of about one length.</summary>
/// <param name="Longest">The most seconds that they last.</param>
/// <param name="Templates">How many they are.</param>
/// <param name="Seconds">The time searched in each detector.</param>
/// <param name="CoincidentSeconds">The time searched in at least two detectors at once.</param>
public sealed record LengthCoverage(
    double Longest, int Templates, IReadOnlyDictionary<string, double> Seconds, double CoincidentSeconds);

/// <summary>What a search of detector data found.</summary>
public sealed record SearchResults
{
    /// <summary>The templates.</summary>
    public required IReadOnlyList<double[]> Bank { get; init; }

    /// <summary>The time searched.</summary>
    public required Coverage Coverage { get; init; }

    /// <summary>The frequencies in Hz that were searched.</summary>
    public Interval Band { get; init; }

    /// <summary>
    /// The clustered triggers of single detectors, by detector and then by time. Those of a confident coincidence stand for
    /// their clusters, so that one event has one template.
    /// </summary>
    public required IReadOnlyList<Candidate> Triggers { get; init; }

    /// <summary>The clustered candidates, each with all detectors that were observing; the highest-ranked first.</summary>
    public IReadOnlyList<Candidate> Ranked { get; init; } = [];

    /// <summary>Those that reach the threshold in several detectors, each with only these.</summary>
    public required IReadOnlyList<Candidate> Coincidences { get; init; }

    /// <summary>The highest statistic in each time slide once the confident candidates have left; 0 if it has none.</summary>
    public required IReadOnlyList<double> Background { get; init; }

    /// <summary>The signals that were added to the data.</summary>
    public required IReadOnlyList<Injection> Injections { get; init; }

    /// <summary>The glitches that were cut out, in order of time.</summary>
    public IReadOnlyList<Gate> Gates { get; init; } = [];

    /// <summary>The follow-ups of the first <see cref="Candidates"/>.</summary>
    public IReadOnlyList<FollowUp> FollowUps { get; init; } = [];

    /// <summary>The ranked candidates or, failing those, the coincidences or the triggers; the highest-ranked first.</summary>
    public IEnumerable<Candidate> Candidates => Ranked.Count > 0 ? Ranked
        : Coincidences.Count > 0 ? Coincidences : Triggers.OrderByDescending(trigger => trigger.ReweightedSnr);

    /// <summary>The number of time slides with a candidate that ranks at least as high as a given one.</summary>
    public int LouderSlides(Candidate candidate) =>
        candidate.LouderSlides ?? Background.Count(loudest => loudest >= candidate.Rank);

    /// <summary>
    /// The chance that noise alone gives a candidate this high somewhere in the coincident time. The real search counts as one
    /// more slide, so it is never below one over their number; and the slides keep the candidate's own triggers, so it errs on
    /// the high side.
    /// </summary>
    public double FalseAlarmProbability(Candidate coincidence) => (1.0 + LouderSlides(coincidence)) / (1 + Background.Count);

    /// <summary>Whether a candidate's false-alarm probability is so low that it left the background of those below it.</summary>
    public bool IsConfident(Candidate candidate) =>
        candidate.HasBackground && FalseAlarmProbability(candidate) <= Searching.Ranking.Background.Confident;
}
