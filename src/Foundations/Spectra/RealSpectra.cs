namespace Precession.Foundations.Spectra;

/// <summary>The weighted spectra of real samples in a band. Each takes half the work of a complex transform.</summary>
internal static class RealSpectra
{
    /// <summary>Two signals share one transform, as its real and imaginary parts. Their samples are overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfTwo(Span<float> first, Span<float> second, SpectralBand band, ComplexRun ofFirst, ComplexRun ofSecond)
    {
        band.Fft.Forward(first, second);
        var (weights, firstBin) = (band.Weights, band.FirstBin);
        for (int k = 0; k < weights.Length; k += Vector<float>.Count)
        {
            var (one, other) = Fft.Separate(first, second, firstBin + k);
            var weight = new Vector<float>(weights, k) * 0.5f;
            ofSecond[k] = weight * other;
            ofFirst[k] = weight * one;
        }
    }

    /// <summary>The even and odd samples of one signal share a transform of half the size. Both rows are used up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void OfOne(Span<float> samples, Span<float> spare, SpectralBand band, ComplexRun spectrum)
    {
        var (weights, firstBin, half) = (band.Weights, band.FirstBin, samples.Length / 2);
        if (half < Fft.MinimumSize || firstBin + weights.Length > half)
        {
            // A half-size transform has no such bins. The partner is then nothing, and its spectrum is written first.
            spare.Clear();
            OfTwo(samples, spare, band, spectrum, spectrum);
            return;
        }

        Span<float> re = spare[..half], im = spare[half..];
        Fft.OfSize(half).ForwardInPairs(samples, re, im);
        var oneSampleLater = band.OneSampleLater;
        for (int k = 0; k < weights.Length; k += Vector<float>.Count)
        {
            var (even, odd) = Fft.Separate(re, im, firstBin + k);
            spectrum[k] = new Vector<float>(weights, k) * 0.5f * (even + oneSampleLater[k] * odd);
        }
    }
}
