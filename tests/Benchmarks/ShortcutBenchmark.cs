using MathNet.Numerics.Statistics;
using Precession.Search.Tests;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>What each shortcut of the search saves and loses, against a search that takes none.</summary>
internal static class ShortcutBenchmark
{
    private const int Trials = 60, Templates = 60;

    private static readonly double[] Masses = [6, 12, 25, 50, 100];

    public static void Run()
    {
        var trials = Enumerable.Range(0, Trials).Select(seed => new ShortcutTrial(
            Masses[seed % Masses.Length], precesses: seed % 2 == 0, seed % 3 == 0 ? ["H1", "L1", "V1"] : ["H1", "L1"],
            Templates, seed: 100 + seed)).ToList();
        var (plain, plainSeconds) = Search(trials, Shortcuts.None);
        Heading(["Shortcut", "Faster by", "Candidates", "Slides", "Confident: lost, gained"]);
        foreach (var shortcuts in Enum.GetValues<Shortcuts>().Except([Shortcuts.None]))
        {
            var (fast, seconds) = Search(trials, shortcuts);
            var searches = plain.Zip(fast).ToList();
            var pairs = searches.SelectMany(both => ShortcutTrial.Candidates(both.First, both.Second).Select(pair => (
                Statistics: (pair.Own.Statistic!.Value, pair.Other?.Statistic ?? 0), Was: both.First.IsConfident(pair.Own),
                Is: pair.Other is { } other && both.Second.IsConfident(other)))).ToList();
            Row([
                $"{shortcuts}", $"{plainSeconds / seconds:F1}", Losses([.. pairs.Select(pair => pair.Statistics)]),
                Losses([.. searches.SelectMany(both => ShortcutTrial.Slides(both.First, both.Second))]),
                $"{pairs.Count(pair => pair is (_, true, false))}, {pairs.Count(pair => pair is (_, false, true))} "
                    + $"of {pairs.Count(pair => pair.Was)}",
            ]);
        }

        trials.ForEach(trial => trial.Dispose());
    }

    private static string Losses((double Plain, double Fast)[] statistics)
    {
        double[] fallen = [.. statistics.Where(each => each.Fast < 0.97 * each.Plain).Select(each => each.Plain)];
        return $"median {statistics.Select(each => each.Fast / each.Plain).Median() - 1:P2}; {fallen.Length} of "
            + $"{statistics.Length} fall by 3%, the highest from {fallen.DefaultIfEmpty().Max():F1}";
    }

    private static (List<SearchResults> Results, double Seconds) Search(List<ShortcutTrial> trials, Shortcuts shortcuts)
    {
        var before = Environment.CpuUsage.TotalTime;
        return (trials.ConvertAll(trial => trial.Run(shortcuts)), (Environment.CpuUsage.TotalTime - before).TotalSeconds);
    }
}
