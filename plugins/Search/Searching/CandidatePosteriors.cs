namespace Precession.Search.Searching;

/// <summary>The posteriors of a search's first candidates.</summary>
internal sealed class CandidatePosteriors(CandidatePosteriorOptions options, CleaningOptions cleaning)
{
    /// <summary>The side table of the answers, since a search's results are its triggers.</summary>
    public const string Table = "posteriors";

    private readonly Measurement measurement = UnderKey(() => new Measurement(options, cleaning));

    /// <summary>The rows of all of them, once their stage is over.</summary>
    public IReadOnlyList<Row> Rows { get; private set; } = [];

    /// <summary>Checks the model before a search's stages, and adds its own after them.</summary>
    public IEnumerable<Stage> After(StrainSearch search, StudyContext context)
    {
        _ = UnderKey(() =>
        {
            measurement.CheckModel(context.Notify);
            return measurement;
        });
        foreach (var stage in search.ListStages(context))
        {
            yield return stage;
        }

        WorkItem[] items = [.. search.Results.Candidates.Take(options.Candidates).Select((candidate, at) => PosteriorRows.Item(
            $"candidate-{at + 1}", candidate.Time, $"Candidate {at + 1}", Table,
            item => measurement.Measure(search.DataAround(candidate), candidate.Time, item)))];
        if (items.Length == 0)
        {
            context.Notify("The search found no candidate, so there is no posterior. If you know the event's time, use "
                + "study: posterior.");
            yield break;
        }

        yield return new("posterior", items, rows => Rows = rows);
    }

    private static T UnderKey<T>(Func<T> check)
    {
        try
        {
            return check();
        }
        catch (OptionException error)
        {
            throw new OptionException("posterior." + error.Key, error.Message);
        }
    }
}
