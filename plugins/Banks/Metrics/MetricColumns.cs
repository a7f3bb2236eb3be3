using MathNet.Numerics.LinearAlgebra;

namespace Precession.Banks.Metrics;

/// <summary>A metric as the columns <c>g_total_mass_eta</c> and so on, for its upper triangle.</summary>
internal static class MetricColumns
{
    /// <summary>Checks the options of a study that needs a metric.</summary>
    public static ExperimentSetup SetUp(ExperimentOptions options)
    {
        var setup = new ExperimentSetup(options);
        setup.RequireTemplateOrbits("a metric differentiates each template's orbit");
        return setup;
    }

    public static Row AddMetric(this Row row, ISearchFamily family, Matrix<double> metric)
    {
        for (int a = 0; a < metric.RowCount; a++)
        {
            for (int b = a; b < metric.RowCount; b++)
            {
                row[Name(family, a, b)] = metric[a, b];
            }
        }

        return row;
    }

    public static Matrix<double> Metric(this Row row, ISearchFamily family) => Matrix<double>.Build.Dense(
        family.Parameters.Count, family.Parameters.Count, (a, b) => row.Number(Name(family, Math.Min(a, b), Math.Max(a, b))));

    /// <summary>The volume element of the block of some parameters. Rounding can take a null determinant below zero.</summary>
    public static double SqrtDeterminant(this Matrix<double> metric, IReadOnlyList<int> axes) => Math.Sqrt(
        Math.Max(0, Matrix<double>.Build.Dense(axes.Count, axes.Count, (a, b) => metric[axes[a], axes[b]]).Determinant()));

    private static string Name(ISearchFamily family, int a, int b) =>
        $"g_{family.Parameters[a].Name}_{family.Parameters[b].Name}";
}
