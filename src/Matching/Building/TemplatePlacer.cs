namespace Precession.Matching.Building;

/// <summary>A signal to try against the bank.</summary>
/// <param name="Number">Its row, if the source is a list.</param>
/// <param name="Point">The random numbers that set its masses and spins, if it is drawn.</param>
/// <param name="Goal">The match that it should reach.</param>
internal readonly record struct Trial(int Number, double[] Point, double Goal);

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
internal sealed class TemplatePlacer(ExperimentSetup setup, ISignalSource source, BankIndex index, double minimumMatch)
{
    /// <summary>The length of a fit. Longer ones cost more, and were found to save no templates.</summary>
    private const int EvaluationsPerParameter = 20;

    private readonly double leastGain = (1 - minimumMatch) / 2;

    private readonly TemplateSearch search = new(
        setup.Options.Search,
        new BriefOptimizer(
            setup.Options.Optimizer, (1 + minimumMatch) / 2, EvaluationsPerParameter * setup.Options.Search.Parameters.Count),
        setup.Settings);

    public Placement Place(IEnumerable<Trial> trials, Random random)
    {
        List<Hole> holes = [];
        int signals = 0, outOfReach = 0;
        long matches = 0;
        foreach (var (number, point, goal) in trials)
        {
            var (signal, polarization, guesses) = source.Draw(number, new Replay(point, random));
            var sketch = index.SketchOf(signal, polarization);
            if (sketch.Rows == 0)
            {
                continue;
            }

            var scorer = new Lazy<IScorer>(() => ScorerOf(signal, polarization), isThreadSafe: false);
            var best = index.Cover(signal, sketch, scorer, goal);
            (signals, matches) = (signals + 1, matches + best.Evaluations);
            if (best.Value >= goal)
            {
                continue;
            }

            var starts = best.Evaluations > 0 ? guesses().Append(best.Template) : guesses();
            var fit = search.Maximize(scorer.Value.Steer, setup.Matcher.Noise, starts, random, ceiling: 1);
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

    private IScorer ScorerOf(Signal signal, double polarization)
    {
        setup.Matcher.SetSignal(signal, polarization);
        return setup.Scorer;
    }
}
