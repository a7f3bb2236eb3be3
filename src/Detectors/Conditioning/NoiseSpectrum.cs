namespace Precession.Detectors.Conditioning;

/// <summary>An estimate of the one-sided power spectral density at multiples of 1/window Hz, through a band.</summary>
/// <param name="Power">The estimate, from 0 Hz to a <see cref="Shoulder"/> above the band.</param>
/// <param name="Window">The length in seconds of each window that went into it.</param>
/// <param name="Scatter">The relative error of one bin.</param>
/// <param name="Band">The frequencies in Hz at which it holds.</param>
internal sealed record NoiseSpectrum(double[] Power, int Window, double Scatter, Interval Band)
{
    /// <summary>Whitening passes this many bins beyond the band, so cutting its filter short spares the band's edges.</summary>
    public const int Shoulder = 3;

    /// <summary>Smoothing takes in this share of the frequency to either side, and at least a few bins.</summary>
    private const double SmoothingShare = 0.04;

    private const int FewestNeighbours = 4;

    /// <summary>A bin this many errors above its neighbours is a spectral line.</summary>
    private const double LineHeight = 4;

    /// <summary>A bin this far below its neighbours was notched out. Whitening would otherwise put all weight there.</summary>
    private const double NotchDepth = 0.1;

    public int FirstBin => (int)Math.Ceiling(Band.Low * Window);

    public int LastBin => (int)(Band.High * Window);

    /// <summary>A quantile of the bins within a share of a frequency in Hz.</summary>
    public double Quantile(double frequency, double share, double quantile)
    {
        int first = Math.Clamp((int)(frequency * (1 - share) * Window), FirstBin, LastBin);
        int last = Math.Clamp((int)Math.Ceiling(frequency * (1 + share) * Window), first, LastBin);
        return ArrayStatistics.QuantileInplace(Power[first..(last + 1)], quantile);
    }

    /// <summary>
    /// The estimate, averaged over neighbouring bins except at spectral lines. A filter loses about Scatter² of its SNR² to the
    /// errors of single bins, which is a tenth with 20 s of data.
    /// </summary>
    public NoiseSpectrum Smoothed()
    {
        double[] typical = new double[Power.Length], smooth = [.. Power];
        for (int k = FirstBin; k <= LastBin; k++)
        {
            typical[k] = ArrayStatistics.MedianInplace(Power[Neighbourhood(k)]);
        }

        bool IsLine(int k) => Power[k] > (1 + LineHeight * Scatter) * typical[k];
        double Continuum(int k) => IsLine(k) || Power[k] < NotchDepth * typical[k] ? typical[k] : Power[k];

        double[] continuum = [.. Enumerable.Range(0, Power.Length).Select(Continuum)];
        for (int k = FirstBin; k <= LastBin; k++)
        {
            // On a steep slope the mean runs high, and the median is the better guide.
            double mean = Math.Min(ArrayStatistics.Mean(continuum[Neighbourhood(k)]), (1 + Scatter) * typical[k]);
            smooth[k] = IsLine(k) ? Power[k] : mean;
        }

        return this with { Power = smooth };
    }

    /// <summary>The bins around one, as many on either side, so that a slope does not shift their median.</summary>
    private Range Neighbourhood(int bin)
    {
        int room = Math.Min(bin - FirstBin, LastBin - bin);
        int reach = Math.Min(room, Math.Max(FewestNeighbours, (int)(SmoothingShare * bin)));
        return (bin - reach)..(bin + reach + 1);
    }
}
