using System.Collections.Concurrent;

namespace Precession.Detectors.Conditioning;

/// <summary>
/// A filter with the response 1/√S_n in the band. It is cut to the length of Welch's window, so an edge of the data spoils
/// only half a window. As a noise curve, it is the one for which this filter is the best.
/// </summary>
internal sealed class Whitener : INoiseCurve
{
    /// <summary>The length of one transform of <see cref="Apply"/>, in windows.</summary>
    private const int WindowsPerBlock = 8;

    private readonly ConcurrentDictionary<int, SpectralBand> bands = [];
    private readonly float[] taps, blockResponse;
    private readonly int window, rate;

    /// <param name="estimate">The noise of strain divided by the unit.</param>
    /// <param name="unit">The unit of strain.</param>
    /// <param name="rate">The rate in Hz of the filter's output.</param>
    public Whitener(NoiseSpectrum estimate, double unit, int rate)
        : this(estimate.Smoothed(), unit, rate, PassBand.Of(estimate))
    {
    }

    private Whitener(NoiseSpectrum noise, double unit, int rate, Interval unfiltered)
    {
        (window, this.rate, Unit, Range, Unfiltered) = (noise.Window, rate, unit, noise.Band, unfiltered);
        double[] psd = noise.Power;
        int size = window * rate, first = noise.FirstBin;
        taps = new float[size];

        // Just beyond the band the response stays level, unless the noise rises there, as it does at calibration lines.
        for (int k = Math.Max(1, first - NoiseSpectrum.Shoulder); k < psd.Length; k++)
        {
            taps[k] = (float)(2 / Math.Sqrt(Math.Max(psd[k], psd[Math.Clamp(k, first, noise.LastBin)])) / size);
        }

        Fft.OfSize(size).Inverse(taps, new float[size]);
        for (int i = 0; i < size; i++)
        {
            taps[i] *= Fades.Hann((float)i / size - 0.5f);
        }

        blockResponse = Response(WindowsPerBlock * size);
    }

    public Interval Range { get; }

    /// <summary>The part of the band that the data have.</summary>
    public Interval Unfiltered { get; }

    /// <summary>Whether the data lack some of the band, which makes this filter of no use.</summary>
    public bool IsFiltered => Unfiltered != Range;

    /// <summary>The unit of the strain that <see cref="Apply"/> takes.</summary>
    public double Unit { get; }

    /// <summary>How many seconds the filter reaches to either side.</summary>
    public double Reach => window / 2.0;

    /// <summary>The filter for a known noise curve, with a length in seconds. The curve must hold in the band.</summary>
    public static Whitener For(INoiseCurve curve, int window, FilterSettings settings)
    {
        double least = new NoiseWeighting(curve, settings.Band).Unit;
        double[] power = [.. Enumerable.Range(0, (int)(settings.Band.High * window) + NoiseSpectrum.Shoulder + 1)
            .Select(k => curve.Psd(settings.Band.Clamp((double)k / window)) / least)];
        return new(new(power, window, Scatter: 0, settings.Band), Math.Sqrt(least), settings.Rate, settings.Band);
    }

    public double Psd(double frequency) =>
        Math.Pow(Unit / blockResponse[(int)Math.Round(frequency * window * WindowsPerBlock)], 2);

    /// <summary>The weights that whiten a template in a transform of a size, which is at least that of the filter.</summary>
    public SpectralBand BandOf(int size) => bands.GetOrAdd(size, _ =>
    {
        float[] response = Response(size);
        return new(size, rate, Range, frequency => Math.Pow(response[(int)Math.Round(frequency * size / rate)], 2));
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

    private float[] Response(int size)
    {
        float[] response = new float[size];
        taps.AsSpan(..(taps.Length / 2)).CopyTo(response);
        taps.AsSpan((taps.Length / 2)..).CopyTo(response.AsSpan(size - taps.Length / 2));
        Fft.OfSize(size).Forward(response, new float[size]);
        return response;
    }
}
