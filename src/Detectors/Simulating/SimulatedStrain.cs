using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.Distributions;

namespace Precession.Detectors.Simulating;

/// <summary>
/// Gaussian noise in which any sample can be read at any time. Blocks with random spectra overlap by half under sine windows,
/// whose squares add up to one, so the sum is stationary. A block depends only on the seed, the detector and its number.
/// </summary>
internal sealed class SimulatedStrain : StrainSource
{
    private const int BlockSeconds = 16;

    /// <summary>The most power, against the least. A steeper wall would leak into the band, and holds no signal anyway.</summary>
    private const double DynamicRange = 1e6;

    private readonly long seed;
    private readonly Glitch[] glitches;
    private readonly INoiseCurve noise;
    private readonly Interval band;
    private readonly float[] amplitudes, window;
    private readonly double unit;

    [SetsRequiredMembers]
    public SimulatedStrain(SimulationOptions options, string detector, INoiseCurve noise, FilterSettings settings, long seed)
    {
        int rate = settings.Rate;
        (Name, Detector, Start, Rate, Length) = ("simulate", detector, options.Start, rate, (long)(options.Duration * rate));
        (this.seed, this.noise, band) = (seed, noise, settings.Band);
        glitches = [.. options.Glitches.Where(glitch => glitch.Detector == detector)];

        // Well below the band, and wherever the curve does not hold, the noise stays level.
        var known = new Interval(Math.Max(noise.Range.Low, 0.8 * band.Low), noise.Range.High);
        double least = new NoiseWeighting(noise, band).Unit;
        int size = BlockSeconds * rate;
        unit = Math.Sqrt(least / BlockSeconds);
        amplitudes = [.. Enumerable.Range(0, size / 2).Select(k =>
            (float)Math.Sqrt(Math.Min(DynamicRange, noise.Psd(known.Clamp((double)k / BlockSeconds)) / least)))];
        window = [.. Enumerable.Range(0, size).Select(i => float.SinPi((i + 0.5f) / size))];
    }

    /// <summary>Whether the Gaussian noise is left out, so that only the glitches remain.</summary>
    public bool IsSilent { get; init; }

    public override TimeSet FindUsable() => new([Span]);

    public override void Read(long first, Span<double> samples)
    {
        int size = window.Length, hop = size / 2;
        float[] re = new float[size], im = new float[size];
        samples.Clear();
        for (long block = first / hop - 1; !IsSilent && block * hop < first + samples.Length; block++)
        {
            Draw(block, re, im);
            int offset = (int)(block * hop - first);
            for (int i = Math.Max(0, -offset); i < Math.Min(size, samples.Length - offset); i++)
            {
                samples[offset + i] += unit * window[i] * re[i];
            }
        }

        foreach (var glitch in glitches)
        {
            glitch.AddTo(samples, TimeOf(first), Rate, noise, band);
        }
    }

    private void Draw(long block, float[] re, float[] im)
    {
        var random = new RandomStream(seed, FormattableString.Invariant($"noise:{Detector}:{block}"));
        Array.Clear(re);
        Array.Clear(im);
        for (int k = 1; k < amplitudes.Length; k++)
        {
            (re[k], im[k]) = ((float)Normal.Sample(random, 0, amplitudes[k]), (float)Normal.Sample(random, 0, amplitudes[k]));
        }

        Fft.OfSize(re.Length).Inverse(re, im);
    }
}
