using MathNet.Numerics;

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

/// <summary>
/// A mixture of Gaussians, fitted to some points after each coordinate has been mapped to a standard normal one. A coordinate
/// that the data do not measure is then fitted exactly. A share of the draws stays with the first proposal, which bounds the
/// weights, and can still find a peak that was missed.
/// </summary>
internal sealed class FittedProposal : IProposal
{
    private const double FirstShare = 0.05;

    private readonly IProposal first;
    private readonly Straightener straightener;
    private readonly Mixture mixture;

    /// <param name="cloud">Points of the unit cube, in at least one dimension.</param>
    /// <param name="first">The first proposal.</param>
    /// <param name="random">For the start of the fit.</param>
    public FittedProposal(Cloud cloud, IProposal first, Random random)
    {
        cloud = cloud with { Columns = Array.ConvertAll(cloud.Columns, column => Array.ConvertAll(column, ToNormal)) };
        (this.first, straightener) = (first, new(cloud));
        mixture = MixtureFit.Of(straightener.Straightened(cloud), random);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Random random, Span<double> point)
    {
        if (random.NextDouble() < FirstShare)
        {
            first.Draw(random, point);
            return;
        }

        mixture.Draw(random, point);
        straightener.Bend(point);
        foreach (ref double coordinate in point)
        {
            coordinate = SpecialFunctions.Erfc(-coordinate / Constants.Sqrt2) / 2;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(ReadOnlySpan<double> point)
    {
        Span<double> normal = stackalloc double[point.Length];
        double squares = 0;
        for (int i = 0; i < point.Length; i++)
        {
            normal[i] = ToNormal(point[i]);
            squares += normal[i] * normal[i];
        }

        straightener.Straighten(normal);
        double stretch = Math.Exp(squares / 2 + point.Length * Constants.LogSqrt2Pi);
        return FirstShare * first.Density(point) + (1 - FirstShare) * mixture.Density(normal) * stretch;
    }

    private static double ToNormal(double coordinate)
    {
        const double Edge = 1e-15;
        return -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * Math.Clamp(coordinate, Edge, 1 - Edge));
    }
}
