using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Precession.Analysis;

/// <summary>Finds the rare steps at which a weighted sum of the squared magnitudes of complex series is high.</summary>
/// <param name="rows">The real and the imaginary part of each series in turn.</param>
/// <param name="stride">The distance between two rows.</param>
/// <param name="weights">The weight of each series.</param>
internal readonly ref struct PowerSieve(ReadOnlySpan<float> rows, int stride, ReadOnlySpan<float> weights)
{
    /// <summary>The steps that are judged together. A row must hold a whole number of such groups.</summary>
    public const int Group = 64;

    private const int Lanes = 16;

    private readonly ReadOnlySpan<float> rows = rows[..(2 * weights.Length * stride)], weights = weights;

    public float PowerAt(int step)
    {
        float power = 0;
        for (int k = 0; k < weights.Length; k++, step += 2 * stride)
        {
            power += weights[k] * (rows[step] * rows[step] + rows[step + stride] * rows[step + stride]);
        }

        return power;
    }

    /// <summary>Lists the steps that exceed a level, from one step up to but not including another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void ListAbove(float level, int from, int to, List<int> steps)
    {
        steps.Clear();
        for (int group = from / Group * Group; (group = NextGroupAbove(level, group, to, out ulong bits)) < to; group += Group)
        {
            for (; bits != 0; bits &= bits - 1)
            {
                if (group + BitOperations.TrailingZeroCount(bits) is var step && step >= from && step < to)
                {
                    steps.Add(step);
                }
            }
        }
    }

    // Where the processor's vectors are narrower, .NET splits these up.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector512<float> Norm(ref float re, ref float im, nuint offset)
    {
        Vector512<float> x = Vector512.LoadUnsafe(ref re, offset), y = Vector512.LoadUnsafe(ref im, offset);
        return x * x + y * y;
    }

    /// <summary>The first group from one on that has steps above a level, and a bit for each of those.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private int NextGroupAbove(float level, int group, int end, out ulong bits)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(group);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(end, stride / Group * Group);
        var (levels, apart) = (Vector512.Create(level), stride);
        ReadOnlySpan<float> shares = weights;
        ref float first = ref MemoryMarshal.GetReference(rows);
        for (; group < end; group += Group)
        {
            Vector512<float> a = default, b = default, c = default, d = default;
            ref float re = ref Unsafe.Add(ref first, group);
            foreach (float weight in shares)
            {
                ref float im = ref Unsafe.Add(ref re, apart);
                a += weight * Norm(ref re, ref im, 0);
                b += weight * Norm(ref re, ref im, Lanes);
                c += weight * Norm(ref re, ref im, 2 * Lanes);
                d += weight * Norm(ref re, ref im, 3 * Lanes);
                re = ref Unsafe.Add(ref im, apart);
            }

            if (Vector512.GreaterThanAny(Vector512.MaxNative(Vector512.MaxNative(a, b), Vector512.MaxNative(c, d)), levels))
            {
                bits = Above(a, levels) | Above(b, levels) << Lanes | Above(c, levels) << 2 * Lanes | Above(d, levels) << 3 * Lanes;
                return group;
            }
        }

        bits = 0;
        return group;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Above(Vector512<float> powers, Vector512<float> levels) =>
        Vector512.GreaterThan(powers, levels).ExtractMostSignificantBits();
}
