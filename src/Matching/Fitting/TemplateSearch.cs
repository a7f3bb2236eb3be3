namespace Precession.Analysis;

/// <summary>The best template that a search found.</summary>
/// <param name="Template">Its parameters, in the family's order.</param>
/// <param name="Value">Its score; for a fitting factor, the second-stage match.</param>
/// <param name="Evaluations">How many templates the optimizer tried.</param>
public sealed record BestFit(double[] Template, double Value, int Evaluations)
{
    /// <summary>How many climbs the optimizer made, each from a start of its own; 0 if it does not say.</summary>
    public int Starts { get; init; }

    /// <summary>How many of them ended within 0.002 of the best. If it is only one, a better peak may have been missed.</summary>
    public int AgreeingStarts { get; init; }
}

/// <summary>Maximises over a family's intrinsic parameters. One instance serves all threads.</summary>
/// <param name="family">The templates.</param>
/// <param name="optimizer">The method.</param>
/// <param name="settings">The start frequency and further terms of the templates.</param>
public sealed class TemplateSearch(ISearchFamily family, IOptimizer optimizer, WaveformSettings settings)
{
    /// <summary>Climbs that end this close in value have reached the same peak, or one as good.</summary>
    private const double SamePeak = 2e-3;

    /// <summary>The fitting factor of the signal that a matcher holds.</summary>
    /// <param name="matcher">The matcher, once it has been given the signal.</param>
    /// <param name="starts">Templates to start from, usually the family's first guesses for the signal's binary.</param>
    /// <param name="random">The optimizer's source of randomness.</param>
    public BestFit FittingFactor(Matcher matcher, IEnumerable<double[]> starts, Random random)
    {
        var scorer = new MatchScorer(matcher, new(family, settings));
        var fit = Maximize(scorer.Steer, matcher.Noise, starts, random, ceiling: 1);
        return fit with { Value = scorer.Score(fit.Template) };
    }

    /// <summary>The same as <see cref="Maximize"/>, for a score that needs each template's orbit.</summary>
    internal BestFit MaximizeOverOrbits(
        Func<Trajectory, double> score, NoiseWeighting noise, IEnumerable<double[]> starts, Random random)
    {
        var templates = new TemplateMaker(family, settings);
        return Maximize(template => score(templates.Evolve(template)), noise, starts, random);
    }

    /// <summary>The template with the highest score, which should be about 1 at best, and cannot exceed a ceiling.</summary>
    internal BestFit Maximize(
        Func<ReadOnlySpan<double>, double> score, NoiseWeighting noise, IEnumerable<double[]> starts, Random random,
        double ceiling = double.PositiveInfinity)
    {
        var landscape = new Landscape(family, settings, noise, starts);
        var problem = landscape.Problem(score, ceiling, random);
        if (problem.Bounds.Count > 0)
        {
            optimizer.Maximize(problem);
        }

        if (problem.Evaluations == 0)
        {
            problem.Evaluate(problem.Starts[0]);
        }

        // The optimizer may have polished its best peak further than any of its climbs went.
        var (template, penalty) = landscape.At(problem.BestPoint);
        int agreeing = problem.Climbs.Count(value => value >= problem.BestValue - SamePeak);
        return new(template, problem.BestValue + penalty, problem.Evaluations)
        {
            Starts = problem.Climbs.Count,
            AgreeingStarts = Math.Min(Math.Max(agreeing, 1), problem.Climbs.Count),
        };
    }
}
