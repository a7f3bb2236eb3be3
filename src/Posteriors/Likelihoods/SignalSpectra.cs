namespace Precession.Posteriors.Likelihoods;

/// <summary>The h+ and h× of any signal at the frequencies of a block of data.</summary>
internal sealed class SignalSpectra
{
    /// <summary>Seconds. Whatever a signal holds later than this after its peak is dropped.</summary>
    public const double LongestTail = 1;

    private readonly TimeSignal samples;
    private readonly int first, count;
    private float[] re = [], im = [];

    /// <param name="signal">The signal.</param>
    /// <param name="data">The data. What comes before they begin is dropped.</param>
    public SignalSpectra(Signal signal, EventData data)
    {
        samples = TimeDomain.Of(signal, data.Rate);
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
    public void Transform(int size, int rate)
    {
        ReadOnlySpan<double> plus = samples.Plus.Slice(first, count), cross = samples.Cross.Slice(first, count);
        double largest = count == 0 ? 0
            : Math.Max(Math.Abs(TensorPrimitives.MaxMagnitude(plus)), Math.Abs(TensorPrimitives.MaxMagnitude(cross)));
        int length = (int)(size * samples.SampleRate / rate);
        (re, im, Unit) = (new float[length], new float[length], largest * rate / samples.SampleRate);
        double scale = largest > 0 ? 1 / largest : 0;
        for (int j = 0; j < count; j++)
        {
            float weight = j < AbruptStart.Weights.Length ? AbruptStart.Weights[j] : 1;
            (re[j], im[j]) = (weight * (float)(scale * plus[j]), weight * (float)(scale * cross[j]));
        }

        Fft.OfSize(length).Forward(re, im);
    }

    /// <summary>A bin from 1 to half the block's size. The two polarizations shared the transform, as its two parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Complex Plus, Complex Cross) At(int bin)
    {
        int mirror = re.Length - bin;
        return (new((re[bin] + re[mirror]) / 2, (im[bin] - im[mirror]) / 2),
            new((im[bin] + im[mirror]) / 2, (re[mirror] - re[bin]) / 2));
    }
}
