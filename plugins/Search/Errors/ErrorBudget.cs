using MathNet.Numerics.Statistics;

namespace Precession.Search.Errors;

/// <summary>One estimator's errors in one case, as fractions of the true value if the estimator is relative.</summary>
internal sealed class ErrorBudget
{
    public ErrorBudget(CaseResults results, IEstimator estimator)
    {
        (Case, Estimator) = (results.Name, estimator);
        var (truth, withoutNoise, estimate) = ColumnsOf(estimator);
        double Error(Row row, string column) =>
            (row.Number(column) - row.Number(truth)) / (estimator.IsRelative ? row.Number(truth) : 1);
        var targets = results.Table()
            .Select(row => (Id: row["target"], Systematic: Error(row, withoutNoise), Total: Error(row, estimate)))
            .Where(trial => double.IsFinite(trial.Total)).GroupBy(trial => trial.Id).ToArray();
        Systematic = [.. targets.Select(trials => trials.First().Systematic)];
        Total = [.. targets.SelectMany(trials => trials.Select(trial => trial.Total))];
        Shifts = [.. targets.SelectMany(trials => trials.Select(trial => trial.Total - trial.Systematic))];
        Snr = results.Table().FirstOrDefault()?.Number("injected_snr") ?? double.NaN;
    }

    public string Case { get; }

    public IEstimator Estimator { get; }

    public double Snr { get; }

    /// <summary>For each target, the error of the best fit without noise.</summary>
    public double[] Systematic { get; }

    /// <summary>For each realisation, how far the noise moved the estimate from that.</summary>
    public double[] Shifts { get; }

    /// <summary>For each realisation, the error against the truth.</summary>
    public double[] Total { get; }

    public string Name => NameOf(Estimator);

    public string Unit => Estimator.IsRelative ? "fraction" : Estimator.Unit;

    /// <summary>The columns of the true value, the estimate without noise and the estimate with it.</summary>
    public static (string Truth, string WithoutNoise, string Estimate) ColumnsOf(IEstimator estimator) =>
        ($"{NameOf(estimator)}_target", $"{NameOf(estimator)}_without_noise", $"{NameOf(estimator)}_estimate");

    /// <summary>The root mean square about zero, and its standard error if the sample gives one.</summary>
    public static (double Value, double? Error) Rms(double[] errors)
    {
        double rms = errors.RootMeanSquare();
        double error = errors.Select(x => x * x).StandardDeviation() / Math.Sqrt(errors.Length) / (2 * rms);
        return (rms, double.IsFinite(error) ? error : null);
    }

    private static string NameOf(IEstimator estimator) => PluginAttribute.NameOf(estimator).Replace('-', '_');
}
