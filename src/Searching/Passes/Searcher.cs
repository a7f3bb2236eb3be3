namespace Precession.Searching.Passes;

/// <summary>Data and a whole bank, ready for passes over the segments.</summary>
internal sealed class Searcher(SearchOptions options, DetectorData data, TemplateSpace space, SearchBank bank)
{
    /// <summary>A segment's work is split into items of at least so many templates, and into at most so many items.</summary>
    private const int FewestTemplatesPerItem = 96, MostItemsPerSegment = 32;

    private readonly Conditioner conditioner = new(data, options.Cleaning, new(options.Windows, space, bank.Entries));

    public SearchBank Bank => bank;

    public WhitenedStrain[] Condition(Segment segment, InjectionSet added) => conditioner.Prepare(segment, added).Strains;

    public DetectorData DataOf(Segment segment, InjectionSet added) => conditioner.Injected(segment, added);

    public Harvest NewHarvest(InjectionSet injections) => new(options, data, bank, injections);

    /// <summary>
    /// Lists the work of a pass, segment by segment. The items of a segment share its conditioned strain, which lives only as
    /// long as they do, so memory does not grow with the data.
    /// </summary>
    public IEnumerable<StageItem<Finds>> ListItems(string name, SearchPass pass, Harvest harvest)
    {
        int parts = Math.Clamp(bank.Entries.Count / FewestTemplatesPerItem, 1, MostItemsPerSegment);

        // A crowded pass is there only for its injections.
        var searched = bank.Segments.Index().Where(each => !pass.IsCrowded || pass.Injections.Within(each.Item.Times).Length > 0)
            .ToList();
        Lazy<ConditionedSegment>? Conditioned(int at) => at == searched.Count ? null
            : new(() => conditioner.Prepare(searched[at].Item, pass.Injections, pass.IsCrowded));

        var upcoming = Conditioned(0);
        foreach (var (at, (index, segment)) in searched.Index())
        {
            var (conditioned, next) = (upcoming!, upcoming = Conditioned(at + 1));
            foreach (int part in Enumerable.Range(0, parts))
            {
                // Every item takes templates from all over the bank, so all cost the same.
                var templates = bank.Entries.Where((_, entry) => entry % parts == part);
                Finds Search(ItemContext _)
                {
                    var finds = new SegmentSearch(options, space, bank, conditioned.Value, pass).Run(templates);
                    PrepareEarly(part > 0 && part == parts / 2 ? next : null);
                    return finds;
                }

                yield return new($"{name}segment {index + 1}, templates {part + 1} of {parts}",
                    new() { ["gps_start"] = segment.Times.Low, ["gps_end"] = segment.Times.High }, Search, harvest.Add)
                {
                    OnFailure = () => harvest.LeaveOut(segment),
                };
            }
        }
    }

    /// <summary>One item halfway through a segment conditions the next, or all threads would have to wait for that.</summary>
    private static void PrepareEarly(Lazy<ConditionedSegment>? segment)
    {
        try
        {
            _ = segment?.Value;
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The segment keeps its error, and its own items will report it.
        }
    }
}
