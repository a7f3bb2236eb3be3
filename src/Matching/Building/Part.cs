using MathNet.Numerics.Statistics;

namespace Precession.Matching.Building;

/// <summary>
/// A part of what a bank covers, with its record of holes. It is a box in the uniform random numbers from which masses and spins
/// are drawn. A part that has needed many templates is split, and each must reach the coverage by itself. So signals are drawn
/// where templates are dense, however rare they are there in the population.
/// </summary>
internal sealed class Part
{
    /// <summary>A part is split once it has had this many holes.</summary>
    private const int MostHoles = 256;

    private readonly Interval[] box;
    private readonly List<double[]> holes;

    /// <summary>The whole, in some dimensions, with the <see cref="Depth"/> at which to begin.</summary>
    public Part(int dimensions, double depth)
        : this([.. Enumerable.Repeat(new Interval(0, 1), dimensions)], [], 1, depth)
    {
    }

    private Part(Interval[] box, List<double[]> holes, double expectedShare, double depth) =>
        (this.box, this.holes, Signals, Depth) = (box, holes, new(expectedShare), depth);

    public int Holes => holes.Count;

    /// <summary>Its share of the population or region.</summary>
    public double Volume => box.Aggregate(1.0, (volume, range) => volume * range.Width);

    /// <summary>For now, a signal is a hole only if its mismatch is this many times what the minimum match allows.</summary>
    public double Depth { get; private set; }

    /// <summary>The record of the signals drawn <see cref="Anywhere"/>, at the present depth.</summary>
    public Tally Signals { get; private set; }

    /// <summary>The record of those drawn <see cref="NearEdges"/>.</summary>
    public Tally Probes { get; } = new(0);

    /// <summary>The random numbers of a signal anywhere in the part.</summary>
    public double[] Anywhere(Random random) => Array.ConvertAll(box, range => range.Low + range.Width * random.NextDouble());

    /// <summary>Those of a signal of which about every other number tends to an edge of the whole, if the part has one.</summary>
    public double[] NearEdges(Random random) => Array.ConvertAll(box, range =>
    {
        // Half of all fourth powers lie in the first sixteenth.
        double share = random.NextDouble(), small = Math.Pow(share, 4);
        return random.Next(4) switch
        {
            0 when range.Low == 0 => range.Low + range.Width * small,
            1 when range.High == 1 => range.High - range.Width * small,
            _ => range.Low + range.Width * share,
        };
    });

    /// <summary>Notes where signals drawn <see cref="Anywhere"/> needed templates.</summary>
    public void Record(Placement found)
    {
        Signals.Record(found);
        holes.AddRange(found.Holes.Select(hole => hole.Point));
    }

    /// <summary>Goes on to shallower holes, of which there are more, and begins a new record.</summary>
    public void SeekShallower(double depth, double expectedShare) => (Depth, Signals) = (depth, new(expectedShare));

    /// <summary>Itself, or two parts with half its holes each, cut across the axis along which those lie most unevenly.</summary>
    public IEnumerable<Part> SplitIfFull()
    {
        if (holes.Count < MostHoles)
        {
            return [this];
        }

        double Median(int axis) => holes.Select(hole => hole[axis]).Median();
        double Unevenness(int axis) => Math.Abs((Median(axis) - box[axis].Low) / box[axis].Width - 0.5);
        int across = Enumerable.Range(0, box.Length).MaxBy(Unevenness);
        double cut = Median(across);
        Part Side(Interval range) => new(
            [.. box.Select((other, axis) => axis == across ? range : other)],
            holes.FindAll(hole => range.Contains(hole[across])), Signals.RecentShare, Depth);
        return [Side(box[across] with { High = cut }), Side(box[across] with { Low = cut })];
    }
}
