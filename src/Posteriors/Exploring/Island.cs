namespace Precession.Posteriors.Exploring;

/// <summary>One coordinate of a climb.</summary>
/// <param name="Range">Where the climbers stay.</param>
/// <param name="IsAngle">Whether it goes once around a circle.</param>
/// <param name="IsNarrow">Whether a peak is narrow in it. Such coordinates always change together, to stay on a ridge.</param>
internal readonly record struct ClimbAxis(Interval Range, bool IsAngle, bool IsNarrow);

/// <summary>
/// Some points that climb together by differential evolution, each towards one of the best (Zhang and Sanderson, IEEE Trans.
/// Evol. Comput. 13, 945 (2009)).
/// </summary>
internal sealed class Island
{
    private const int Climbers = 24, DrawsPerClimber = 6, Generations = 60;

    /// <summary>The share of the climbers that lead the others, and the chance that a step changes a coordinate.</summary>
    private const double Leaders = 0.25, Crossover = 0.8;

    /// <summary>A step is a random share of the way to a leader, and of the difference between any two.</summary>
    private static readonly Interval Strides = new(0.3, 0.9);

    /// <summary>
    /// The box holds the climbers within this of the best in ln L, and margins that are shares of it and of the cube.
    /// </summary>
    private const double Depth = 10, Widening = 0.5, LeastMargin = 0.06, NarrowMargin = 0.002;

    private readonly IReadOnlyList<ClimbAxis> axes;
    private readonly Random random;

    /// <summary>The best first.</summary>
    private Climber[] climbers;

    /// <summary>Draws the climbers, and lets them climb a function.</summary>
    public Island(IReadOnlyList<ClimbAxis> axes, Func<double[], double> height, Random random)
    {
        (this.axes, this.random) = (axes, random);
        Climber At(double[] point) => new(point, height(point));
        static Climber Higher(Climber parent, Climber child) => child.Height > parent.Height ? child : parent;
        static Climber[] Ranked(IEnumerable<Climber> all) => [.. all.OrderByDescending(each => each.Height).Take(Climbers)];
        climbers = Ranked(Enumerable.Range(0, DrawsPerClimber * Climbers).Select(_ => At(Anywhere())));
        for (int generation = 0; generation < Generations; generation++)
        {
            climbers = Ranked(climbers.Select(parent => Higher(parent, At(Child(parent.Point)))));
        }
    }

    public double Height => climbers[0].Height;

    public double[] Best => climbers[0].Point;

    /// <summary>The range of each coordinate around the peak that they have reached.</summary>
    public Interval[] Box => [.. Enumerable.Range(0, axes.Count).Select(axis =>
    {
        var range = Intervals.Around(climbers.Where(each => each.Height >= Height - Depth).Select(each => each.Point[axis]));
        return range.WidenedInCube(Widening * range.Width + (axes[axis].IsNarrow ? NarrowMargin : LeastMargin));
    })];

    private double[] Anywhere() => [.. axes.Select(axis => axis.Range.At(random.NextDouble()))];

    private double[] Child(double[] parent)
    {
        double[] AmongBest(double share) => climbers[random.Next((int)(share * Climbers))].Point;
        var (leader, from, to, stride) = (AmongBest(Leaders), AmongBest(1), AmongBest(1), Strides.At(random.NextDouble()));
        double[] child = [.. parent];
        bool Changes(int axis) => axes[axis].IsNarrow || random.NextDouble() < Crossover;
        foreach (int axis in Enumerable.Range(0, child.Length).Where(Changes))
        {
            var (range, isAngle, _) = axes[axis];
            double Gap(double[] a, double[] b) => isAngle ? Math.IEEERemainder(b[axis] - a[axis], 1) : b[axis] - a[axis];
            double moved = parent[axis] + stride * (Gap(parent, leader) + Gap(from, to));

            // A step that would leave the range goes half the way to its end.
            child[axis] = isAngle ? moved - Math.Floor(moved)
                : range.Contains(moved) ? moved : (parent[axis] + range.Clamp(moved)) / 2;
        }

        return child;
    }

    private sealed record Climber(double[] Point, double Height);
}
