namespace Precession.Samplers.Importance;

/// <summary>A distribution on the unit cube from which points can be drawn, and whose density is known.</summary>
internal interface IProposal
{
    void Draw(Random random, Span<double> point);

    double Density(ReadOnlySpan<double> point);
}

/// <summary>Where sampling starts: half uniform on the whole cube, and half on a promising box within it.</summary>
internal sealed class FirstProposal(IReadOnlyList<Interval> box) : IProposal
{
    private readonly double inBox = 1 / box.Aggregate(1.0, (volume, range) => volume * range.Width);

    public void Draw(Random random, Span<double> point)
    {
        bool isInBox = random.NextDouble() < 0.5;
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = isInBox && i < box.Count ? box[i].Low + box[i].Width * random.NextDouble() : random.NextDouble();
        }
    }

    public double Density(ReadOnlySpan<double> point)
    {
        for (int i = 0; i < box.Count; i++)
        {
            if (!box[i].Contains(point[i]))
            {
                return 0.5;
            }
        }

        return 0.5 + 0.5 * inBox;
    }
}
