namespace Precession.Banks.Verification;

/// <summary>How the best bank matches are distributed.</summary>
internal static class CoverageSection
{
    public static Summary Of(IReadOnlyList<VerifiedBank> banks) => new()
    {
        Findings = [.. banks.Select(Finding)],
        Statistics = [.. banks.SelectMany(Statistics)],
        Tables =
        [
            new("coverage", "Best bank matches. The share reaching the minimum match comes with Wilson's 95% interval. "
                + "The effective fitting factor weighs each target by the volume in which it is seen; its cube "
                + "is the share of detections kept.",
                [
                    new("Case"), new("Templates", "N0"), new("Targets", "N0"), new("Minimum match"), new("Reaching it", "P1"),
                    new("Interval"), new("Lowest", "F4"), new("Median", "F4"), new("Effective", "F4"), new("Rate lost", "P1"),
                ],
                [.. banks.Select(bank => new Cell[]
                {
                    bank.Results.Label(), bank.Templates, bank.Matches.Length, bank.MinimumMatch, bank.Reaching.Value,
                    bank.Reaching.IntervalText, bank.Matches.Min(), bank.Matches.Median(),
                    bank.Effective.Value, bank.RateLost.Value,
                })]),
        ],
        Figures = [new("bank-matches", "Best bank matches. Counts are on a logarithmic scale.", [.. banks.Select(Histogram)])],
    };

    private static string Finding(VerifiedBank bank) => (bank.Results.Name == "" ? "" : bank.Results.Name + ": ")
        + $"{bank.Reaching.Value:0.0%} of {bank.Matches.Length:N0} targets reach a match of {bank.MinimumMatch} with "
        + $"{bank.Templates:N0} templates. The effective fitting factor is {bank.Effective.Value:F4}, so "
        + $"{bank.RateLost.Value:0.0%} of detections are lost.";

    private static IEnumerable<Statistic> Statistics(VerifiedBank bank)
    {
        string name = bank.Results.Name;
        yield return new(name, "templates", bank.Templates);
        yield return new(name, "targets", bank.Matches.Length);
        yield return bank.Reaching.ToStatistic(name, "share_reaching_minimum_match");
        yield return new(name, "lowest_ff", bank.Matches.Min());
        yield return new(name, "fifth_percentile_ff", bank.Matches.Percentile(5));
        yield return new(name, "median_ff", bank.Matches.Median());
        yield return Estimate.Mean(bank.Matches).ToStatistic(name, "mean_ff");
        yield return bank.Effective.ToStatistic(name, "effective_ff");
        yield return bank.RateLost.ToStatistic(name, "detection_rate_lost");
        yield return Estimate.Mean(bank.Results.Numbers("evaluations")).ToStatistic(name, "mean_evaluations");
    }

    private static Panel Histogram(VerifiedBank bank)
    {
        double goal = bank.MinimumMatch, low = Math.Floor(50 * Math.Min(bank.Matches.Min(), goal) - 0.1) / 50;
        var counts = Series.Histogram("", bank.Matches, new(low, 1), 40);
        var shown = new Interval(0.6, Math.Max(10, 1.5 * counts.Y.Max()));
        var line = new Series(SeriesStyle.DashedLine, "Minimum match", [goal, goal], [shown.Low, shown.High]) { IsGuide = true };
        return new(new("Best bank match"), new("Targets") { IsLogarithmic = true, Range = shown }, [counts, line])
        {
            Title = bank.Results.Name,
        };
    }
}
