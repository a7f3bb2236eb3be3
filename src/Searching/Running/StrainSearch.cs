namespace Precession.Analysis;

/// <summary>
/// A search of detector data with a bank of templates. Its stages build the bank, search all segments, and follow the best
/// candidates up. The search itself can be split into shards, and has one background for all the data.
/// </summary>
public sealed class StrainSearch
{
    private readonly StrainSearchOptions options;
    private readonly SearchPlan plan;
    private readonly FollowUpFit? followUp;
    private OpenSearch? open;
    private FinishedSearch? finished;

    /// <summary>Checks the options. The strain is read when the stages are listed.</summary>
    /// <exception cref="InputException">The options are wrong, or the bank's file is.</exception>
    public StrainSearch(StrainSearchOptions options)
    {
        (this.options, plan) = (options, new(options));
        followUp = options.FollowUp is null ? null : new(options, options.FollowUp, Setup.Templates);
    }

    /// <summary>The experiment, with the band that is filtered.</summary>
    public ExperimentSetup Setup => open?.Setup ?? plan.Setup;

    /// <summary>Whether the bank is built or extended, rather than only read.</summary>
    public bool BuildsBank => plan.BuildsBank;

    /// <summary>What was found, once the last stage has been accepted.</summary>
    public SearchResults Results => Finished.Results;

    private FinishedSearch Finished => finished ?? throw SearchPlan.NotRun();

    /// <summary>Starts afresh and lists the stages: those of the bank, the search, and the follow-up.</summary>
    /// <exception cref="InputException">The strain is bad, or too short for the templates.</exception>
    public IEnumerable<Stage> ListStages(StudyContext context)
    {
        var opened = open ??= plan.Open(context);
        var injections = InjectionPlan.Of(options, opened.Setup, opened.Data, context);
        return opened.ListStages(context, searcher => ListSearch(opened, searcher, injections, context.Notify));
    }

    /// <summary>The data that were searched, with the injections that lie near a candidate.</summary>
    public DetectorData DataAround(Candidate candidate) => Finished.DataAround(candidate);

    /// <summary>Each detector's amplitude spectral density, as estimated in the segment nearest a GPS time.</summary>
    public IReadOnlyList<Series> NoiseAt(double time) => [.. Finished.StrainsNear(time).Select(NoiseView.Of)];

    /// <summary>A candidate of a family in each of its detectors.</summary>
    public IReadOnlyList<DetectorView> View(Candidate candidate, ISearchFamily family)
    {
        var template = Evolve(family, candidate);
        return [.. Finished.StrainsOf(candidate)
            .Select(each => DetectorView.Of(each.Strain, template, each.Trigger, candidate.Time))];
    }

    /// <summary>
    /// For each detector of a candidate, a map of the conditioned data's energy over the seconds from the candidate and over
    /// frequencies in Hz, labelled with the detector. Noise has a mean energy of one.
    /// </summary>
    public IReadOnlyList<Series> Spectrograms(Candidate candidate) => [.. Finished.StrainsOf(candidate)
        .Select(each => Spectrogram.Of(each.Strain, candidate.Time, Setup.Evolve(candidate.Template)))];

    /// <summary>
    /// The frequency in Hz at which a candidate's template, of a family without a merger, stops describing a real signal, if the
    /// detectors are still sensitive there. The template's masses and spins are then biased.
    /// </summary>
    public double? EndInBand(Candidate candidate, ISearchFamily family) =>
        InspiralEnd.InBand(Evolve(family, candidate), (open?.InDataNoise ?? Setup).Options.Noise, Setup.Band);

    private IEnumerable<Stage> ListSearch(OpenSearch opened, Searcher searcher, InjectionSet injections, Action<string> notify)
    {
        var harvest = searcher.NewHarvest(injections);
        var items = searcher.ListItems("", new(options.Slides, IsReported: true, injections), harvest);
        void Review(IEnumerable<Finds> all) =>
            finished = new(opened.Data, searcher, injections, harvest.ToResults([.. opened.Builder.Templates], all));
        yield return Stage.Of("search", items, Review) with { IsBulk = true };
        if (Results.Candidates.FirstOrDefault() is not { } first)
        {
            yield break;
        }

        if (followUp is not null)
        {
            yield return followUp.ToStage([.. Results.Candidates], Finished.Condition,
                fits => finished = Finished with { Results = Results with { FollowUps = [.. Results.FollowUps, fits] } });
        }

        if (EndInBand(first, Setup.Family) is { } end)
        {
            notify($"The first candidate's template has no merger, and holds only up to {end:F0} Hz, where the detectors are "
                + "still sensitive. If it is a real signal, its masses and spins are biased. The families phenom-t and "
                + "phenom-tp have a merger; experiments/black-hole-search.yaml shows how to search with one.");
        }

        if (options.Simulate is null)
        {
            opened.InDataNoise.Checks.Starts.CheckAbruptStart(Setup.Family.Describe(first.Template), notify);
        }
    }

    private Trajectory Evolve(ISearchFamily family, Candidate candidate) =>
        new TemplateSpace(family, Setup.Settings).Evolve(candidate.Template);
}
