namespace Precession.Matching.Fitting;

/// <summary>Maximises over the intrinsic parameters of templates. It serves all threads.</summary>
internal sealed class Fitter(TemplateSpace space, IOptimizer optimizer)
{
    /// <summary>Climbs that end this close in value have reached the same peak, or one as good.</summary>
    private const double SamePeak = 2e-3;

    public TemplateSpace Space => space;

    /// <summary>The fitting factor of the signal that a matcher holds.</summary>
    public BestFit FittingFactor(Matcher matcher, IEnumerable<double[]> starts, Random random)
    {
        var templates = new TemplateMaker(space);
        var fit = Maximize(template => matcher.Steer(templates.Make(template)), matcher.Noise, starts, random, ceiling: 1);
        return fit with { Value = matcher.Match(templates.Make(fit.Template)).Match };
    }

    /// <summary>The template with the highest score, which should be about 1 at best, and cannot exceed a ceiling.</summary>
    public BestFit Maximize(
        Func<ReadOnlySpan<double>, double> score, NoiseWeighting noise, IEnumerable<double[]> starts, Random random,
        double ceiling = double.PositiveInfinity)
    {
        var landscape = new Landscape(space, noise, starts);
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
