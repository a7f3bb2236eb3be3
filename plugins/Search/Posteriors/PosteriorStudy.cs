namespace Precession.Search;

/// <summary>The posterior of an event, or of each of some injections. Each is one item.</summary>
/// <param name="options">The experiment.</param>
[Study("posterior", "The masses, spins and place of an event's source, with error bars, and the evidence that it is a signal.")]
[Cites("Roulet, Mushkin, Wadekar, Venumadhav, Zackay and Zaldarriaga, Phys. Rev. D 110, 044010 (2024)", Arxiv = "2404.02435")]
[Cites("Planck Collaboration, Astron. Astrophys. 594, A13 (2016)", Arxiv = "1502.01589")]
public sealed class PosteriorStudy(PosteriorOptions options) : IStudy
{
    private readonly PosteriorRun run = new(options);
    private readonly Measured[] extras = Measured.ExtrasOf(options);

    /// <inheritdoc/>
    public IEnumerable<WorkItem> ListItems(StudyContext context) => run.ListEvents(context).Select(planned =>
    {
        // Equal notices are shown once, so those of many injections do not name them.
        string subject = planned.Injection is null ? $"The event at GPS {planned.Time}"
            : options.Population!.Count == 1 ? "The injection" : "Some injections (see the column doubts)";
        return PosteriorRows.Item(
            planned.Id, planned.Time, subject, table: null, extras, item => run.Measure(planned, context, item));
    });

    /// <inheritdoc/>
    public Summary Summarize(IReadOnlyList<CaseResults> cases) =>
        PosteriorSummary.Of(
            [.. cases.Select(each => new MeasuredCase(each.Name, each.Rows, ((PosteriorStudy)each.Study).extras))], table: null);
}
