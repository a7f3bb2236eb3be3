namespace Precession.Searching.Running;

/// <summary>What a search found, and the strain around it, for follow-ups and figures.</summary>
internal sealed record FinishedSearch(DetectorData Data, Searcher Searcher, InjectionSet Injections, SearchResults Results)
{
    // Figures come one after another, mostly of one segment, so the latest is kept.
    private (Segment Segment, WhitenedStrain[] Strains)? viewed;

    public WhitenedStrain[] Condition(Candidate candidate) => Searcher.Condition(Searcher.Bank.SegmentOf(candidate), Injections);

    public DetectorData DataAround(Candidate candidate) => Searcher.DataOf(Searcher.Bank.SegmentOf(candidate), Injections);

    /// <summary>Each detector's strain in the segment nearest a GPS time.</summary>
    public IEnumerable<WhitenedStrain> StrainsNear(double time)
    {
        // A segment that has no candidate may be one that could not be conditioned.
        var segment = Searcher.Bank.Nearest(time);
        return Results.Candidates.FirstOrDefault() is { } first && Searcher.Bank.SegmentOf(first) == segment
            ? Viewed(first) : segment.Parts.Select(part => part.Whiten(Data.Settings));
    }

    public IEnumerable<(WhitenedStrain Strain, Trigger Trigger)> StrainsOf(Candidate candidate) =>
        from strain in Viewed(candidate)
        join trigger in candidate.Triggers on strain.Detector equals trigger.Detector
        select (strain, trigger);

    private WhitenedStrain[] Viewed(Candidate candidate)
    {
        var segment = Searcher.Bank.SegmentOf(candidate);
        viewed = viewed?.Segment == segment ? viewed : (segment, Condition(candidate));
        return viewed.Value.Strains;
    }
}
