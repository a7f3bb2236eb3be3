namespace Precession.Studies.FittingFactor;

/// <summary>What the searches achieved for the matches that they evaluated.</summary>
internal static class EffortSection
{
    public static Summary Of(IReadOnlyList<FitCase> cases, Thresholds thresholds)
    {
        FitCase[] drawn = [.. cases.Where(fits => fits.IsDrawnIn(FitFigure.Effort))];
        if (drawn.Length == 0)
        {
            return new();
        }

        var span = new Interval(drawn.Min(fits => fits.Evaluations.Min()) / 1.5, drawn.Max(fits => fits.Evaluations.Max()) * 1.5);
        var reached = new Panel(
            new("Evaluations") { IsLogarithmic = true, Range = span },
            new($"Ended with FF ≥ {thresholds.GoodText}", "%") { Range = new(0, 102) },
            [.. drawn.Select(fits => Successes(fits, thresholds.Good, span.High))]);
        var means = new Panel(
            new("Mean evaluations") { IsLogarithmic = true },
            new("Mean mismatch, 1 − FF") { IsLogarithmic = true },
            [.. drawn.Select(Mean)]);
        return new()
        {
            Figures =
            [
                new("effort", "Quality against cost: the share of targets whose search had ended, and succeeded, within a "
                    + "number of evaluations" + (drawn.Length > 1 ? "; and each case's means, with the standard error." : "."),
                    drawn.Length > 1 ? [reached, means] : [reached]),
            ],
        };
    }

    private static Series Successes(FitCase fits, double good, double most)
    {
        var counts = fits.Evaluations.Where((_, i) => fits.FittingFactors[i] >= good).CountBy(x => x).OrderBy(pair => pair.Key);
        List<double> evaluations = [], percent = [];
        double reached = 0;
        foreach (var (cost, targets) in counts.Append(new(most, 0)))
        {
            evaluations.AddRange(cost, cost);
            percent.AddRange(reached, reached += 100.0 * targets / fits.Evaluations.Length);
        }

        return new(SeriesStyle.Line, fits.Name, evaluations, percent);
    }

    private static Series Mean(FitCase fits)
    {
        var mean = Estimate.Mean(fits.FittingFactors);
        return new(SeriesStyle.Points, fits.Name, [fits.Evaluations.Mean()], [1 - mean.Value]) { Errors = [mean.Error] };
    }
}
