namespace Precession.Search;

/// <summary>A matched-filter search of detector data. All its work lies in the stages.</summary>
/// <param name="options">The experiment.</param>
[Study("search", "A search of real or simulated detector data with a bank of templates, and a follow-up of what it finds.")]
[Cites("Allen, Anderson, Brady, Brown and Creighton, Phys. Rev. D 85, 122006 (2012)", Arxiv = "gr-qc/0509116")]
[Cites("Usman et al., Class. Quantum Grav. 33, 215004 (2016)", Arxiv = "1508.02357")]
public sealed class SearchStudy(StrainSearchOptions options) : Study<SearchStudy>, IStagedStudy
{
    private readonly StrainSearch search = new(options);
    private readonly CandidatePosteriors? posteriors = options.Posterior is { } wanted ? new(wanted, options.Cleaning) : null;

    private IEnumerable<Row> PosteriorRows => posteriors?.Rows ?? [];

    /// <inheritdoc/>
    public IEnumerable<Stage> ListStages(StudyContext context) =>
        posteriors?.After(search, context) ?? search.ListStages(context);

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) => [];

    /// <inheritdoc/>
    public IEnumerable<Row> ListRows() => new SearchRows(AsCase("")).All().Concat(PosteriorRows);

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(SearchStudy Study, CaseResults Results)> cases)
    {
        SearchCase[] all = [.. cases.Select(each => each.Study.AsCase(each.Results.Name))];
        var measured = PosteriorSummary.Of(
            [.. cases.Select(each =>
                new MeasuredCase(each.Results.Name, each.Study.PosteriorRows, each.Study.posteriors?.Extras ?? []))],
            CandidatePosteriors.Table);
        return new Summary
        {
            Findings = [.. measured.Findings, .. all.SelectMany(SearchFindings.Of)],
            Statistics = [.. measured.Statistics, .. all.SelectMany(SearchStatistics.Of)],
            Tables = [.. measured.Tables, .. SearchTables.Of(all).Where(table => table.Rows.Count > 0)],
            Figures = [.. measured.Figures, .. all.SelectMany(SearchFigures.Of)],
            Files = [.. all.Where(each => each.Search.BuildsBank).Select(each => new OutputFile(
                each.Stem("bank") + ".csv", stream => BankFile.WriteCsv(stream, each.Search.Setup, each.Results.Bank)))],
        };
    }

    private SearchCase AsCase(string name) => new(name, options, search);
}
