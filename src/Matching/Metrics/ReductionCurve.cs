using MathNet.Numerics.LinearAlgebra;
using RealVector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Precession.Analysis;

/// <summary>A point of a <see cref="ReductionCurve"/>.</summary>
/// <param name="Length">The distance along the curve, with parameters above 1 measured in proportion; negative backwards.</param>
/// <param name="Template">The template.</param>
/// <param name="EigenvalueRatio">The metric's least eigenvalue over the next; small where the direction is clear.</param>
public sealed record CurvePoint(double Length, double[] Template, double EigenvalueRatio);

/// <summary>Follows the quasi-null direction of the average projected metric; Buonanno et al. (2004), Sec. II.</summary>
/// <param name="setup">The experiment. Curves end at its family's bounds.</param>
/// <param name="orientations">Those over which the metric is averaged.</param>
public sealed class ReductionCurve(ExperimentSetup setup, IReadOnlyList<Orientation> orientations)
{
    private const double LongestStep = 0.08, ShortestStep = 0.002;

    /// <summary>The most that the direction may turn in half a step, in radians and in mismatch over the step.</summary>
    private const double MostTurn = 0.1, MostMismatch = 1e-3;

    private readonly IReadOnlyList<TemplateParameter> parameters = setup.Family.Parameters;

    /// <summary>The curve through a template, at most a length each way. Forwards, the last parameter grows at first.</summary>
    public IReadOnlyList<CurvePoint> Through(double[] start, double length)
    {
        var slope = SlopeAt(start, RealVector.Build.Dense(start.Length, axis => axis == start.Length - 1 ? 1 : 0));
        return
        [
            .. Follow(start, slope with { Direction = -slope.Direction }, length)
                .Select(p => p with { Length = -p.Length }).Reverse(),
            new(0, start, slope.Ratio),
            .. Follow(start, slope, length),
        ];
    }

    private static double[] Move(double[] point, double[] scaleAt, RealVector by) =>
        [.. point.Select((x, i) => x + TemplateMetric.Scale(scaleAt[i]) * by[i])];

    /// <summary>The midpoint method, with steps that shrink where the curve bends or nears its end.</summary>
    private IEnumerable<CurvePoint> Follow(double[] point, Slope slope, double length)
    {
        for (double step = LongestStep, covered = 0; covered < length;)
        {
            double[] middle = Move(point, point, step / 2 * slope.Direction);
            var direction = IsInside(middle) ? SlopeAt(middle, slope.Direction).Direction : slope.Direction;
            double[] next = Move(point, middle, step * direction);
            var turn = direction - slope.Direction;
            bool isInside = IsInside(middle) && IsInside(next);
            bool isSmooth = turn.L2Norm() < MostTurn && step * step * (turn * slope.Metric * turn) < MostMismatch;
            if (step > ShortestStep && !(isInside && isSmooth))
            {
                step /= 2;
                continue;
            }

            if (!isInside)
            {
                yield break;
            }

            (point, slope, covered) = (next, SlopeAt(next, direction), covered + step);
            step = Math.Min(1.5 * step, LongestStep);
            yield return new(covered, point, slope.Ratio);
        }
    }

    private bool IsInside(double[] template) =>
        parameters.Zip(template).All(pair => pair.First.Bounds.Contains(pair.Second)) && TemplateMetric.Exists(setup, template);

    private Slope SlopeAt(double[] template, RealVector heading)
    {
        var metric = new TemplateMetric(setup, template).Average(orientations)
            .MapIndexed((a, b, value) => value * TemplateMetric.Scale(template[a]) * TemplateMetric.Scale(template[b]));
        var axes = metric.Evd(Symmetricity.Symmetric);
        var direction = axes.EigenVectors.Column(0);
        double ratio = template.Length > 1 && axes.D[1, 1] > 0 ? Math.Max(0, axes.D[0, 0]) / axes.D[1, 1] : 1;
        return new(direction * heading < 0 ? -direction : direction, metric, ratio);
    }

    private sealed record Slope(RealVector Direction, Matrix<double> Metric, double Ratio);
}
