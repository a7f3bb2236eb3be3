using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>The cost of whole runs of the published command, start-up and report included.</summary>
internal static class RunBenchmark
{
    public static void Run()
    {
        using var folder = new TemporaryFolder();
        Heading("Measure", "Measured", "Target");
        Validate();
        ReferenceTargets(folder);
        var (two, speedUp) = OnTwoThreads(pairs: 3, Repository.PathOf("experiments/paper/table1.yaml"));
        Row("Table I on two cores", $"{two.Wall / Yardstick.Seconds / 1e6:F1} million yardsticks ({two.Wall:F1} s)",
            "15 million");
        Row("Table I, peak memory", $"{two.Megabytes:F0} MB", "300 MB");
        Row("Table I, two threads against one", $"{speedUp:F2} times", "1.85");
    }

    /// <summary>A run that is long enough for start-up, which is serial, not to show.</summary>
    public static void Threads()
    {
        string quickStart = Repository.PathOf("experiments/quick-start.yaml");
        var (two, speedUp) = OnTwoThreads(pairs: 1, quickStart, "--set", "population.count=4000");
        Heading("Measure", "Measured", "Goal");
        Row($"4,000 converged fitting factors ({two.Wall:F0} s), two threads against one", $"{speedUp:F2} times", "1.85");
    }

    private static void Validate()
    {
        double wall = Median(7, _ => Product.Run("validate", Repository.PathOf("experiments/quick-start.yaml")).Wall);
        Row("`precession validate`, median of 7", $"{wall:F2} s", "0.4 s");
    }

    private static double Median(int runs, Func<int, double> measure) =>
        Enumerable.Range(0, runs).Select(measure).Order().ElementAt(runs / 2);

    /// <summary>The pair of runs, of some on two threads and on one, that has the median speed-up.</summary>
    private static (Cost Two, double SpeedUp) OnTwoThreads(int pairs, params string[] experiment)
    {
        Cost On(string threads)
        {
            using var folder = new TemporaryFolder();
            return Product.Run(["run", .. experiment, "--threads", threads, "--out", folder.PathOf("run")]);
        }

        return Enumerable.Range(0, pairs).Select(_ => On("2")).Select(two => (Two: two, SpeedUp: On("1").Wall / two.Wall))
            .OrderBy(pair => pair.SpeedUp).ElementAt(pairs / 2);
    }

    private static void ReferenceTargets(TemporaryFolder folder)
    {
        const int Repeats = 10;
        string[] lines = File.ReadAllLines(Reference.PathOf("fitting-factor-60hz.csv"));
        File.WriteAllLines(folder.PathOf("targets.csv"),
            [lines[0], .. Enumerable.Range(0, Repeats).SelectMany(repeat => lines.Skip(1).Select(line => $"r{repeat}_{line}"))]);
        string experiment = folder.Write("repeated.yaml", """
            study: fitting-factor
            start-frequency: 60
            target: {use: double-spin, pn-order: 2}
            search: {use: single-spin, pn-order: 2}
            optimizer: {use: simplex, stop-at: 0.99}
            population: {file: targets.csv}
            """);
        double cpu = Median(3, run => Product.Run("run", experiment, "--out", folder.PathOf($"repeated{run}")).Cpu);
        var rows = Reference.ReadCsv(folder.PathOf("repeated0/results.csv"));
        int expected = Repeats * Reference.Rows("fitting-factor-60hz.csv").Count(row => row.Number("ref_ff") >= 0.99);
        Row($"{rows.Count} reference targets to 0.99, all CPU time, median of 3",
            $"{cpu / rows.Count / Yardstick.Seconds:N0} yardsticks each", "6,400");
        Row("Those that reach 0.99", $"{rows.Count(row => row.Number("ff") >= 0.99)}", $"{expected}");
        Row("Their mean number of evaluations", $"{rows.Average(row => row.Number("evaluations")):F0}", "");
    }
}
