namespace Precession;

/// <summary>A density on the unit cube, such as a prior times a likelihood, with hints on how to explore it.</summary>
/// <param name="logDensity">Its natural logarithm. It is called from several threads at once.</param>
/// <param name="dimensions">The number of coordinates, each from 0 to 1.</param>
/// <param name="random">The only source of randomness that keeps runs reproducible.</param>
public sealed class SamplingProblem(Func<ReadOnlySpan<double>, double> logDensity, int dimensions, Random random)
{
    /// <summary>The number of coordinates. Of the slow ones, the best measured come last.</summary>
    public int Dimensions => dimensions;

    /// <summary>
    /// How many of the last coordinates are fast. A call costs hundreds of times less if only they have changed since the
    /// previous call on the same thread.
    /// </summary>
    public int FastDimensions { get; init; }

    /// <summary>Boxes that may hold a peak, each as a range for every coordinate; none if nothing is known.</summary>
    public IReadOnlyList<IReadOnlyList<Interval>> Promising { get; init; } = [];

    /// <summary>The indices of the coordinates that are angles, so that the density is the same at 0 and at 1.</summary>
    public IReadOnlyList<int> Periodic { get; init; } = [];

    /// <summary>The effective number of points that is wanted: (Σ w)² / Σ w².</summary>
    public int EffectiveSamples { get; init; } = 1000;

    /// <summary>The only source of randomness that keeps runs reproducible. It serves one thread.</summary>
    public Random Random => random;

    /// <summary>Shares work with idle threads, as <see cref="ItemContext.InParallel"/> does.</summary>
    public Action<int, Action<int>> InParallel { get; init; } = ItemContext.OneByOne;

    /// <summary>The logarithm of the density. It is −∞ outside the cube, and wherever the prior rules a point out.</summary>
    /// <exception cref="ArithmeticException">The value is NaN.</exception>
    public double LogDensity(ReadOnlySpan<double> point)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(point.Length, dimensions);
        foreach (double coordinate in point)
        {
            if (coordinate is not (> 0 and < 1))
            {
                return double.NegativeInfinity;
            }
        }

        double value = logDensity(point);
        return double.IsNaN(value) ? throw new ArithmeticException("The density to sample gave NaN.") : value;
    }
}
