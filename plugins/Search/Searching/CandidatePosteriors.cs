namespace Precession.Search.Searching;

/// <summary>The posteriors of a search's first candidates.</summary>
internal sealed class CandidatePosteriors
{
    /// <summary>The side table of the answers, since a search's results are its triggers.</summary>
    public const string Table = "posteriors";

    private readonly int candidates;
    private readonly Measurement measurement;
    private readonly List<string> notices = [];

    /// <summary>Checks the options and the model, so that no search is run in vain.</summary>
    /// <exception cref="OptionException">They are wrong.</exception>
    public CandidatePosteriors(CandidatePosteriorOptions options, CleaningOptions cleaning)
    {
        try
        {
            (candidates, measurement) = (options.Candidates, new(options, cleaning));
            measurement.CheckModel(notices.Add);
            Extras = Measured.ExtrasOf(options);
        }
        catch (OptionException error)
        {
            throw new OptionException("posterior." + error.Key, error.Message);
        }
    }

    /// <summary>What the model and its terms add to the usual quantities.</summary>
    public Measured[] Extras { get; }

    /// <summary>The rows of all of them, once their stage is over.</summary>
    public IReadOnlyList<Row> Rows { get; private set; } = [];

    /// <summary>A search's stages, and then its own.</summary>
    public IEnumerable<Stage> After(StrainSearch search, StudyContext context)
    {
        notices.ForEach(context.Notify);
        foreach (var stage in search.ListStages(context))
        {
            yield return stage;
        }

        WorkItem[] items = [.. search.Results.Candidates.Take(candidates).Select((candidate, at) => PosteriorRows.Item(
            $"candidate-{at + 1}", candidate.Time, $"Candidate {at + 1}", Table, Extras,
            item => measurement.Measure(search.DataAround(candidate), candidate.Time, item)))];
        if (items.Length == 0)
        {
            context.Notify("The search found no candidate, so there is no posterior. If you know the event's time, use "
                + "study: posterior.");
            yield break;
        }

        yield return new("posterior", items, rows => Rows = rows);
    }
}
