using MathNet.Numerics.Statistics;
using Precession.Search.Tests;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>What a search makes of signals from faint to very loud, over all masses.</summary>
internal static class LoudSignalBenchmark
{
    private const int TrialsPerRow = 100;

    private static readonly double[] SnrEdges = [10, 15, 30, 100, 300, 1000];

    public static void Run()
    {
        Heading(["Network SNR", "Heard twice", "Of those, confident", "Gated", "SNR found over optimal", "Reduced χ²"]);
        foreach (var (low, high) in SnrEdges.Zip(SnrEdges.Skip(1)))
        {
            var trials = Enumerable.Range(0, TrialsPerRow).AsParallel().Select(seed => LoudTrial.Draw(seed, low, high)).ToArray();
            var heard = Array.FindAll(trials, trial => trial.IsHeardTwice);
            var detectors = heard.SelectMany(trial => trial.Detectors).ToList();
            var (ratio, scatter) = detectors.Select(each => each.Trigger.Snr / each.Optimal).MeanStandardDeviation();
            double[] chiSquared = [.. detectors.Select(each => each.Trigger.ReducedChiSquared)];
            Row([
                $"{low} to {high}", $"{heard.Length}", $"{heard.Count(trial => trial.IsConfident)}",
                $"{trials.Count(trial => trial.Results.Gates.Count > 0)}", $"{ratio:F3} ± {scatter:F3}",
                $"mean {chiSquared.Average():F2}, at most {chiSquared.Max():F1}",
            ]);
        }
    }
}
