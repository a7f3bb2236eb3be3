namespace Precession.Banks.Counting;

/// <summary>
/// Sibson's natural-neighbour interpolation in any dimension. A site's weight at a place is the volume that the place, as a
/// new site, would take from its Voronoi cell. Volumes are measured by counting evenly spread probes, so cells end where they do.
/// </summary>
internal sealed class NaturalNeighbours(IReadOnlyList<double[]> sites, IEnumerable<double[]> probes)
{
    private readonly int siteCount = sites.Count;
    private readonly (double[] Place, int Site, double SquaredDistance)[] probes = [.. probes.Select(probe =>
        sites.Select((site, number) => (probe, number, Gap: SquaredDistance(probe, site))).MinBy(entry => entry.Gap))];

    /// <summary>The weight of each site at a place; they sum to 1.</summary>
    public double[] Weights(double[] place)
    {
        double[] taken = new double[siteCount];
        foreach (var probe in probes)
        {
            taken[probe.Site] += SquaredDistance(place, probe.Place) <= probe.SquaredDistance ? 1 : 0;
        }

        // A cell too small to hold a probe lies next to a site.
        if (taken.Sum() == 0)
        {
            taken[probes.MinBy(probe => SquaredDistance(place, probe.Place)).Site] = 1;
        }

        double total = taken.Sum();
        return Array.ConvertAll(taken, count => count / total);
    }

    private static double SquaredDistance(double[] a, double[] b)
    {
        double sum = 0;
        for (int i = 0; i < a.Length; i++)
        {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }

        return sum;
    }
}
