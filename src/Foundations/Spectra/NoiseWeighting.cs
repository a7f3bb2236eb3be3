namespace Precession.Foundations.Spectra;

/// <summary>A noise curve over a band, rescaled to suit single precision.</summary>
internal sealed class NoiseWeighting
{
    private const int Probes = 256;

    /// <summary>Detectors' least amplitude densities, in 1/√Hz. Their power densities are below 1e-34/Hz.</summary>
    private static readonly Interval AmplitudeLike = new(1e-26, 1e-17);

    private readonly INoiseCurve noise;

    public NoiseWeighting(INoiseCurve noise, Interval band)
    {
        if (!(band.Low > 0 && band.Width > 0 && noise.Range.Contains(band.Low) && noise.Range.Contains(band.High)))
        {
            throw new ArgumentOutOfRangeException(nameof(band), band, "The band must be positive and within the noise curve.");
        }

        (this.noise, Band) = (noise, band);
        double[] frequencies = new double[Probes], power = new double[Probes];
        double total = 0;
        for (int i = 0; i < Probes; i++)
        {
            // An inspiral's power per logarithmic interval of frequency goes as f^(−4/3).
            frequencies[i] = band.Low * Math.Pow(band.High / band.Low, (i + 0.5) / Probes);
            double psd = Psd(frequencies[i]);
            Unit = Math.Min(Unit, psd);
            power[i] = total += Math.Pow(frequencies[i], -4.0 / 3) / psd;
        }

        BulkFrequency = frequencies[Math.Max(0, Array.FindIndex(power, sum => sum >= 0.9 * total))];
    }

    public Interval Band { get; }

    /// <summary>The unit of S_n in 1/Hz: about its least value in the band.</summary>
    public double Unit { get; } = double.MaxValue;

    /// <summary>The frequency in Hz below which a Newtonian inspiral gathers 90% of its squared signal-to-noise ratio.</summary>
    public double BulkFrequency { get; }

    /// <exception cref="OptionException">The band leaves the noise curve. The error is placed at a key.</exception>
    public static void RequireBand(INoiseCurve noise, Interval band, string key)
    {
        var range = noise.Range;
        if (!range.Contains(band.Low) || !range.Contains(band.High))
        {
            throw new OptionException(key, $"the band, {band.Low} to {band.High} Hz, leaves the noise curve, which holds from "
                + $"{range.Low:G6} to {range.High:G6} Hz and is never extrapolated. Narrow the band.");
        }
    }

    /// <summary>Refuses a plugin that gives an amplitude for a power. An estimate from data may have any scale.</summary>
    /// <exception cref="OptionException">It does. The error is placed at a key.</exception>
    public static void RequirePower(INoiseCurve noise, Interval band, string key)
    {
        const int Looks = 16;
        var (low, high) = band;
        if (noise.GetType().IsDefined(typeof(NoiseCurveAttribute), inherit: false)
            && Enumerable.Range(0, Looks).Min(i => noise.Psd(low * Math.Pow(high / low, (i + 0.5) / Looks))) is var least
            && AmplitudeLike.Contains(least))
        {
            throw new OptionException(key, FormattableString.Invariant(
                $"the Psd of '{PluginAttribute.NameOf(noise)}' has values near {least:0e0}, so it gives an amplitude spectral ")
                + "density, not a power. Make it return the square.");
        }
    }

    /// <summary>1/S_n, in units of 1/<see cref="Unit"/>.</summary>
    public double Weight(double frequency) => Unit / Psd(frequency);

    private double Psd(double frequency)
    {
        double psd = noise.Psd(frequency);
        return psd > 0 ? psd : throw new ArithmeticException(
            $"The noise curve '{PluginAttribute.NameOf(noise)}' gave {psd} at {frequency:G6} Hz; it must be positive.");
    }
}
