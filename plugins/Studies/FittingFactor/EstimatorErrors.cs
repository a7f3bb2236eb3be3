namespace Precession.Studies.FittingFactor;

/// <summary>One estimator's results in one case.</summary>
internal sealed record EstimatorErrors(FitCase Case, IEstimator Estimator, List<double> Truths, List<double> Estimates)
{
    /// <summary>Estimate less truth, as a fraction if the estimator is relative. A true value of 0 then has no error.</summary>
    public double[] Values { get; } =
        [.. Truths.Zip(Estimates, (truth, estimate) => (estimate - truth) / (Estimator.IsRelative ? truth : 1))
            .Where(double.IsFinite)];

    public string Name => NameOf(Estimator);

    public string Unit => Estimator.IsRelative ? "fraction" : Estimator.Unit;

    public Estimate Bias => Estimate.Mean(Values);

    public Estimate Rms => Estimate.Deviation(Values);

    public bool TruthVaries => Truths.Max() - Truths.Min() > 1e-9 * Math.Abs(Truths.Max());

    /// <summary>The estimator's name as it appears in columns and statistics.</summary>
    public static string NameOf(IEstimator estimator) => PluginAttribute.NameOf(estimator).Replace('-', '_');

    public static IEnumerable<EstimatorErrors> Of(FitCase fits)
    {
        var columns = fits.Options.Estimators
            .Select(estimator => (estimator, truths: new List<double>(), estimates: new List<double>())).ToArray();
        foreach (var fit in columns.Length == 0 ? [] : fits.Fits)
        {
            foreach (var (estimator, truths, estimates) in columns)
            {
                truths.Add(estimator.Observe(fit.Target.Binary));
                estimates.Add(estimator.Estimate(fit.Template, fit.Target.Binary));
            }
        }

        return columns.Select(column => new EstimatorErrors(fits, column.estimator, column.truths, column.estimates));
    }

    public Share Within(int deviations)
    {
        double mean = Bias.Value, reach = deviations * Rms.Value;
        return Share.Of(Values, error => Math.Abs(error - mean) <= reach);
    }
}
