namespace Precession.Samplers.Mixtures;

/// <summary>
/// A sum of Gaussians. Each comes with a wider twin, since a proposal must not fall off faster than its target.
/// </summary>
internal sealed class Mixture(IReadOnlyList<(double Share, Gaussian Shape)> parts, int dimensions)
{
    /// <summary>The twins' share of the draws, and their width.</summary>
    private const double WideShare = 0.2, Wide = 1.4;

    /// <summary>Beyond this squared distance, a part adds nothing that a double would notice beside the prior's share.</summary>
    private const double Far = 200;

    private readonly (double Peak, Gaussian Shape)[] peaks =
        [.. parts.Select(part => (part.Share * Math.Exp(part.Shape.LogPeak), part.Shape))];

    private readonly double[] shares = [.. parts.Select(part => part.Share)];
    private readonly double widePeak = WideShare * Math.Pow(Wide, -dimensions);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Random random, Span<double> point)
    {
        var shape = parts[Weighting.Pick(shares, random.NextDouble())].Shape;
        shape.Draw(random, random.NextDouble() < WideShare ? Wide : 1, point);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Density(ReadOnlySpan<double> point)
    {
        double sum = 0;
        foreach (var (peak, shape) in peaks)
        {
            if (shape.Distance(point) is < Far and var distance)
            {
                sum += peak * ((1 - WideShare) * Math.Exp(-distance / 2) + widePeak * Math.Exp(-distance / (2 * Wide * Wide)));
            }
        }

        return sum;
    }
}
