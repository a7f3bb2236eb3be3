namespace Precession.Studies.FittingFactor;

/// <summary>The share of low fitting factors against the tilt of the total spin; Fig. 5 of Buonanno et al. (2004).</summary>
internal static class TiltSection
{
    private const int Bins = 10;

    private static readonly double[] Edges = [.. Enumerable.Range(0, Bins + 1).Select(i => (2.0 * i - Bins) / Bins)];

    /// <summary>λ_LS = L̂·Ŝ_tot at the reference frequency; NaN without spin.</summary>
    public static double Alignment(Binary binary) => (binary.Spin1 + binary.Spin2).Z / (binary.Spin1 + binary.Spin2).Length;

    public static Summary Of(IReadOnlyList<FitCase> cases, Thresholds thresholds)
    {
        var binned = cases.Where(fits => fits.IsDrawnIn(FitFigure.Tilt)).Select(Bin)
            .Where(entry => entry.FittingFactors.Any(bin => bin.Length > 0)).ToArray();
        const string Subject =
            "The share of low fitting factors against λ_LS = L̂·Ŝ, the cosine of the total spin's tilt at the start";
        return new()
        {
            Figures = [new("tilt", Subject + ", with standard errors.", [.. binned.Select(entry => Panel(entry, thresholds))])],
            Tables =
            [
                new("tilt", Subject + ", with Wilson's 95% intervals.",
                [
                    new("Case"), new("λ_LS"), new("Targets", "F0"),
                    new($"FF < {thresholds.GoodText}", "P1"), new($"Interval (< {thresholds.GoodText})"),
                    new($"FF < {thresholds.PoorText}", "P1"), new($"Interval (< {thresholds.PoorText})"),
                ],
                [.. binned.SelectMany(entry => Enumerable.Range(0, Bins).Select(bin => Row(entry, bin, thresholds)))]),
            ],
        };
    }

    private static Binned Bin(FitCase fits)
    {
        var bins = fits.Fits.Where(fit => double.IsFinite(Alignment(fit.Target.Binary))).ToLookup(
            fit => Math.Clamp((int)((Alignment(fit.Target.Binary) + 1) / 2 * Bins), 0, Bins - 1), fit => fit.FittingFactor);
        return new(fits, [.. Enumerable.Range(0, Bins).Select(bin => bins[bin].ToArray())]);
    }

    private static Cell[] Row(Binned entry, int bin, Thresholds thresholds)
    {
        Share low = thresholds.BelowGood(entry.FittingFactors[bin]), poor = thresholds.BelowPoor(entry.FittingFactors[bin]);
        string range = string.Create(CultureInfo.InvariantCulture, $"[{Edges[bin]:F1}, {Edges[bin + 1]:F1}]");
        return [entry.Case.Label, range, low.Total, low.Value, low.IntervalText, poor.Value, poor.IntervalText];
    }

    private static Panel Panel(Binned entry, Thresholds thresholds)
    {
        Series[] series =
        [
            .. Shares($"FF < {thresholds.GoodText}", [.. entry.FittingFactors.Select(thresholds.BelowGood)], 0.08),
            .. Shares($"FF < {thresholds.PoorText}", [.. entry.FittingFactors.Select(thresholds.BelowPoor)], 0.12),
        ];
        double highest = series[0].Y.Where(double.IsFinite).Max();
        var share = new Axis("Share of targets", "%") { Range = new(0, highest < 40 ? 50 : 104) };
        return new(new("λ_LS") { Range = new(-1, 1) }, share, series) { Title = entry.Case.Name };
    }

    private static Series[] Shares(string label, Share[] shares, double offset)
    {
        double[] percent = [.. shares.Select(share => 100 * share.Value)];
        return
        [
            new(SeriesStyle.Histogram, label, Edges, percent),
            new(SeriesStyle.Points, label, [.. Edges[..^1].Select(edge => edge + offset)], percent)
            {
                Errors = [.. shares.Select(share => 100 * share.Error)],
            },
        ];
    }

    private sealed record Binned(FitCase Case, double[][] FittingFactors);
}
