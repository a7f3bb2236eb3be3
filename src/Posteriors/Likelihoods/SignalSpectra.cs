namespace Precession.Posteriors.Likelihoods;

/// <summary>The h+ and h× of any signal at the frequencies of a block of data. A thread holds one at a time.</summary>
internal sealed class SignalSpectra
{
    /// <summary>Seconds. Whatever a signal holds later than this after its peak is dropped.</summary>
    public const double LongestTail = 1;

    [ThreadStatic]
    private static AlignedBuffer? scratch;

    private readonly AlignedBuffer bins = scratch ??= new();
    private readonly TimeSignal samples;
    private readonly int first, count;

    /// <param name="signal">The signal.</param>
    /// <param name="data">The data. What comes before they begin is dropped.</param>
    public SignalSpectra(Signal signal, EventData data)
    {
        // An orbit is sampled four times faster than asked, and cut at half of that. Twice is enough if it ends sooner.
        bool endsLow = signal is OrbitSignal { Orbit: var orbit } && !orbit.Reaches(data.Rate);
        samples = TimeDomain.Of(signal, endsLow ? data.Rate / 2 : data.Rate);
        if (samples.SampleRate < data.Rate || !double.IsPow2(samples.SampleRate))
        {
            int rate = 2 * data.Rate;
            samples = samples.Resample(rate, samples.Start, (int)((samples.End - samples.Start) * rate) + 1);
        }

        int IndexOf(double time) => (int)Math.Clamp((time - samples.Start) * samples.SampleRate, 0, samples.Plus.Length);
        first = IndexOf(data.Earliest);
        count = IndexOf(LongestTail) - first;
        Times = new(samples.Start + first / samples.SampleRate, samples.Start + (first + count) / samples.SampleRate);
    }

    /// <summary>The seconds after the peak that are kept. The transform counts time from their start.</summary>
    public Interval Times { get; }

    /// <summary>Times this, a bin is what a transform of the strain at 1 Mpc would give at the data's rate.</summary>
    public double Unit { get; private set; }

    /// <summary>Takes the transform for a block of a size at a rate in Hz. It is at least as long as the signal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Transform(int size, int rate)
    {
        ReadOnlySpan<double> plus = samples.Plus.Slice(first, count), cross = samples.Cross.Slice(first, count);
        double largest = count == 0 ? 0
            : Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude(plus)), Math.Abs(TensorPrimitives.MaxMagnitude(cross)));
        bins.Resize(2, (int)(size * samples.SampleRate / rate));
        Unit = largest * rate / samples.SampleRate / 2;
        Span<float> re = bins[0], im = bins[1];
        double scale = largest > 0 ? 1 / largest : 0;
        for (int j = 0; j < count; j++)
        {
            (re[j], im[j]) = ((float)(scale * plus[j]), (float)(scale * cross[j]));
        }

        AbruptStart.Finish(re, count);
        AbruptStart.Finish(im, count);
        Fft.OfSize(re.Length).Forward(re, im);
    }

    /// <summary>A vector of bins, from at least 1 on. The two polarizations shared the transform, as its two parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (ComplexLanes Plus, ComplexLanes Cross) At(int bin) => Fft.Separate(bins[0], bins[1], bin);
}
