namespace Precession.Matching.Building;

/// <summary>A signal to try against the bank.</summary>
/// <remarks>Its point in its <see cref="ISignalSource"/> is empty unless it is drawn. Its goal is a match.</remarks>
internal readonly record struct Trial(Proposal Proposal, double[] Point, double Goal);

/// <summary>A signal that needed a template, by its <see cref="Trial.Point"/>, and the template that it got.</summary>
internal sealed record Hole(double[] Point, double[] Template);

/// <summary>What came of some trials.</summary>
/// <param name="Holes">The signals that needed a template.</param>
/// <param name="Signals">How many had anything in the band.</param>
/// <param name="OutOfReach">How many fell short, but found no template that does much better.</param>
/// <param name="Matches">The true matches computed.</param>
internal sealed record Placement(List<Hole> Holes, int Signals, int OutOfReach, long Matches);

/// <summary>
/// Decides which signals need a new template, and fits one to each. A signal is covered if the bank reaches its goal, or comes
/// within half the allowed mismatch of the best fit: no number of templates helps where the family itself falls short.
/// </summary>
internal sealed class TemplatePlacer(ExperimentSetup setup, BankIndex index, double minimumMatch)
{
    /// <summary>The length of a fit. Longer ones cost more, and were found to save no templates.</summary>
    private const int EvaluationsPerParameter = 20;

    private readonly double leastGain = (1 - minimumMatch) / 2;

    private readonly Fitter fitter = new(setup.Templates, new BriefOptimizer(
        setup.Options.Optimizer, (1 + minimumMatch) / 2, EvaluationsPerParameter * setup.Family.Parameters.Count));

    public Placement Place(IEnumerable<Trial> trials, Random random)
    {
        List<Hole> holes = [];
        int signals = 0, outOfReach = 0;
        long matches = 0;
        foreach (var ((signal, polarization, guesses), point, goal) in trials)
        {
            var sketch = index.SketchOf(signal, polarization);
            if (sketch.Rows == 0)
            {
                continue;
            }

            // Sketches often suffice, and then the signal is never whitened.
            using var scorer = new LazyScorer(() => setup.ScorerOf(signal, polarization));
            var best = index.Cover(signal, sketch, scorer, goal);
            (signals, matches) = (signals + 1, matches + best.Evaluations);
            if (best.Value >= goal)
            {
                continue;
            }

            var starts = best.Evaluations > 0 ? guesses().Append(best.Template) : guesses();
            var fit = fitter.Maximize(scorer.Value.Steer, setup.Noise, starts, random, ceiling: 1);
            matches += fit.Evaluations;
            if (fit.Value <= best.Value + leastGain)
            {
                outOfReach++;
            }
            else if (!holes.Exists(hole => scorer.Value.Steer(hole.Template) >= Math.Min(goal, fit.Value)))
            {
                holes.Add(new(point, fit.Template));
            }
        }

        return new(holes, signals, outOfReach, matches);
    }

    private sealed class LazyScorer(Func<Scorer> make) : Lazy<Scorer>(make, isThreadSafe: false), IDisposable
    {
        public void Dispose() => (IsValueCreated ? Value : null)?.Dispose();
    }
}
