using System.Collections.Concurrent;

namespace Precession.Detectors.Conditioning;

/// <summary>
/// A filter with the response 1/√S_n in the band. For an estimated noise it is cut to the length of Welch's window, so an edge of
/// the data spoils only half a window. As a noise curve, it is the one for which this filter is the best.
/// </summary>
internal sealed class Whitener : INoiseCurve
{
    /// <summary>The length of one transform of <see cref="Apply"/>, in windows.</summary>
    private const int WindowsPerBlock = 8;

    /// <summary>
    /// The length in seconds of the filter for a known curve, whose middle half is not tapered. A filter like that of an estimate
    /// would smooth the curve's lines, and so change ln L by 0.4.
    /// </summary>
    private const int KnownWindow = 16;

    /// <summary>Hz. Beyond the band, a known curve's filter falls to 0 over this width, so that its edges do not ring.</summary>
    private const double KnownShoulder = 1.5;

    private readonly ConcurrentDictionary<int, SpectralBand> bands = [];
    private readonly float[] taps, blockResponse;
    private readonly int window, rate;

    /// <param name="estimate">The noise of strain divided by the unit.</param>
    /// <param name="unit">The unit of strain.</param>
    /// <param name="rate">The rate in Hz of the filter's output.</param>
    public Whitener(NoiseSpectrum estimate, double unit, int rate)
        : this(GainsFor(estimate.Smoothed()), estimate.Window, rate, Fades.Hann) =>
        (Unit, Range, Unfiltered, Reach) = (unit, estimate.Band, PassBand.Of(estimate), estimate.Window / 2.0);

    /// <param name="gains">The response at multiples of 1/window Hz.</param>
    /// <param name="window">The filter's length in seconds.</param>
    /// <param name="rate">The rate in Hz of its output.</param>
    /// <param name="taper">The factor on a tap, by its share of that length.</param>
    private Whitener(double[] gains, int window, int rate, Func<float, float> taper)
    {
        (this.window, this.rate, taps) = (window, rate, new float[window * rate]);
        int size = taps.Length;
        for (int k = 1; k < gains.Length; k++)
        {
            taps[k] = (float)(2 * gains[k] / size);
        }

        Fft.OfSize(size).Inverse(taps, new float[size]);
        for (int i = 0; i < size; i++)
        {
            taps[i] *= taper((float)i / size - 0.5f);
        }

        blockResponse = Response(WindowsPerBlock * size);
    }

    public Interval Range { get; private init; }

    /// <summary>The part of the band that the data have.</summary>
    public Interval Unfiltered { get; private init; }

    /// <summary>Whether the data lack some of the band, which makes this filter of no use.</summary>
    public bool IsFiltered => Unfiltered != Range;

    /// <summary>The unit of the strain that <see cref="Apply"/> takes.</summary>
    public double Unit { get; private init; }

    /// <summary>How many seconds the filter reaches to either side; for a known curve, all but its faint tails.</summary>
    public double Reach { get; private init; }

    /// <summary>The filter for a known noise curve, which must hold in the band, with a reach in seconds.</summary>
    public static Whitener For(INoiseCurve curve, double reach, FilterSettings settings)
    {
        var band = settings.Band;
        double least = new NoiseWeighting(curve, band).Unit;
        double PowerAt(double frequency) => Math.Max(curve.Psd(band.Clamp(frequency)), curve.Psd(curve.Range.Clamp(frequency)));
        double Gain(double frequency) => 1 - Math.Abs(frequency - band.Clamp(frequency)) / KnownShoulder is > 0 and var share
            ? Fades.Rise(share) * Math.Sqrt(least / PowerAt(frequency)) : 0;
        double[] gains = [.. Enumerable.Range(0, KnownWindow * settings.Rate / 2).Select(k => Gain((double)k / KnownWindow))];
        return new(gains, KnownWindow, settings.Rate, share => (float)Fades.Rise(4 * Math.Abs(share)))
        {
            Unit = Math.Sqrt(least),
            Range = band,
            Unfiltered = band,
            Reach = reach,
        };
    }

    public double Psd(double frequency) =>
        Math.Pow(Unit / blockResponse[(int)Math.Round(frequency * window * WindowsPerBlock)], 2);

    /// <summary>The weights that whiten a template in a transform of a size, which holds twice the reach at least.</summary>
    public SpectralBand BandOf(int size) => bands.GetOrAdd(size, _ =>
    {
        int finer = Math.Max(1, taps.Length / size);
        float[] response = Response(finer * size);
        return new(size, rate, Range, frequency => Math.Pow(response[finer * (int)Math.Round(frequency * size / rate)], 2));
    });

    /// <summary>Whitens strain to a spectral density of one, and lowers its rate, in blocks that overlap by a window.</summary>
    public float[] Apply(RawStrain strain)
    {
        int ratio = strain.Rate / rate, size = blockResponse.Length, margin = taps.Length / 2;
        float[] white = new float[strain.Samples.Length / ratio], re = new float[size * ratio], im = new float[size * ratio];
        for (int done = 0; done < white.Length; done += size - 2 * margin)
        {
            int start = (done - margin) * ratio;
            int from = Math.Max(0, start), to = Math.Min(strain.Samples.Length, start + re.Length);
            Array.Clear(re);
            Array.Clear(im);
            TensorPrimitives.ConvertTruncating<double, float>(strain.Samples[from..to], re.AsSpan(from - start));
            Fft.OfSize(re.Length).Forward(re, im);
            for (int k = 0; k < size; k++)
            {
                float gain = k < size / 2 ? 2 * blockResponse[k] / re.Length : 0;
                (re[k], im[k]) = (gain * re[k], gain * im[k]);
            }

            Fft.OfSize(size).Inverse(re.AsSpan(0, size), im.AsSpan(0, size));
            re.AsSpan(margin, Math.Min(size - 2 * margin, white.Length - done)).CopyTo(white.AsSpan(done));
        }

        return white;
    }

    /// <summary>
    /// Just beyond the band the response stays level, unless the noise rises there, as it does at calibration lines.
    /// </summary>
    private static double[] GainsFor(NoiseSpectrum noise) => [.. noise.Power.Select((power, k) =>
        k < noise.FirstBin - NoiseSpectrum.Shoulder ? 0
            : 1 / Math.Sqrt(Math.Max(power, noise.Power[Math.Clamp(k, noise.FirstBin, noise.LastBin)])))];

    private float[] Response(int size)
    {
        float[] response = new float[size];
        taps.AsSpan(..(taps.Length / 2)).CopyTo(response);
        taps.AsSpan((taps.Length / 2)..).CopyTo(response.AsSpan(size - taps.Length / 2));
        Fft.OfSize(size).Forward(response, new float[size]);
        return response;
    }
}
