using MathNet.Numerics;

namespace Precession.Samplers.Importance;

/// <summary>
/// A mixture of Gaussians, fitted to some points after each coordinate has been mapped to a standard normal one. A coordinate
/// that the data do not measure is then fitted exactly. A share of the draws stays with a broader proposal, which bounds the
/// weights, and can still find a peak that was missed.
/// </summary>
/// <remarks>
/// The map stretches the cube's edges without end, and so would bend a ridge that runs into one beyond what any fit can follow.
/// Thin ridges are therefore straightened before it, and others after it.
/// </remarks>
internal sealed class FittedProposal : IProposal
{
    private const double BroadShare = 0.1;

    private readonly IProposal broad;

    /// <summary>For each coordinate, where its range is taken to begin.</summary>
    private readonly double[] cuts;

    private readonly Straightener inCube, inSpace;
    private readonly Mixture mixture;

    /// <param name="cloud">Points of the unit cube, in at least one dimension.</param>
    /// <param name="isPeriodic">Whether a coordinate is an angle.</param>
    /// <param name="broad">The broader proposal.</param>
    /// <param name="random">For the start of the fit.</param>
    public FittedProposal(Cloud cloud, Func<int, bool> isPeriodic, IProposal broad, Random random)
    {
        cuts = [.. cloud.Columns.Select((column, axis) => isPeriodic(axis) ? Emptiest(column, cloud.Weights) : 0)];
        double[][] shifted = [.. cloud.Columns.Zip(cuts, (column, cut) => Array.ConvertAll(column, x => FromCut(x, cut)))];
        cloud = cloud with { Columns = shifted };
        (this.broad, inCube) = (broad, Straightener.InCube(cloud));
        double[][] normal = [.. inCube.Straightened(cloud).Columns.Select(column => Array.ConvertAll(column, ToNormal))];
        cloud = cloud with { Columns = normal };
        inSpace = Straightener.InSpace(cloud);
        mixture = MixtureFit.Of(inSpace.Straightened(cloud), random);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Random random, Span<double> point)
    {
        if (random.NextDouble() < BroadShare)
        {
            broad.Draw(random, point);
            return;
        }

        mixture.Draw(random, point);
        inSpace.Bend(point);
        foreach (ref double coordinate in point)
        {
            coordinate = SpecialFunctions.Erfc(-coordinate / Constants.Sqrt2) / 2;
        }

        inCube.Bend(point);
        for (int i = 0; i < point.Length; i++)
        {
            point[i] = (point[i] + cuts[i]) % 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(ReadOnlySpan<double> point)
    {
        Span<double> normal = stackalloc double[point.Length];
        for (int i = 0; i < point.Length; i++)
        {
            normal[i] = FromCut(point[i], cuts[i]);
        }

        inCube.Straighten(normal);
        double squares = 0;
        foreach (ref double coordinate in normal)
        {
            coordinate = ToNormal(coordinate);
            squares += coordinate * coordinate;
        }

        inSpace.Straighten(normal);
        double stretch = Math.Exp(squares / 2 + point.Length * Constants.LogSqrt2Pi);
        return BroadShare * broad.Density(point) + (1 - BroadShare) * mixture.Density(normal) * stretch;
    }

    private static double FromCut(double coordinate, double cut) => coordinate < cut ? coordinate - cut + 1 : coordinate - cut;

    private static double ToNormal(double share)
    {
        const double Edge = 1e-15;
        return -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * Math.Clamp(share, Edge, 1 - Edge));
    }

    /// <summary>Where an angle lies farthest from the points. A peak that was cut in two would be fitted badly.</summary>
    private static double Emptiest(double[] angles, double[] weights)
    {
        const int Bins = 32;
        const double Concentration = 4;
        double[] counts = new double[Bins];
        for (int i = 0; i < angles.Length; i++)
        {
            counts[(int)(angles[i] * Bins) % Bins] += weights[i];
        }

        double Crowding(int edge) =>
            counts.Select((count, bin) => count * Math.Exp(Concentration * double.CosPi(2 * (bin + 0.5 - edge) / Bins))).Sum();
        return (double)Enumerable.Range(0, Bins).MinBy(Crowding) / Bins;
    }
}
