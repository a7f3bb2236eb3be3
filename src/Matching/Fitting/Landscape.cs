namespace Precession.Matching.Fitting;

/// <summary>A family's templates near some guesses, as an optimizer sees them. It serves one fit.</summary>
internal sealed class Landscape
{
    /// <summary>Beyond the family's bounds the score falls by this much over their width, so that a fit turns back.</summary>
    private const double WallSlope = 0.2;

    private readonly ISearchFamily family;
    private readonly WaveformSettings settings;
    private readonly NoiseWeighting noise;
    private readonly FitChart chart;
    private readonly TemplateMaker maker;
    private readonly double[][] guesses;
    private readonly Interval[] box;
    private readonly double[] template;

    public Landscape(TemplateSpace space, NoiseWeighting noise, IEnumerable<double[]> guesses)
    {
        (family, settings, this.noise) = (space.Family, space.Settings, noise);
        (chart, maker) = (new(family.Parameters), new(space));
        this.guesses = [.. guesses.Select(chart.Clamp)];
        box = chart.BoundsAround(this.guesses);
        template = [.. this.guesses[0]];
    }

    /// <summary>The problem of maximising a score of templates, which cannot exceed a ceiling.</summary>
    public OptimizationProblem Problem(Func<ReadOnlySpan<double>, double> score, double ceiling, Random random)
    {
        double Objective(ReadOnlySpan<double> point)
        {
            double penalty = MoveTo(point);
            return score(template) - penalty;
        }

        return new(Objective, box, [.. guesses.Select(chart.ToPoint)], random)
        {
            StepsAt = point => new StepShaper(noise).StepsAt(InBox(point), box, at => Outline.Of(SignalAt(at), settings)),
            OntoRidge = new Ridge(box, NearestAllowed, PlaceAt).Onto,
            Ceiling = ceiling,
        };
    }

    /// <summary>The template at a point, and by how much the problem's value there lies below its score.</summary>
    public (double[] Template, double Penalty) At(ReadOnlySpan<double> point)
    {
        double penalty = MoveTo(point);
        return ([.. template], penalty);
    }

    private double[] InBox(double[] point) => [.. point.Select((x, i) => box[i].Clamp(x))];

    private double[] NearestAllowed(double[] point) => InBox(chart.ToPoint(At(point).Template));

    private Vec3 PlaceAt(double[] point) => Sketch.PlaceOf(SignalAt(point), SketchGrid.Of(noise, settings.StartFrequency));

    private Signal SignalAt(double[] point)
    {
        MoveTo(point);
        return maker.Make(template);
    }

    /// <summary>Finds the template that the family allows nearest a point, and returns the penalty for lying outside.</summary>
    private double MoveTo(ReadOnlySpan<double> point)
    {
        double outside = chart.ToTemplate(point, template);
        Span<double> inBox = stackalloc double[template.Length];
        template.CopyTo(inBox);
        family.Confine(template);
        for (int i = 0; i < template.Length; i++)
        {
            outside += template[i] == inBox[i] ? 0 : Math.Abs(template[i] - inBox[i]) / family.Parameters[i].Domain.Width;
        }

        return WallSlope * outside;
    }
}
