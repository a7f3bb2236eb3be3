using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>How often the default search misses a template that is known to exist, for long signals.</summary>
internal static class FitBenchmark
{
    private const int Seeds = 5;

    public static void Run()
    {
        var rows = Reference.Rows("fitting-factor-long.csv");
        Heading("`stop-at`", "Seed", "Over 0.01 below the floor", "Over 0.003", "The most", "Mean evaluations");
        foreach (double? stopAt in new double?[] { null, 0.99 })
        {
            var setup = new ExperimentSetup(new()
            {
                Noise = new AdvancedLigo(),
                Target = new DoubleSpinTarget(new()),
                Search = new SingleSpinFamily(new()),
                Optimizer = new Simplex(new(stopAt)),
            });
            foreach (int seed in Enumerable.Range(1, Seeds))
            {
                BestFit[] fits = [.. rows.AsParallel().AsOrdered().Select(row => Fit(setup, Target.FromRow(row), seed))];
                double[] below = [.. rows.Zip(fits, (row, fit) => Math.Min(row.Number("ref_ff"), stopAt ?? 1) - fit.Value)];
                Row($"{stopAt}", $"{seed}", $"{below.Count(gap => gap > 0.01)} of {rows.Count}",
                    $"{below.Count(gap => gap > 0.003)}", $"{below.Max():F4}", $"{fits.Average(fit => fit.Evaluations):F0}");
            }
        }
    }

    private static BestFit Fit(ExperimentSetup setup, Target target, int seed)
    {
        using var scorer = setup.ScorerOf(target);
        var guesses = setup.Options.Search.FirstGuesses(target.Binary);
        return scorer.FittingFactor(guesses, new RandomStream(seed, target.Id));
    }
}
