namespace Precession.Foundations.Kernels;

/// <summary>
/// Lowers a sample rate by a power of two with a Kaiser-windowed sinc, which keeps what lies below 0.38 of the low rate, and
/// stops what would alias there, both to 1e-3.
/// </summary>
internal sealed class Decimator
{
    /// <summary>How many samples of the low rate the filter reaches to either side.</summary>
    public const int Reach = 8;

    private static readonly Decimator?[] Instances = new Decimator?[31];

    private readonly float[] taps;

    private Decimator(int ratio)
    {
        Ratio = ratio;
        taps = [.. Enumerable.Range(0, 2 * Reach * ratio)
            .Select(i => (float)KaiserSinc.At((double)i / ratio - Reach, Reach, KaiserSinc.Rough) / ratio)];
    }

    public int Ratio { get; }

    /// <summary>The zeros needed on either side of the input, in samples of the high rate.</summary>
    public int Margin => taps.Length;

    public static Decimator OfRatio(int ratio) => Instances[BitOperations.Log2((uint)ratio)] ??= new Decimator(ratio);

    /// <summary>Adds rows at the high rate to as many periodic rows at the low one.</summary>
    /// <param name="input">The rows to filter, which start with a <see cref="Margin"/>.</param>
    /// <param name="count">The length of the input between its margins, in samples of the low rate.</param>
    /// <param name="output">The rows to add to; their length is a power of two.</param>
    /// <param name="first">The output sample at which the input starts.</param>
    /// <param name="rows">How many rows there are.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(AlignedBuffer input, int count, AlignedBuffer output, int first, int rows)
    {
        float[] filter = taps;
        for (int row = 0; row < rows; row++)
        {
            ref float source = ref input.Padded(row)[..(count * Ratio + 2 * Margin)][0];
            Span<float> target = output[row];

            // Two outputs at once share the loads of the taps.
            for (int j = 0; j < count + 2 * Reach; j += 2)
            {
                Vector<float> even = default, odd = default;
                for (nuint tap = 0, at = (nuint)(j * Ratio); tap < (nuint)filter.Length; tap += (nuint)Vector<float>.Count)
                {
                    var weight = Vector.LoadUnsafe(ref filter[0], tap);
                    even = Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref source, at + tap), even);
                    odd = Vector.MultiplyAddEstimate(weight, Vector.LoadUnsafe(ref source, at + tap + (nuint)Ratio), odd);
                }

                target[(first + j - Reach) & (target.Length - 1)] += Vector.Sum(even);
                target[(first + j + 1 - Reach) & (target.Length - 1)] += Vector.Sum(odd);
            }
        }
    }
}
