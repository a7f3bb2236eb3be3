using System.Numerics;

namespace Precession.Samplers.Mixtures;

/// <summary>
/// Arithmetic that gives the same last digits in every run. The sums of <see cref="TensorPrimitives"/> depend on where an array
/// lies in memory, and its exponential on whether the runtime has recompiled it yet.
/// </summary>
internal static class Repeatable
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var (even, odd, lanes, i) = (Vector<double>.Zero, Vector<double>.Zero, Vector<double>.Count, 0);
        for (; i + 2 * lanes <= a.Length; i += 2 * lanes)
        {
            even += new Vector<double>(a[i..]) * new Vector<double>(b[i..]);
            odd += new Vector<double>(a[(i + lanes)..]) * new Vector<double>(b[(i + lanes)..]);
        }

        double sum = Vector.Sum(even + odd);
        for (; i < a.Length; i++)
        {
            sum += a[i] * b[i];
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Sum(ReadOnlySpan<double> values)
    {
        double sum = 0;
        foreach (double value in values)
        {
            sum += value;
        }

        return sum;
    }

    /// <summary>Replaces logarithms by their numbers, after raising them to a least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Exponentiate(Span<double> values, double negligible)
    {
        double least = Math.Exp(negligible);
        foreach (ref double value in values)
        {
            value = value > negligible ? Math.Exp(value) : least;
        }
    }
}
