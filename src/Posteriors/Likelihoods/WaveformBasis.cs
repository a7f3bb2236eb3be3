namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The spectra of a few basis waveforms, of which one binary's signal in any detector is a sum: h+ and h× of each harmonic of the
/// phase. A model that has no harmonics gives one, of order 0. It is the workspace of one thread.
/// </summary>
internal sealed class WaveformBasis(EventData data)
{
    private static readonly int[] WholeSignal = [0];

    private readonly PhaseHarmonics harmonics = new();
    private readonly AlignedBuffer rows = new();

    /// <summary>The order of each harmonic. Waveform 2i is the h+ of harmonic i, and the next one its h×.</summary>
    public IReadOnlyList<int> Orders { get; private set; } = [];

    /// <summary>The harmonic that carries most of the signal: the quadrupole, if there is one.</summary>
    public int Dominant { get; private set; }

    /// <summary>The seconds after the peak that the waveforms span. Their transforms count time from the start.</summary>
    public Interval Times { get; private set; }

    /// <summary>The size of the transforms.</summary>
    public int Size => rows.Length;

    /// <summary>Times this, a bin is the transform of the strain at 1 Mpc.</summary>
    public double Unit { get; private set; }

    public Span<float> Re(int waveform) => rows[2 * waveform];

    public Span<float> Im(int waveform) => rows[2 * waveform + 1];

    /// <summary>The tuned path: the harmonics of a source.</summary>
    public void Set(IHarmonicModel model, Source source, WaveformSettings settings)
    {
        model.Split(source, settings with { SampleRate = data.Rate }, harmonics);
        int IndexOf(double time) => (int)Math.Clamp((time - harmonics.Start) * data.Rate, 0, harmonics.Count);
        int first = IndexOf(data.Earliest), end = IndexOf(SignalSpectra.LongestTail);

        // The real part of a complex signal has half its spectrum at positive frequencies.
        Begin(harmonics.Orders, new(harmonics.Start + (double)first / data.Rate, harmonics.Start + (double)end / data.Rate));
        Unit = harmonics.Unit / 2;
        for (int waveform = 0; waveform < 2 * Orders.Count; waveform++)
        {
            var (harmonic, polarization) = Math.DivRem(waveform, 2);
            Fill(Re(waveform), harmonics.Real(harmonic, polarization)[first..end]);
            Fill(Im(waveform), harmonics.Imaginary(harmonic, polarization)[first..end]);
            Fft.OfSize(Size).Forward(Re(waveform), Im(waveform));
        }
    }

    /// <summary>The general path: any signal, at its one phase.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(Signal signal)
    {
        var spectra = new SignalSpectra(signal, data);
        Begin(WholeSignal, spectra.Times);
        spectra.Transform(Size, data.Rate);
        Unit = spectra.Unit;
        rows.Rows(4).Clear();
        for (int bin = 1; bin < Size / 2; bin += Vector<float>.Count)
        {
            var (plus, cross) = spectra.At(bin);
            plus.Store(Re(0), Im(0), bin);
            cross.Store(Re(1), Im(1), bin);
        }
    }

    /// <summary>Becomes another basis, whitened and then multiplied by a function of the seconds after the peak.</summary>
    /// <param name="whole">The other basis.</param>
    /// <param name="weights">Those of a <see cref="FilterBlock"/>.</param>
    /// <param name="mask">The function.</param>
    public void SetMasked(WaveformBasis whole, float[] weights, Func<double, float> mask)
    {
        Begin(whole.Orders, whole.Times);
        Unit = whole.Unit;
        float[] whitening = new float[Size], factors = new float[Size];
        TensorPrimitives.Sqrt<float>(weights, whitening);

        // Whitening spreads the start of a signal to earlier times, which lie at the end of the block.
        double period = (double)Size / data.Rate, wrap = (Times.Width + period) / 2;
        for (int j = 0; j < Size; j++)
        {
            double since = (double)j / data.Rate;
            factors[j] = mask(Times.Low + (since < wrap ? since : since - period)) / Size;
        }

        for (int waveform = 0; waveform < 2 * Orders.Count; waveform++)
        {
            Span<float> re = Re(waveform), im = Im(waveform);
            TensorPrimitives.Multiply(whole.Re(waveform), whitening, re);
            TensorPrimitives.Multiply(whole.Im(waveform), whitening, im);
            Fft.OfSize(Size).Inverse(re, im);
            TensorPrimitives.Multiply(re, factors, re);
            TensorPrimitives.Multiply(im, factors, im);
            Fft.OfSize(Size).Forward(re, im);
        }
    }

    private static void Fill(Span<float> row, ReadOnlySpan<float> samples)
    {
        samples.CopyTo(row);
        AbruptStart.Finish(row, samples.Length);
    }

    private void Begin(IReadOnlyList<int> orders, Interval times)
    {
        (Orders, Times, Dominant) = (orders, times, Math.Max(0, orders.ToList().IndexOf(2)));
        rows.Resize(4 * orders.Count, FilterBlock.SizeFor(times, data));
    }
}
