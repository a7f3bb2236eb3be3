namespace Precession.Reporting.Storage;

/// <summary>Everything that the report of one run is made from.</summary>
internal sealed record Report(RunDescription Run, Summary Summary, IReadOnlyList<PublishedValue> Published)
{
    public Comparison[] Comparisons => [.. Published.Select(published => new Comparison(
        published,
        Summary.Statistics.FirstOrDefault(statistic =>
            statistic.Case == published.Case && statistic.Name == published.Statistic && double.IsFinite(statistic.Value))))];
}

/// <summary>Experiments that were run into subfolders and share one report.</summary>
internal sealed record SuiteReport(string Title, string Description, IReadOnlyList<string> Subfolders);
