using MathNet.Numerics.LinearAlgebra;

namespace Precession.Banks.Counting;

/// <summary>The estimates of one case of a <see cref="TemplateCountStudy"/>.</summary>
internal sealed class TemplateCount
{
    /// <summary>The probes that measure Voronoi cells, and the places at which the interpolant is summed.</summary>
    private const int Probes = 8192, Places = 1024;

    public TemplateCount(TemplateCountStudy study, CaseResults results)
    {
        (Results, Study) = (results, study);
        int dimension = Study.Region.Free.Length;
        CellVolume = Math.Pow(2 * Math.Sqrt((1 - Study.Settings.MinimumMatch) / dimension), dimension);
        Integrated = Estimate.Mean(Integrate(_ => true));
        var spread = Study.Region.Inside(Halton.Points(dimension, new RandomStream(0, "probes")));
        double[][] probes = [.. spread.Take(Probes).Select(Study.Region.ToUnit)];
        var sets = RowsOf(TemplateCountStudy.Interpolation).GroupBy(row => row["set"])
            .Select(set => Interpolate([.. set], probes)).ToList();
        FromVolumeElements = [.. sets.Select(set => set.VolumeElements)];
        FromComponents = [.. sets.Select(set => set.Components)];
    }

    public CaseResults Results { get; }

    public TemplateCountStudy Study { get; }

    /// <summary>The proper volume of one template in a cubic lattice; Buonanno et al. (2004), Sec. IV.</summary>
    public double CellVolume { get; }

    /// <summary>The count by quasi-Monte-Carlo integration.</summary>
    public Estimate Integrated { get; }

    /// <summary>The count from each set of points, if √det g is interpolated between them.</summary>
    public double[] FromVolumeElements { get; }

    /// <summary>The count from each set of points, if the components of g are interpolated instead.</summary>
    public double[] FromComponents { get; }

    /// <summary>The share of the integrated count that lies below a value of a parameter.</summary>
    public Estimate ShareBelow(string name, double value)
    {
        string column = Study.Family.Parameters[Study.AxisOf(name)].Column;
        double[] below = Integrate(row => row.Number(column) < value), all = Integrate(_ => true);
        double share = below.Sum() / all.Sum();
        return new(share, Estimate.Mean([.. below.Zip(all, (part, whole) => part - share * whole)]).Error / Integrated.Value);
    }

    private IEnumerable<Row> RowsOf(string method) => Results.Table().Where(row => row["method"].Text == method);

    /// <summary>The count from each shift of the quasi-random points.</summary>
    private double[] Integrate(Func<Row, bool> isCounted) => [.. RowsOf(TemplateCountStudy.Integration).GroupBy(row => row["set"])
        .Select(set => set.Average(row => isCounted(row) ? row.Number("sqrt_det") * row.Number("jacobian") : 0) / CellVolume)];

    private (double VolumeElements, double Components) Interpolate(Row[] rows, double[][] probes)
    {
        var (family, region) = (Study.Family, Study.Region);
        var neighbours = new NaturalNeighbours([.. rows.Select(row => region.ToUnit(row.Template(family)))], probes);
        Matrix<double>[] metrics = [.. rows.Select(row => row.Metric(family))];
        double volumeElements = 0, components = 0;
        foreach (double[] place in probes.Take(Places))
        {
            var near = neighbours.Weights(place).Index().Where(site => site.Item > 0).ToList();
            volumeElements += near.Sum(site => site.Item * rows[site.Index].Number("sqrt_det"));
            var metric = near.Select(site => site.Item * metrics[site.Index]).Aggregate((a, b) => a + b);
            components += metric.SqrtDeterminant(region.Free);
        }

        double scale = region.Volume / (Places * CellVolume);
        return (scale * volumeElements, scale * components);
    }
}
