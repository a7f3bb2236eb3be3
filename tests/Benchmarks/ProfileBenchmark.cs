using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>Where a first-stage match spends its time, in yardsticks, and the floor that its transforms set.</summary>
internal static class ProfileBenchmark
{
    public static void Run()
    {
        Heading("Binary, start", "Orbit", "Samples and spectra", "Orthonormal basis",
            "Survey over time", "Peak", "FFTs within these");
        foreach (var peer in PeerCase.All)
        {
            Print(peer.Name, peer.Pairs().Select(pair => Stages(pair.Matcher, pair.Evolve)));
        }

        MergerBenchmark.Profile();
    }

    public static void Print(string name, IEnumerable<double[]> stages)
    {
        var costs = stages.ToList();
        Row([name, .. Enumerable.Range(0, costs[0].Length).Select(stage => $"{costs.Average(cost => cost[stage]):F1}")]);
    }

    /// <summary>The cost of each stage. The template is matched with itself, which costs as much as with any signal.</summary>
    public static double[] Stages(Matcher matcher, Func<Trajectory> evolve)
    {
        var chirp = new OrbitChirp { Orbit = evolve() };
        var (grid, components) = (matcher.GridFor(chirp), Quadrupole.TemplateComponentsOf(chirp.Orbit));
        TwoBandSpectra signal = new(), template = new();
        var correlation = new Correlation(signal, template);
        var extrinsic = new ExtrinsicMaximizer(correlation, template.Basis);
        chirp.ComputeSeen(grid, signal);
        double Forward(int by) => KernelBenchmark.OwnFft(grid.Length / by) + KernelBenchmark.OwnFft(grid.High.Fft.Size / by);
        double inverse = KernelBenchmark.OwnFft(grid.Length / 2) + KernelBenchmark.OwnFft(2 * grid.LateLength);

        // Two components share a forward transform, and one that is left over takes one of half the size.
        double transforms = components / 2 * Forward(by: 1) + components % 2 * Forward(by: 2) + components * inverse;
        return
        [
            Yardsticks(() => evolve()),
            Yardsticks(() => chirp.ComputeComponents(grid, components, template)),
            Yardsticks(template.Basis.Orthonormalize),
            Yardsticks(() => correlation.Compute(grid)),
            Yardsticks(() => extrinsic.FirstStage(0)),
            transforms,
        ];
    }
}
