namespace Precession.Banks.Counting;

/// <summary>A convex polygon in a family's first two parameters, times a range of each of the others.</summary>
internal sealed class CountRegion
{
    public CountRegion(
        ExperimentSetup setup, IReadOnlyDictionary<string, Interval> ranges, IReadOnlyList<IReadOnlyList<double>>? corners)
    {
        string[] names = [.. setup.Family.Parameters.Take(2).Select(parameter => parameter.Name.Replace('_', '-'))];
        Dictionary<string, Interval> all = new(ranges);
        foreach (var (axis, name) in corners is null ? [] : names.Index())
        {
            if (!all.TryAdd(name, Extent(corners!, axis)))
            {
                throw new OptionException($"region.{name}", $"the corners already give the range of {name}. Remove one.");
            }
        }

        Box = TemplateBox.Read(setup, all, "region");
        Free = [.. Enumerable.Range(0, Box.Length).Where(axis => Box[axis].Width > 0)];
        if (Free is not [0, 1, ..])
        {
            throw new OptionException("region", $"a count needs a range of some width in both {string.Join(" and ", names)}.");
        }

        Corners = corners is null
            ? [(Box[0].Low, Box[1].Low), (Box[0].High, Box[1].Low), (Box[0].High, Box[1].High), (Box[0].Low, Box[1].High)]
            : [.. corners.Select(corner => (corner[0], corner[1]))];
        var sides = Edges.SelectMany(edge => Corners.Select(corner => Math.Sign(Side(edge, corner)))).Where(side => side != 0);
        if (sides.Distinct().Count() != 1)
        {
            throw new OptionException("corners", "the outline crosses itself, has a dent or has no area. "
                + "List the corners of a convex polygon in order round it.");
        }
    }

    /// <summary>The ranges of all parameters.</summary>
    public Interval[] Box { get; }

    /// <summary>The parameters whose ranges have a width.</summary>
    public int[] Free { get; }

    public (double X, double Y)[] Corners { get; }

    /// <summary>The product of the free ranges outside the polygon's plane.</summary>
    public double Depth => Free.Skip(2).Aggregate(1.0, (product, axis) => product * Box[axis].Width);

    public double Volume => Depth * Math.Abs(Edges.Sum(edge => Side(edge, Corners[0]))) / 2;

    private IEnumerable<((double X, double Y) From, (double X, double Y) To)> Edges => Corners.Zip([.. Corners[1..], Corners[0]]);

    /// <summary>Maps the unit cube of the free parameters onto the region, and gives the Jacobian.</summary>
    public (double[] Template, double Jacobian) Map(double[] unit)
    {
        double[] template = InBox(unit);
        (template[1], double height) = Spread(Box[1], unit[1]);
        (template[0], double width) = Spread(Slice(template[1]), unit[0]);
        return (template, width * height * Depth);
    }

    /// <summary>Spreads points of the unit cube over the box, and keeps those within the region.</summary>
    public IEnumerable<double[]> Inside(IEnumerable<double[]> units) =>
        units.Select(InBox).Where(point => Slice(point[1]).Contains(point[0]));

    /// <summary>The free parameters of a template, each from 0 to 1 across the box.</summary>
    public double[] ToUnit(double[] template) => [.. Free.Select(axis => (template[axis] - Box[axis].Low) / Box[axis].Width)];

    private static Interval Extent(IReadOnlyList<IReadOnlyList<double>> corners, int axis) =>
        corners.Count >= 3 && corners.All(corner => corner.Count == 2)
            ? new(corners.Min(corner => corner[axis]), corners.Max(corner => corner[axis]))
            : throw new OptionException(
                "corners", "give at least three corners of two numbers each, such as [[10, 0.1], [30, 0.25], [10, 0.25]].");

    /// <summary>A positive range is spread evenly in its logarithm, because templates crowd at low mass and low η.</summary>
    private static (double Value, double Jacobian) Spread(Interval range, double unit)
    {
        double span = Math.Log(range.High / range.Low), value = range.Low * Math.Exp(unit * span);
        return range.Low > 0 ? (range.Clamp(value), value * span) : (range.Low + unit * range.Width, range.Width);
    }

    private static double Side(((double X, double Y) From, (double X, double Y) To) edge, (double X, double Y) point) =>
        (edge.To.X - edge.From.X) * (point.Y - edge.From.Y) - (edge.To.Y - edge.From.Y) * (point.X - edge.From.X);

    private double[] InBox(double[] unit) =>
        [.. Box.Select((range, axis) => range.Low + (range.Width > 0 ? range.Width * unit[Array.IndexOf(Free, axis)] : 0))];

    /// <summary>The range of the first parameter at a value of the second.</summary>
    private Interval Slice(double y)
    {
        double[] crossings = [.. Edges.Where(edge => edge.From.Y != edge.To.Y && (y - edge.From.Y) * (y - edge.To.Y) <= 0)
            .Select(edge => edge.From.X + (edge.To.X - edge.From.X) * (y - edge.From.Y) / (edge.To.Y - edge.From.Y))];
        return new(crossings.Min(), crossings.Max());
    }
}
