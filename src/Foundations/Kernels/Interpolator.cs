namespace Precession.Foundations.Kernels;

/// <summary>Raises the sample rate of a complex series fourfold, to 1e-3 if its spectrum is within ±0.38 of that rate.</summary>
internal static class Interpolator
{
    /// <summary>The factor on the rate, and how many inputs the filter reaches to either side.</summary>
    public const int Ratio = 4, Reach = 8;

    // For each input that a vector of outputs needs, its weight in every lane.
    private static readonly Vector<float>[] Weights =
    [
        .. Enumerable.Range(0, 2 * Reach + Vector<float>.Count / Ratio).Select(input => new Vector<float>(
            [.. Enumerable.Range(0, Vector<float>.Count)
                .Select(lane => (float)KaiserSinc.At((double)lane / Ratio + Reach - input, Reach, KaiserSinc.Rough))])),
    ];

    /// <summary>Adds to the output the values between the inputs, which start and end with <see cref="Reach"/> more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Add(ReadOnlySpan<float> inputRe, ReadOnlySpan<float> inputIm, Span<float> re, Span<float> im)
    {
        var weights = Weights;
        for (int j = 0; j < re.Length; j += Vector<float>.Count)
        {
            ReadOnlySpan<float> nearRe = inputRe.Slice(j / Ratio, weights.Length);
            ReadOnlySpan<float> nearIm = inputIm.Slice(j / Ratio, weights.Length);
            Vector<float> sumRe = new(re[j..]), sumIm = new(im[j..]);
            for (int i = 0; i < weights.Length; i++)
            {
                sumRe = Vector.MultiplyAddEstimate(weights[i], new(nearRe[i]), sumRe);
                sumIm = Vector.MultiplyAddEstimate(weights[i], new(nearIm[i]), sumIm);
            }

            sumRe.CopyTo(re[j..]);
            sumIm.CopyTo(im[j..]);
        }
    }
}
