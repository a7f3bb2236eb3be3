using System.Runtime.InteropServices;

namespace Precession.Matching.Correlating;

/// <summary>The first stage, <see cref="Subspace.Power"/> over the whole space, for a series of times at once.</summary>
internal static class PowerSeries
{
    /// <summary>Adds one basis vector's overlaps u to the running sums Σ|u|² and Σu². The length is in whole vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Accumulate(
        ReadOnlySpan<float> re, ReadOnlySpan<float> im, Span<float> norm, Span<float> squareRe, Span<float> squareIm)
    {
        ComplexRun overlaps = new(re, im, 0, re.Length), squares = new(squareRe, squareIm, 0, re.Length);
        var norms = MemoryMarshal.Cast<float, Vector<float>>(norm[..re.Length]);
        for (int i = 0, j = 0; i < norms.Length; i++, j += Vector<float>.Count)
        {
            var overlap = overlaps[j];
            norms[i] += overlap.Norm;
            squares[j] += overlap.Squared();
        }
    }

    /// <summary>Stores ρ for a basis of one vector, where it is just |u|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfSingle(ReadOnlySpan<float> re, ReadOnlySpan<float> im, Span<float> overlap)
    {
        var overlaps = new ComplexRun(re, im, 0, re.Length);
        var sizes = MemoryMarshal.Cast<float, Vector<float>>(overlap[..re.Length]);
        for (int i = 0; i < sizes.Length; i++)
        {
            sizes[i] = Vector.SquareRoot(overlaps[i * Vector<float>.Count].Norm);
        }
    }

    /// <summary>
    /// Where the first of the highest values lies, among whole pairs of vectors. <c>TensorPrimitives</c> also minds NaN and
    /// the sign of zero, and took 2% of a fit's time here.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int IndexOfHighest(ReadOnlySpan<float> values)
    {
        var vectors = MemoryMarshal.Cast<float, Vector<float>>(values);
        Vector<float> ofEven = vectors[0], ofOdd = vectors[1];
        for (int i = 2; i + 1 < vectors.Length; i += 2)
        {
            (ofEven, ofOdd) = (Vector.MaxNative(ofEven, vectors[i]), Vector.MaxNative(ofOdd, vectors[i + 1]));
        }

        float highest = Highest(Vector.MaxNative(ofEven, ofOdd));

        // Whole numbers are compared a vector at a time.
        return Math.Max(0, MemoryMarshal.Cast<float, int>(values).IndexOf(BitConverter.SingleToInt32Bits(highest)));
    }

    /// <summary>The highest of a vector's lanes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Highest(Vector<float> values)
    {
        float highest = values[0];
        for (int lane = 1; lane < Vector<float>.Count; lane++)
        {
            highest = float.MaxNative(highest, values[lane]);
        }

        return highest;
    }

    /// <summary>Replaces Σ|u|² by ρ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Finish(Span<float> norm, ReadOnlySpan<float> squareRe, ReadOnlySpan<float> squareIm)
    {
        for (int j = 0; j < norm.Length; j += Vector<float>.Count)
        {
            var twicePower = new Vector<float>(norm[j..]) + Vector.SquareRoot(ComplexLanes.Load(squareRe, squareIm, j).Norm);
            Vector.SquareRoot(twicePower * 0.5f).CopyTo(norm[j..]);
        }
    }
}
