using System.Text.Json;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>What a posterior of 5,000 effective samples costs, from the command's start to its report.</summary>
internal static class PosteriorBenchmark
{
    /// <summary>Other processes only ever slow a run down, so one of GW170104 counts with the least of this many tries.</summary>
    private const int Tries = 2;

    private static readonly string[] Aligned =
    [
        "model=phenom-tp", "prior.chi1=null", "prior.chi2=null", "prior.spin1z={uniform: [-0.99, 0.99]}",
        "prior.spin2z={uniform: [-0.99, 0.99]}",
    ];

    public static void Run()
    {
        string experiment = Repository.PathOf("experiments/posteriors/gw170104.yaml");
        (Cost Cost, double Samples) Best(int threads, string[] settings) =>
            Enumerable.Range(0, Tries).Select(_ => Sample(experiment, threads, settings)).MinBy(run => run.Cost.Wall);
        Heading("GW170104", "Effective samples", "CPU time", "Million yardsticks", "Goal", "Peak memory",
            "Gain from two threads");
        (string, string[], int)[] models = [("phenom-tphm", [], 12), ("Aligned, one mode", Aligned, 2)];
        foreach (var (name, settings, goal) in models)
        {
            var ((one, samples), (two, _)) = (Best(1, settings), Best(2, settings));
            Row(name, $"{samples:F0}", $"{one.Cpu:F1} s", Millions(one), $"{goal}", $"{two.Megabytes:F0} MB",
                $"{one.Wall / two.Wall:F2}");
        }
    }

    /// <summary>Each loud event alone on two threads, and the costliest on one too.</summary>
    public static void RunEvents()
    {
        using var folder = new TemporaryFolder();
        var events = Reference.ReadCsv(Path.Combine(Repository.SharedData, "events", "events.csv"));
        List<(string Name, string Experiment, Cost Cost)> runs = [];
        Heading("Event", "Effective samples", "CPU time", "Million yardsticks", "Peak memory");
        foreach (var row in events.Where(row => row.Number("catalog_snr") > 9.5))
        {
            string name = row["event"].ToString();
            string files = JsonSerializer.Serialize(Directory.GetFiles(Path.Combine(Repository.SharedData, "events", name)));
            string experiment = folder.Write(name + ".yaml", $"study: posterior\nstrain: {files}\ntime: {row["gps_time"]}\n");
            var (cost, samples) = Sample(experiment, threads: 2, []);
            runs.Add((name, experiment, cost));
            Row(name, $"{samples:F0}", $"{cost.Cpu:F1} s", Millions(cost), $"{cost.Megabytes:F0} MB");
        }

        Row("Goal", "5000", "", "60", "500 MB");
        var longest = runs.MaxBy(run => run.Cost.Cpu);
        Console.WriteLine(
            $"\nOn {longest.Name} two threads give {Sample(longest.Experiment, 1, []).Cost.Wall / longest.Cost.Wall:F2} times.");
    }

    private static string Millions(Cost cost) => $"{cost.Cpu / Yardstick.Seconds / 1e6:F2}";

    private static (Cost Cost, double Samples) Sample(string experiment, int threads, string[] settings)
    {
        using var folder = new TemporaryFolder();
        string[] sets = [.. settings.SelectMany(each => (string[])["--set", each])];
        var cost = Product.Run(["run", experiment, "--threads", $"{threads}", "--out", folder.PathOf("run"), .. sets]);
        using var summary = JsonDocument.Parse(File.ReadAllText(folder.PathOf("run/summary.json")));
        return (cost, summary.RootElement.GetProperty("statistics").EnumerateArray()
            .Single(each => each.GetProperty("name").GetString() == "effective_samples").GetProperty("value").GetDouble());
    }
}
