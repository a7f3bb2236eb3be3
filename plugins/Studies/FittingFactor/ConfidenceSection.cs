namespace Precession.Studies.FittingFactor;

/// <summary>How sure the fits are. A peak that only one of many climbs found suggests that others were found by none.</summary>
internal static class ConfidenceSection
{
    public static Summary Of(IReadOnlyList<FitCase> cases, Thresholds thresholds)
    {
        Climbs[] counted = [.. cases.Select(fits => new Climbs(fits, thresholds.Good)).Where(each => each.Tallies is not [])];
        return new()
        {
            Findings = [.. counted.Where(climbs => climbs.Unconfirmed > 0).Select(climbs => Finding(climbs, thresholds))],
            Statistics = [.. counted.SelectMany(climbs => new Statistic[]
            {
                new(climbs.Fits.Name, "unconfirmed_fits", climbs.Unconfirmed),
                new(climbs.Fits.Name, "starts_at_lowest_ff", climbs.Lowest.Starts),
                new(climbs.Fits.Name, "agreeing_starts_at_lowest_ff", climbs.Lowest.Agreeing),
            })],
            Tables =
            [
                new("confidence", "How sure the fits are. A search climbs from several starts, and a start agrees if its climb "
                    + $"ends within 0.002 of the best. A fit below {thresholds.GoodText} is unconfirmed if only one agrees.",
                    [
                        new("Case"), new("Median starts", "N0"), new("Median agreeing", "N0"), new("Unconfirmed", "N0"),
                        new("Lowest FF", "F4"), new("Its agreeing starts"),
                    ],
                    [.. counted.Select(climbs => new Cell[]
                    {
                        climbs.Fits.Label, climbs.Tallies.Select(tally => tally.Starts).Median(),
                        climbs.Tallies.Select(tally => tally.Agreeing).Median(), climbs.Unconfirmed,
                        climbs.Lowest.FittingFactor, $"{climbs.Lowest.Agreeing} of {climbs.Lowest.Starts}",
                    })]),
            ],
        };
    }

    private static string Finding(Climbs climbs, Thresholds thresholds) => (climbs.Fits.Name == "" ? "" : climbs.Fits.Name + ": ")
        + $"{climbs.Unconfirmed:N0} of the fits below {thresholds.GoodText} {(climbs.Unconfirmed == 1 ? "was" : "were")} reached "
        + "from only one start, and may be too low; see agreeing_starts in results.csv. To look harder, use "
        + "optimizer: {use: simplex, restarts: 100}.";

    private readonly record struct Tally(double FittingFactor, double Starts, double Agreeing);

    /// <summary>The climbs of a case's fits. An optimizer need not report any.</summary>
    private sealed record Climbs(FitCase Fits, double Good)
    {
        public Tally[] Tallies { get; } = [.. Fits.Rows.Where(row => row.Number("starts") > 0)
            .Select(row => new Tally(row.Number("ff"), row.Number("starts"), row.Number("agreeing_starts")))];

        public int Unconfirmed => Tallies.Count(tally => tally.FittingFactor < Good && tally.Agreeing < 2);

        public Tally Lowest => Tallies.MinBy(tally => tally.FittingFactor);
    }
}
