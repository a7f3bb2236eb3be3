using System.Numerics.Tensors;

namespace Precession.Foundations.Spectra;

/// <summary>The Fourier transform of some real samples at any frequency: one padded FFT, interpolated between its bins.</summary>
internal sealed class ContinuousSpectrum
{
    private const int Margin = SincKernel.Length / 2;

    // The bins from −Margin to Margin past the Nyquist frequency.
    private readonly float[] re, im;
    private readonly double rate;

    /// <param name="samples">The samples of a signal that switches on at the first and off at the last.</param>
    /// <param name="rate">The sample rate in Hz.</param>
    /// <param name="start">The time of the first sample in seconds.</param>
    /// <exception cref="ArithmeticException">A sample is not finite.</exception>
    public ContinuousSpectrum(ReadOnlySpan<double> samples, double rate, double start)
    {
        double largest = samples.IsEmpty ? 0 : Math.Abs(TensorPrimitives.MaxMagnitude(samples));
        Unit = largest == 0 ? 1 : double.IsFinite(largest) ? largest
            : throw new ArithmeticException("The waveform holds values that are not finite.");

        // Centred on time 0 and padded, the samples give bins that vary slowly enough for the kernel.
        int half = samples.Length / 2;
        (this.rate, Size, Centre) = (rate, Fft.SizeFor((samples.Length + 1) / (2 * SincKernel.Bandwidth)), start + half / rate);
        (re, im) = (new float[Size + Margin], new float[Size + Margin]);
        Span<float> timeRe = re.AsSpan(Margin), timeIm = im.AsSpan(Margin);
        double scale = 1 / Unit;
        for (int j = 0; j < samples.Length; j++)
        {
            timeRe[(j - half) & (Size - 1)] = (float)(scale * samples[j]);
        }

        for (int j = 0; j < AbruptStart.Weights.Length; j++)
        {
            timeRe[(j - half) & (Size - 1)] *= AbruptStart.Weights[j];
        }

        timeRe[(samples.Length - 1 - half) & (Size - 1)] /= 2;
        Fft.OfSize(Size).Forward(timeRe, timeIm);
        timeRe[^Margin..].CopyTo(re);
        timeIm[^Margin..].CopyTo(im);
    }

    /// <summary>All values are in this unit, the largest sample, so that they suit single precision.</summary>
    public double Unit { get; }

    /// <summary>The length of the FFT.</summary>
    public int Size { get; }

    /// <summary>The time in seconds to which the phases of <see cref="Bins"/> refer.</summary>
    public double Centre { get; }

    /// <summary>Some bins of the FFT itself.</summary>
    public ComplexRun Bins(int first, int count) => new(re, im, Margin + first, count);

    /// <summary>∫ h(t) exp(−2πi f (t − origin)) dt at a frequency in Hz; 0 above the Nyquist frequency.</summary>
    public Complex At(double frequency, double origin)
    {
        if (frequency > rate / 2)
        {
            return 0;
        }

        double bin = frequency * Size / rate;
        var (kernel, position, first) = SincKernel.Near(bin);
        var (value, slope, curvature) = kernel.Apply(Bins(first, SincKernel.Length));
        var (sin, cos) = double.SinCosPi(2 * frequency * (origin - Centre));
        return (value + (bin - position) * (slope + (bin - position) / 2 * curvature)) * new Complex(cos / rate, sin / rate);
    }

    /// <summary>Stores what a band's FFT of the samples would give, times its weights, in a unit.</summary>
    /// <remarks>That FFT would start at the origin, in seconds.</remarks>
    public void Whiten(SpectralBand band, double origin, double unit, Span<float> toRe, Span<float> toIm)
    {
        double spacing = band.Rate / band.Fft.Size, scale = band.Rate * Unit / unit;
        for (int k = 0; k < band.Weights.Length; k++)
        {
            var bin = scale * band.Weights[k] * At((band.FirstBin + k) * spacing, origin);
            (toRe[k], toIm[k]) = ((float)bin.Real, (float)bin.Imaginary);
        }
    }
}
