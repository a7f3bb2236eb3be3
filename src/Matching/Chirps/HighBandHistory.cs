namespace Precession.Matching.Chirps;

/// <summary>When a sampled signal gathers the power that it has in the high band, for one low rate.</summary>
internal sealed class HighBandHistory
{
    // The share of the whole power, of both bands, that the high band has gathered by each of some evenly spaced times.
    private readonly double[] gathered;
    private readonly double start, step;

    /// <param name="spectrum">The signal's spectrum.</param>
    /// <param name="band">The bins of that spectrum's own FFT, with their weights.</param>
    /// <param name="rate">The low rate in Hz.</param>
    public HighBandHistory(ContinuousSpectrum spectrum, SpectralBand band, double rate)
    {
        int count = band.Weights.Length, size = Fft.SizeFor(count);
        double period = spectrum.Size / band.Rate, whole = double.Epsilon;
        float[] re = new float[size], im = new float[size];
        var bins = spectrum.Bins(band.FirstBin, count);
        for (int k = 0; k < count; k += Vector<float>.Count)
        {
            var whitened = new Vector<float>(band.Weights, k) * bins[k];
            whitened.Store(re, im, k);
            whole += Vector.Sum(whitened.Norm);
        }

        for (int k = 0; k < count && (band.FirstBin + k) / period < TwoBandGrid.CrossoverEnd * rate; k++)
        {
            float share = (float)Math.Sqrt(TwoBandGrid.HighShare((band.FirstBin + k) / period / rate));
            (re[k], im[k]) = (share * re[k], share * im[k]);
        }

        Fft.OfSize(size).Inverse(re, im);
        (start, step, gathered) = (spectrum.Centre - period / 2, period / size, new double[size]);
        double sum = 0, scale = 1 / (size * whole);
        for (int j = 0; j < size; j++)
        {
            int at = (j + size / 2) & (size - 1);
            gathered[j] = sum += scale * (re[at] * re[at] + im[at] * im[at]);
        }
    }

    /// <summary>The time in seconds before which the high band has a given share of the whole power.</summary>
    public double TimeWithShareBefore(double share)
    {
        int found = Array.BinarySearch(gathered, share);
        return start + step * (found < 0 ? ~found : found);
    }

    /// <summary>The time in seconds after which it has.</summary>
    public double TimeWithShareAfter(double share) => TimeWithShareBefore(gathered[^1] - share);

    /// <summary>The share of the whole power that the high band has outside some times in seconds.</summary>
    public double ShareOutside(Interval times) => Before(times.Low) + gathered[^1] - Before(times.High);

    private double Before(double time) => gathered[(int)Math.Clamp((time - start) / step, 0, gathered.Length - 1)];
}
