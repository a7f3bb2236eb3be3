namespace Precession.Banks.Verification;

/// <summary>What a bank loses against its continuous family, on the subsample.</summary>
internal static class ShortfallSection
{
    private const double Close = 0.02;

    /// <summary>A target below the minimum match is still served if the bank is this near all that its family can do.</summary>
    private const double AsGoodAsFamily = 0.01;

    public static Summary Of(IReadOnlyList<VerifiedBank> banks)
    {
        List<Subsample> samples =
            [.. banks.Select(bank => new Subsample(bank.Results, bank.MinimumMatch)).Where(each => each.Continuous.Length > 0)];
        return new()
        {
            Statistics = [.. samples.SelectMany(sample => new[]
            {
                new(sample.Results.Name, "subsample", sample.Continuous.Length),
                sample.Within.ToStatistic(sample.Results.Name, $"share_within_{Close}"),
                sample.Served.ToStatistic(sample.Results.Name, "share_served"),
                Estimate.Mean(sample.Shortfalls).ToStatistic(sample.Results.Name, "mean_shortfall"),
                Estimate.Mean(sample.Continuous).ToStatistic(sample.Results.Name, "mean_continuous_ff"),
            })],
            Tables =
            [
                new("shortfall", "How far the best bank match falls short of the continuous fitting factor, on the subsample. "
                    + $"A target is served if it reaches the minimum match, or comes within {AsGoodAsFamily} of that value.",
                    [
                        new("Case"), new("Targets", "N0"), new("Mean continuous FF", "F4"), new("Mean shortfall", "F4"),
                        new("Largest", "F4"), new($"Within {Close}", "P1"), new("Interval"), new("Served", "P1"),
                    ],
                    [.. samples.Select(sample => new Cell[]
                    {
                        sample.Results.Label(), sample.Continuous.Length, sample.Continuous.Mean(), sample.Shortfalls.Mean(),
                        sample.Shortfalls.Max(), sample.Within.Value, sample.Within.IntervalText, sample.Served.Value,
                    })]),
            ],
            Figures = [new("shortfall", "What the bank loses, against what its family reaches.", [.. samples.Select(Scatter)])],
        };
    }

    private static Panel Scatter(Subsample sample) => new(new("Continuous fitting factor"), new("Shortfall of the bank"),
    [
        new(SeriesStyle.Points, "", sample.Continuous, sample.Shortfalls),
        new(SeriesStyle.DashedLine, $"{Close}", [sample.Continuous.Min(), 1], [Close, Close]) { IsGuide = true },
    ])
    {
        Title = sample.Results.Name,
    };

    private sealed record Subsample(CaseResults Results, double MinimumMatch)
    {
        public double[] Continuous { get; } = Results.Numbers("continuous_ff");

        public double[] Shortfalls { get; } =
            [.. Results.Table().Select(row => row.Number("continuous_ff") - row.Number("ff")).Where(double.IsFinite)];

        public Share Within => Share.Of(Shortfalls, shortfall => shortfall <= Close);

        public Share Served => Share.Of(
            [.. Continuous.Zip(Shortfalls, (best, shortfall) => best - shortfall >= MinimumMatch ? 0 : shortfall)],
            shortfall => shortfall <= AsGoodAsFamily);
    }
}
