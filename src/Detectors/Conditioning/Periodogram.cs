namespace Precession.Detectors.Conditioning;

/// <summary>The one-sided spectral density of a few samples under Hann's window. It serves one thread.</summary>
/// <remarks>The rate is in Hz.</remarks>
internal sealed class Periodogram(int size, int rate)
{
    /// <summary>Under Hann's window neighbouring bins are alike, so a sum over bins has this much more variance.</summary>
    public const double HannCorrelation = 35.0 / 18;

    private const float MeanSquareOfHann = 3f / 8;

    private readonly float[] window = [.. Enumerable.Range(0, size).Select(i => Fades.Hann((float)i / size))];
    private readonly float[] re = new float[size], im = new float[size];

    /// <summary>The density at each multiple of rate/size Hz below half the rate, valid until the next call.</summary>
    public ReadOnlySpan<float> Of(ReadOnlySpan<float> samples)
    {
        TensorPrimitives.Multiply(samples, window, re);
        im.AsSpan().Clear();
        Fft.OfSize(size).Forward(re, im);
        float scale = 2 / (MeanSquareOfHann * size * rate);
        for (int k = 0; k < size / 2; k++)
        {
            re[k] = scale * (re[k] * re[k] + im[k] * im[k]);
        }

        return re.AsSpan(0, size / 2);
    }
}
