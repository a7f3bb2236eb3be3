using System.Numerics;

namespace Precession.Detectors.Conditioning;

/// <summary>
/// The spectrum of a few seconds of whitened data, scaled so that the noise inner product is a plain dot product: in noise, the
/// real and the imaginary part of each bin have a variance of one.
/// </summary>
/// <param name="Detector">Whose data they are.</param>
/// <param name="Start">The GPS time of the first sample.</param>
/// <param name="Ends">The GPS times at which templates may arrive: have their peak or, without one, their end.</param>
/// <param name="Band">The size of the transform, its bins, and the weights that whiten a template.</param>
/// <param name="Rate">The sample rate in Hz.</param>
internal sealed record StrainBlock(string Detector, double Start, Interval Ends, SpectralBand Band, int Rate)
{
    [ThreadStatic]
    private static AlignedBuffer? scratch;

    private readonly AlignedBuffer spectrum = Zeros(Band.Weights.Length);

    public Span<float> Re => spectrum[0];

    public Span<float> Im => spectrum[1];

    public int Size => Band.Fft.Size;

    /// <summary>Takes the spectrum of samples of spectral density one. They begin at an index, and the rest is zero.</summary>
    public void SetSamples(ReadOnlySpan<float> samples, int index)
    {
        var rows = Scratch();
        TensorPrimitives.Multiply(samples, 2 / MathF.Sqrt((float)Size * Rate), rows[0][index..]);
        RealSpectra.OfOne(rows[0], spare: rows[1], Band.Unweighted, new(Re, Im, 0, Re.Length));
    }

    /// <summary>A block of the same times that holds only a signal. Its gain must bring it to the unit of the band.</summary>
    public StrainBlock Holding(Signal signal, Reception reception)
    {
        using var strain = new RawStrain(Start, Rate, Size);
        strain.Inject(signal, reception);
        var (rows, block) = (Scratch(), Blank());
        TensorPrimitives.ConvertTruncating<double, float>(strain.Samples, rows[0]);
        RealSpectra.OfOne(rows[0], spare: rows[1], Band, new(block.Re, block.Im, 0, Re.Length));
        return block;
    }

    /// <summary>The noise-weighted inner product with a block of the same times.</summary>
    public double Dot(StrainBlock other) =>
        TensorPrimitives.Dot<float>(Re, other.Re) + TensorPrimitives.Dot<float>(Im, other.Im);

    /// <summary>Adds a whitened spectrum, times a complex amplitude, so that it starts some seconds into the block.</summary>
    public void Add(ReadOnlySpan<float> re, ReadOnlySpan<float> im, double delay, Complex amplitude)
    {
        for (int k = 0; k < re.Length; k++)
        {
            var bin = amplitude * new Complex(re[k], im[k]) * Complex.FromPolarCoordinates(1, -Math.Tau * FrequencyOf(k) * delay);
            (Re[k], Im[k]) = (Re[k] + (float)bin.Real, Im[k] + (float)bin.Imaginary);
        }
    }

    /// <summary>The frequency in Hz of an entry of <see cref="Re"/> and <see cref="Im"/>.</summary>
    public double FrequencyOf(int bin) => (double)(Band.FirstBin + bin) * Rate / Size;

    /// <summary>A block of the same times that holds nothing.</summary>
    public StrainBlock Blank() => new(Detector, Start, Ends, Band, Rate);

    /// <summary>The time series of the lowest bins, in units of the standard deviation that noise has in them.</summary>
    public float[] Samples(int bins) => SamplesOf(Re[..bins], Im[..bins]);

    /// <summary>The same for the lowest bins of another spectrum of these times.</summary>
    public float[] SamplesOf(ReadOnlySpan<float> binsRe, ReadOnlySpan<float> binsIm)
    {
        float[] re = new float[Size], im = new float[Size];
        TensorPrimitives.Divide(binsRe, MathF.Sqrt(binsRe.Length), re.AsSpan(Band.FirstBin));
        TensorPrimitives.Divide(binsIm, MathF.Sqrt(binsRe.Length), im.AsSpan(Band.FirstBin));
        Fft.OfSize(Size).Inverse(re, im);
        return re;
    }

    private static AlignedBuffer Zeros(int bins)
    {
        var rows = new AlignedBuffer();
        rows.Resize(2, bins);
        return rows;
    }

    /// <summary>A row of zeros as long as the block, and a spare one.</summary>
    private AlignedBuffer Scratch()
    {
        (scratch ??= new()).Resize(2, Size);
        scratch[0].Clear();
        return scratch;
    }
}
