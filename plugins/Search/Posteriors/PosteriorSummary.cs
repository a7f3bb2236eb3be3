namespace Precession.Search.Posteriors;

internal static class PosteriorSummary
{
    public static Summary Of(IReadOnlyList<(string Case, IEnumerable<Row> Rows)> cases, string? table) => new();
}
