namespace Precession.Samplers.Importance;

/// <summary>A distribution on the unit cube from which points can be drawn, and whose density is known.</summary>
internal interface IProposal
{
    void Draw(Random random, Span<double> point);

    double Density(ReadOnlySpan<double> point);
}

/// <summary>Where sampling starts: half uniform on the whole cube, and half on the promising boxes within it, if any.</summary>
internal sealed class FirstProposal(IReadOnlyList<IReadOnlyList<Interval>> boxes) : IProposal
{
    private readonly double boxesShare = boxes.Count == 0 ? 0 : 0.5;
    private readonly double[] volumes = [.. boxes.Select(box => box.Aggregate(1.0, (volume, range) => volume * range.Width))];

    public void Draw(Random random, Span<double> point)
    {
        var box = random.NextDouble() < boxesShare ? boxes[random.Next(boxes.Count)] : null;
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = box is null ? random.NextDouble() : box[i].Low + box[i].Width * random.NextDouble();
        }
    }

    public double Density(ReadOnlySpan<double> point)
    {
        double density = 1 - boxesShare;
        for (int i = 0; i < boxes.Count; i++)
        {
            density += Holds(boxes[i], point) ? boxesShare / (boxes.Count * volumes[i]) : 0;
        }

        return density;
    }

    private static bool Holds(IReadOnlyList<Interval> box, ReadOnlySpan<double> point)
    {
        int axis = 0;
        while (axis < point.Length && box[axis].Contains(point[axis]))
        {
            axis++;
        }

        return axis == point.Length;
    }
}
