using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Foundations.Kernels;

/// <summary>Finds the rare steps at which a weighted sum of the squared magnitudes of complex series is high.</summary>
/// <param name="rows">The real and the imaginary part of each series in turn.</param>
/// <param name="stride">The distance between two rows.</param>
/// <param name="weights">The weight of each series.</param>
internal readonly ref struct PowerSieve(ReadOnlySpan<float> rows, int stride, ReadOnlySpan<float> weights)
{
    /// <summary>The steps that are judged together, one for each bit of a word. A row must hold whole groups.</summary>
    private const int Group = 64;

    private const int Lanes = 16, GroupsAtOnce = 256;

    private readonly ReadOnlySpan<float> rows = rows[..(2 * weights.Length * stride)], weights = weights;

    [MethodImpl(AggressiveInlining)]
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
    [MethodImpl(AggressiveOptimization)]
    public void ListAbove(float level, int from, int to, List<int> steps)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(from);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(to, stride / Group * Group);
        steps.Clear();
        Span<(int First, ulong Bits)> marked = stackalloc (int, ulong)[GroupsAtOnce];
        for (int start = from / Group * Group; start < to; start += GroupsAtOnce * Group)
        {
            foreach (var (first, all) in marked[..Mark(level, start, Math.Min(to, start + GroupsAtOnce * Group), marked)])
            {
                for (ulong bits = all; bits != 0; bits &= bits - 1)
                {
                    if (first + BitOperations.TrailingZeroCount(bits) is var step && step >= from && step < to)
                    {
                        steps.Add(step);
                    }
                }
            }
        }
    }

    // Where the processor's vectors are narrower, .NET splits these up.
    [MethodImpl(AggressiveInlining)]
    private static Vector512<float> Norm(ref float re, ref float im, nuint offset)
    {
        Vector512<float> x = Vector512.LoadUnsafe(ref re, offset), y = Vector512.LoadUnsafe(ref im, offset);
        return Vector512.MultiplyAddEstimate(x, x, y * y);
    }

    [MethodImpl(AggressiveInlining)]
    private static ulong Above(Vector512<float> powers, Vector512<float> levels, int place) =>
        Vector512.GreaterThan(powers, levels).ExtractMostSignificantBits() << (place * Lanes);

    /// <summary>
    /// Notes the groups that have steps above a level, and returns their number. It does not branch on the data, because each
    /// wrong guess of the processor would cost as much as several groups.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private int Mark(float level, int start, int end, Span<(int First, ulong Bits)> marked)
    {
        var (levels, apart, count) = (Vector512.Create(level), stride, 0);
        ReadOnlySpan<float> shares = weights;
        ref float origin = ref MemoryMarshal.GetReference(rows);
        for (int first = start; first < end; first += Group)
        {
            Vector512<float> a = default, b = default, c = default, d = default;
            ref float re = ref Unsafe.Add(ref origin, first);
            foreach (float weight in shares)
            {
                ref float im = ref Unsafe.Add(ref re, apart);
                a += weight * Norm(ref re, ref im, 0);
                b += weight * Norm(ref re, ref im, Lanes);
                c += weight * Norm(ref re, ref im, 2 * Lanes);
                d += weight * Norm(ref re, ref im, 3 * Lanes);
                re = ref Unsafe.Add(ref im, apart);
            }

            ulong bits = Above(a, levels, 0) | Above(b, levels, 1) | Above(c, levels, 2) | Above(d, levels, 3);
            marked[count] = (first, bits);
            count += bits == 0 ? 0 : 1;
        }

        return count;
    }
}
