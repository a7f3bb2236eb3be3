using System.Numerics;
using System.Runtime.Intrinsics;
using Precession.Benchmarks;

var sections = new Dictionary<string, Action>
{
    ["mergers"] = MergerBenchmark.Run,
    ["accuracy"] = AccuracyBenchmark.Run,
    ["snrs"] = SnrAccuracyBenchmark.Run,
    ["loud"] = LoudSignalBenchmark.Run,
    ["shortcuts"] = ShortcutBenchmark.Run,
    ["kernels"] = KernelBenchmark.Run,
    ["profile"] = ProfileBenchmark.Run,
    ["terms"] = TermBenchmark.Run,
    ["runs"] = RunBenchmark.Run,
    ["threads"] = RunBenchmark.Threads,
    ["items"] = ItemCountBenchmark.Run,
    ["fits"] = FitBenchmark.Run,
    ["banks"] = BankBenchmark.Run,
    ["large-banks"] = BankBenchmark.RunLarge,
    ["search"] = SearchMemoryBenchmark.Run,
    ["filter"] = SearchCostBenchmark.Run,
    ["posterior"] = PosteriorBenchmark.Run,
    ["events"] = PosteriorBenchmark.RunEvents,
};
string[] goals = ["mergers", "filter", "threads", "accuracy", "snrs"];
args = [.. args.SelectMany(name => name == "goals" ? goals : [name])];
if (args.FirstOrDefault(name => !sections.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine(
        $"Unknown benchmark '{unknown}'. Name goals, any of {string.Join(", ", sections.Keys)}, or none for all quick ones.");
    return 2;
}

if (!Yardstick.IsAvailable)
{
    Console.Error.WriteLine("The yardstick is FFTW's single-precision library, which is missing. Install libfftw3-single3.");
    return 2;
}

Console.WriteLine($"One yardstick is {Yardstick.Seconds * 1e6:F2} µs. {Environment.ProcessorCount} cores, "
    + $"{Vector<float>.Count} lanes, AVX-512 {(Vector512.IsHardwareAccelerated ? "on" : "off")}.");
string[] slow = ["large-banks", "loud", "shortcuts", "posterior", "events"];
foreach (string name in args.Length > 0 ? args : [.. sections.Keys.Except(slow)])
{
    sections[name]();
}

return 0;
