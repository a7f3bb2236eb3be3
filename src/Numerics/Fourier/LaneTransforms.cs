using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Precession.Numerics.Fourier;

/// <summary>
/// The first step of the <see cref="Fft"/>: each lane transforms the points that fall to it, so no number changes lanes. It is
/// Cooley and Tukey's algorithm in radix 4, and leaves the frequencies in the order of their reversed bits.
/// </summary>
internal sealed unsafe class LaneTransforms<T> where T : unmanaged, ILanes<T>
{
    /// <summary>A block of up to this many bytes stays in the first-level cache while all its passes run.</summary>
    private const int CachedBytes = 16384;

    private readonly int length;

    // Those of each block. In this order of the blocks, all passes share them.
    private readonly Twiddles[] twiddles;

    /// <param name="length">The points of each lane, at least 8.</param>
    public LaneTransforms(int length)
    {
        (this.length, twiddles) = (length, new Twiddles[length / 4]);
        for (int block = 0; block < twiddles.Length; block++)
        {
            twiddles[block] = new((double)Bits.Reversed(block, twiddles.Length) / length);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public void Run<TInput>(TInput input, Complexes<T>* rows) where TInput : struct, IFftInput
    {
        fixed (Twiddles* ofBlocks = twiddles)
        {
            if (int.IsEvenInteger(BitOperations.Log2((uint)length)))
            {
                ReadInFour(input, rows, length / 4);
                Finish(rows, ofBlocks, first: 0, count: 4, size: length / 4);
            }
            else
            {
                ReadInTwo(input, rows, length / 2);
                Finish(rows, ofBlocks, first: 0, count: 2, size: length / 2);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void ReadInTwo<TInput>(TInput input, Complexes<T>* rows, nint half) where TInput : struct, IFftInput
    {
        for (nint i = 0; i < half; i++)
        {
            Complexes<T> a = input.Read<T>(i * T.Count), b = input.Read<T>((i + half) * T.Count);
            rows[i] = a + b;
            rows[i + half] = a - b;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void ReadInFour<TInput>(TInput input, Complexes<T>* rows, nint quarter) where TInput : struct, IFftInput
    {
        for (nint i = 0; i < quarter; i++)
        {
            Complexes<T> a = input.Read<T>(i * T.Count), b = input.Read<T>((i + quarter) * T.Count);
            Complexes<T> c = input.Read<T>((i + 2 * quarter) * T.Count), d = input.Read<T>((i + 3 * quarter) * T.Count);
            Complexes<T>.Butterfly(ref a, ref b, ref c, ref d);
            Store(rows + i, quarter, a, b, c, d);
        }
    }

    /// <summary>Runs all the remaining passes on some blocks of a size. Large ones are finished one by one.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Finish(Complexes<T>* rows, Twiddles* ofBlocks, nint first, nint count, nint size)
    {
        for (; size > 1 && (count == 1 || count * size * sizeof(Complexes<T>) <= CachedBytes); first *= 4, count *= 4, size /= 4)
        {
            Split(rows + first * size, ofBlocks + first, count, size / 4);
        }

        for (nint block = first; size > 1 && block < first + count; block++)
        {
            Finish(rows, ofBlocks, block, count: 1, size);
        }
    }

    /// <summary>One pass, which splits each of some blocks into four.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Split(Complexes<T>* row, Twiddles* ofBlock, nint blocks, nint quarter)
    {
        for (var last = ofBlock + blocks; ofBlock < last; ofBlock++, row += 3 * quarter)
        {
            var twiddles = Twiddles<T>.Broadcast(*ofBlock);
            for (var end = row + quarter; row < end; row++)
            {
                Complexes<T> a = row[0], b = row[quarter], c = row[2 * quarter], d = row[3 * quarter];
                twiddles.Butterfly(ref a, ref b, ref c, ref d);
                Store(row, quarter, a, b, c, d);
            }
        }
    }

    /// <summary>Stores the outputs of a butterfly in the order of their reversed bits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static void Store(Complexes<T>* row, nint quarter, Complexes<T> a, Complexes<T> b, Complexes<T> c, Complexes<T> d)
    {
        row[0] = a;
        row[quarter] = c;
        row[2 * quarter] = b;
        row[3 * quarter] = d;
    }
}
