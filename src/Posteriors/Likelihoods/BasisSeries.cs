namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// The inner products of the basis waveforms with one detector's data, as functions of the time at which the merger arrives
/// there. It is the workspace of one thread.
/// </summary>
internal sealed class BasisSeries(EventData data)
{
    /// <summary>
    /// Lagrange's interpolation takes so many samples. An error counts times SNR², and with 8 it was 0.7 in ln L at an SNR of
    /// 100.
    /// </summary>
    private const int Taps = 16, TapsBefore = Taps / 2 - 1;

    /// <summary>
    /// This share of the rate is taken off the series' frequencies, so that they vary slowly throughout the band.
    /// </summary>
    private const double Carrier = 3.0 / 16;

    /// <summary>For each tap i, the reciprocal of Π (i − j) over the other taps j.</summary>
    private static readonly float[] Denominators = [.. Enumerable.Range(0, Taps).Select(i =>
        (float)Enumerable.Range(0, Taps).Where(j => j != i).Aggregate(1.0, (product, j) => product / (i - j)))];

    private readonly AlignedBuffer correlation = new();

    /// <summary>For each time, the real and the imaginary part of each waveform's product, padded to whole vectors.</summary>
    private float[] table = [], between = [];

    private int[] orders = [];
    private int firstLag;

    /// <summary>The number of times.</summary>
    public int Count { get; } = (int)Math.Ceiling(2 * data.Slack * data.Rate) + Taps + 2;

    /// <summary>The first of them, in seconds from the event's time.</summary>
    public double Start { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(WaveformBasis basis, FilterBlock block, double scale)
    {
        int waveforms = 2 * basis.Orders.Count, size = basis.Size, lanes = Vector<float>.Count;
        int stride = (2 * waveforms + lanes - 1) / lanes * lanes;
        (table, between) = between.Length == stride ? (table, between) : (new float[Count * stride], new float[stride]);
        orders = [.. basis.Orders];

        // At lag 0 the waveforms start with the block.
        double atLagZero = block.Start - basis.Times.Low;
        firstLag = (int)Math.Floor((-data.Slack - atLagZero) * data.Rate) - TapsBefore;
        Start = atLagZero + (double)firstLag / data.Rate;
        correlation.Resize(2, size);
        Span<float> re = correlation[0], im = correlation[1];
        for (int waveform = 0; waveform < waveforms; waveform++)
        {
            Fft.OfSize(size).Correlate(block.Re, block.Im, basis.Re(waveform), basis.Im(waveform), (int)(Carrier * size), re, im);
            for (int j = 0, at = 2 * waveform; j < Count; j++, at += stride)
            {
                int lag = (firstLag + j) & (size - 1);
                (table[at], table[at + 1]) = ((float)scale * re[lag], (float)scale * im[lag]);
            }
        }
    }

    /// <summary>The products of one harmonic's h+ and h× at one of the times, but for a phase that they share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (Complex Plus, Complex Cross) At(int sample, int harmonic)
    {
        var four = table.AsSpan(sample * between.Length + 4 * harmonic, 4);
        return (new(four[0], four[1]), new(four[2], four[3]));
    }

    /// <summary>Adds ⟨d, h⟩ for a merger that reaches the Earth's centre at a time within the window.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddTo(PhaseCurve curve, in AntennaResponse response, double time)
    {
        double position = (time + response.Delay - Start) * data.Rate;
        Interpolate(position);
        var (sin, cos) = double.SinCosPi(2 * Carrier * (firstLag + position));
        var turn = new Complex(cos, sin);
        for (int harmonic = 0; harmonic < orders.Length; harmonic++)
        {
            var four = between.AsSpan(4 * harmonic, 4);
            Complex seen =
                new(response.Plus * four[0] + response.Cross * four[2], response.Plus * four[1] + response.Cross * four[3]);
            curve.WithData[orders[harmonic]] += Complex.Conjugate(turn * seen);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Interpolate(double position)
    {
        int first = (int)position - TapsBefore, stride = between.Length;
        float x = (float)(position - first), before = 1, after = 1;
        Span<float> weights = stackalloc float[Taps];
        for (int tap = 0; tap < Taps; before *= x - tap, tap++)
        {
            weights[tap] = before * Denominators[tap];
        }

        for (int tap = Taps - 1; tap >= 0; after *= x - tap, tap--)
        {
            weights[tap] *= after;
        }

        for (int column = 0; column < stride; column += Vector<float>.Count)
        {
            var sum = Vector<float>.Zero;
            for (int tap = 0; tap < Taps; tap++)
            {
                var samples = new Vector<float>(table, (first + tap) * stride + column);
                sum = Vector.MultiplyAddEstimate(new(weights[tap]), samples, sum);
            }

            sum.CopyTo(between, column);
        }
    }
}
