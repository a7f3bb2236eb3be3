using Precession.Noise;
using Precession.Phenom;
using Precession.Search.Tests;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>How far the SNR that a search reports lies from that of the plain filter.</summary>
internal static class SnrAccuracyBenchmark
{
    private static readonly double[] TotalMasses = [18, 25, 40, 70, 150, 250];

    public static void Run()
    {
        Heading(["SNR against the plain filter's", .. TotalMasses.Select(mass => $"{mass} M☉"), "Goal"]);
        foreach (var family in (ISearchFamily[])[new PhenomTFamily(new()), new PhenomTpFamily(new())])
        {
            foreach (var noise in (INoiseCurve[])[new AdvancedLigo(), new AdvancedVirgo()])
            {
                string name = $"`{PluginAttribute.NameOf(family)}` in `{PluginAttribute.NameOf(noise)}`";
                var ratios = TotalMasses.AsParallel().AsOrdered()
                    .Select(mass => PlainSearch.SnrRatio(family, noise, mass, new RandomStream(1, $"{name} {mass}")));
                Row([name, .. ratios.Select(ratio => $"{100 * (ratio - 1):F2}%"), "0.5%"]);
            }
        }
    }
}
