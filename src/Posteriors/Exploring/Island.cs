namespace Precession.Posteriors.Exploring;

/// <summary>
/// Some slow points that climb together by differential evolution, each towards one of the best (Zhang and Sanderson, IEEE Trans.
/// Evol. Comput. 13, 945 (2009)). They keep to one range of the last coordinate, the mass.
/// </summary>
internal sealed class Island
{
    private const int Climbers = 24, DrawsPerClimber = 6, Generations = 60;

    /// <summary>The share of the climbers that lead the others, and the chance that a step changes a coordinate.</summary>
    private const double Leaders = 0.25, Crossover = 0.8;

    /// <summary>A step is a random share of the way to a leader, and of the difference between any two.</summary>
    private static readonly Interval Strides = new(0.3, 0.9);

    /// <summary>The last coordinates, mass and χ_eff, must change together to stay on the ridge, and are known best.</summary>
    private const int WellMeasured = 2;

    /// <summary>The box holds the climbers within this of the best in ln L, and margins that are shares of it and of the cube.</summary>
    private const double Depth = 10, Widening = 0.5, LeastMargin = 0.06, LeastWellMeasuredMargin = 0.002;

    private readonly SourceChart chart;
    private readonly Interval masses;
    private readonly Random random;

    /// <summary>The best first.</summary>
    private Climber[] climbers;

    /// <summary>Draws the climbers, and lets them climb a function of the slow coordinates.</summary>
    public Island(SourceChart chart, Interval masses, Func<double[], double> height, Random random)
    {
        (this.chart, this.masses, this.random) = (chart, masses, random);
        Climber At(double[] point) => new(point, height(point));
        static Climber[] Ranked(IEnumerable<Climber> all) => [.. all.OrderByDescending(each => each.Height).Take(Climbers)];
        climbers = Ranked(Enumerable.Range(0, DrawsPerClimber * Climbers).Select(_ => At(Anywhere())));
        for (int generation = 0; generation < Generations; generation++)
        {
            climbers = Ranked(climbers.Select(parent => At(Child(parent.Point)) is var child && child.Height > parent.Height ? child : parent));
        }
    }

    public double Height => climbers[0].Height;

    /// <summary>The range of each coordinate around the peak that they have reached.</summary>
    public Interval[] Box => [.. Enumerable.Range(0, chart.Dimensions).Select(axis =>
    {
        var range = Intervals.Around(climbers.Where(each => each.Height >= Height - Depth).Select(each => each.Point[axis]));
        return range.WidenedInCube(Widening * range.Width + (IsWellMeasured(axis) ? LeastWellMeasuredMargin : LeastMargin));
    })];

    private bool IsWellMeasured(int axis) => axis >= chart.Dimensions - WellMeasured;

    private Interval RangeOf(int axis) => axis == chart.Dimensions - 1 ? masses : new(0, 1);

    private double[] Anywhere() => [.. Enumerable.Range(0, chart.Dimensions).Select(axis => RangeOf(axis).At(random.NextDouble()))];

    private double[] Child(double[] parent)
    {
        double[] AmongBest(double share) => climbers[random.Next((int)(share * Climbers))].Point;
        var (leader, from, to, stride) = (AmongBest(Leaders), AmongBest(1), AmongBest(1), Strides.At(random.NextDouble()));
        double[] child = [.. parent];
        foreach (int axis in Enumerable.Range(0, child.Length).Where(axis => IsWellMeasured(axis) || random.NextDouble() < Crossover))
        {
            bool isAngle = chart.Periodic.Contains(axis);
            double Way(double[] a, double[] b) => isAngle ? Math.IEEERemainder(b[axis] - a[axis], 1) : b[axis] - a[axis];
            double moved = parent[axis] + stride * (Way(parent, leader) + Way(from, to));

            // A step that would leave the range goes half the way to its end.
            child[axis] = isAngle ? moved - Math.Floor(moved)
                : RangeOf(axis).Contains(moved) ? moved : (parent[axis] + RangeOf(axis).Clamp(moved)) / 2;
        }

        return child;
    }

    private sealed record Climber(double[] Point, double Height);
}
