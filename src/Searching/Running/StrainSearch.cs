namespace Precession.Analysis;

/// <summary>
/// A search of detector data with a bank of templates. Its stages build the bank, search all segments, and follow the best
/// candidates up. The search itself can be split into shards, and has one background for all the data.
/// </summary>
public sealed class StrainSearch
{
    private readonly StrainSearchOptions options;
    private readonly Pipeline pipeline;
    private readonly FollowUpFit? followUp;
    private InjectionSet injections = InjectionSet.None;
    private SearchResults? results;
    private (Segment Segment, WhitenedStrain[] Strains)? viewed;

    /// <summary>Checks the options. The strain is read when the stages are listed.</summary>
    /// <exception cref="InputException">The options are wrong, or the bank's file is.</exception>
    public StrainSearch(StrainSearchOptions options)
    {
        (this.options, pipeline) = (options, new(options));
        followUp = options.FollowUp is null ? null : new(options, options.FollowUp.Family, Setup);
    }

    /// <summary>The experiment, with the band that is filtered.</summary>
    public ExperimentSetup Setup => pipeline.Setup;

    /// <summary>Whether the bank is built or extended, rather than only read.</summary>
    public bool BuildsBank => pipeline.BuildsBank;

    /// <summary>What was found, once the last stage has been accepted.</summary>
    public SearchResults Results => results ?? throw Pipeline.NotRun();

    /// <summary>Starts afresh and lists the stages: those of the bank, the search, and the follow-up.</summary>
    /// <exception cref="InputException">The strain is bad, or too short for the templates.</exception>
    public IEnumerable<Stage> ListStages(StudyContext context)
    {
        var bankStages = pipeline.ListBankStages(context);
        (injections, viewed) = (InjectionPlan.Of(options, Setup, pipeline.Data, context), null);
        return bankStages.Concat(ListSearch(context));
    }

    /// <summary>Each detector's amplitude spectral density, as estimated in the segment nearest a GPS time.</summary>
    public IReadOnlyList<Series> NoiseAt(double time)
    {
        // A segment that has no candidate may be one that could not be conditioned.
        var segment = pipeline.Bank.Nearest(time);
        bool hasCandidate = results?.Candidates.Take(1).Any(first => pipeline.Bank.SegmentOf(first) == segment) ?? false;
        var strains = hasCandidate ? Viewed(segment) : segment.Parts.Select(part => pipeline.Data.Whiten(part));
        return [.. strains.Select(NoiseView.Of)];
    }

    /// <summary>A candidate of a family in each of its detectors.</summary>
    public IReadOnlyList<DetectorView> View(Candidate candidate, ISearchFamily family)
    {
        var template = Evolve(family, candidate);
        return [.. StrainsOf(candidate).Select(each => DetectorView.Of(each.Strain, template, each.Trigger, candidate.Time))];
    }

    /// <summary>
    /// For each detector of a candidate, a map of the conditioned data's energy over the seconds from the candidate and over
    /// frequencies in Hz, labelled with the detector. Noise has a mean energy of one.
    /// </summary>
    public IReadOnlyList<Series> Spectrograms(Candidate candidate) =>
        [.. StrainsOf(candidate).Select(each => Spectrogram.Of(each.Strain, candidate.Time, Evolve(options.Search, candidate)))];

    /// <summary>
    /// The frequency in Hz at which a candidate's template, of a family without a merger, stops describing a real signal, if the
    /// detectors are still sensitive there. The template's masses and spins are then biased.
    /// </summary>
    public double? EndInBand(Candidate candidate, ISearchFamily family) =>
        InspiralEnd.InBand(Evolve(family, candidate), pipeline.Noise, Setup.Band);

    private IEnumerable<Stage> ListSearch(StudyContext context)
    {
        var harvest = new Harvest(options, pipeline.Data, pipeline.Bank, injections);
        var items = pipeline.ListItems("", new(options.Slides, IsReported: true, injections), harvest);
        void Review(IEnumerable<Finds> all) => results = harvest.ToResults([.. pipeline.Templates], all);

        yield return Stage.Of("search", items, Review) with { IsBulk = true };

        if (followUp is not null && Results.Candidates.Any())
        {
            yield return followUp.ToStage([.. Results.Candidates], candidate => Condition(pipeline.Bank.SegmentOf(candidate)),
                fits => results = Results with { FollowUps = [.. Results.FollowUps, fits] });
        }

        NoteEndsInBand(context.Notify);
        if (options.Simulate is null && Results.Candidates.FirstOrDefault() is { } first)
        {
            pipeline.SetupFor(pipeline.Noise).Starts.CheckAbruptStart(options.Search.Describe(first.Template), context.Notify);
        }
    }

    private void NoteEndsInBand(Action<string> notify)
    {
        if (Results.Candidates.FirstOrDefault() is { } first && EndInBand(first, options.Search) is { } end)
        {
            notify($"The first candidate's template has no merger, and holds only up to {end:F0} Hz, where the detectors are "
                + "still sensitive. If it is a real signal, its masses and spins are biased. The families phenom-t and "
                + "phenom-tp have a merger; experiments/black-hole-search.yaml shows how to search with one.");
        }
    }

    private WhitenedStrain[] Condition(Segment segment) => pipeline.Conditioner.Prepare(segment, injections).Strains;

    /// <summary>Figures come one after another, mostly of one segment, so the latest is kept.</summary>
    private WhitenedStrain[] Viewed(Segment segment)
    {
        viewed = viewed?.Segment == segment ? viewed : (segment, Condition(segment));
        return viewed.Value.Strains;
    }

    private IEnumerable<(WhitenedStrain Strain, Trigger Trigger)> StrainsOf(Candidate candidate) =>
        from strain in Viewed(pipeline.Bank.SegmentOf(candidate))
        join trigger in candidate.Triggers on strain.Detector equals trigger.Detector
        select (strain, trigger);

    private Trajectory Evolve(ISearchFamily family, Candidate candidate)
    {
        var template = new Trajectory();
        family.Evolve(candidate.Template, Setup.Settings, template);
        return template;
    }
}
