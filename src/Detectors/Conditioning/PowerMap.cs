namespace Precession.Detectors.Conditioning;

/// <summary>The periodograms of Welch's windows: the spectral density of strain in cells of time and frequency.</summary>
/// <param name="Starts">The GPS time at which each window starts, in order.</param>
/// <param name="Window">The length of a window in seconds. Bin k is at k/Window Hz.</param>
/// <param name="Powers">For each window, the density in each bin.</param>
/// <param name="Band">The frequencies in Hz that matter. The bins reach a <see cref="NoiseSpectrum.Shoulder"/> higher.</param>
internal sealed record PowerMap(double[] Starts, int Window, float[][] Powers, Interval Band)
{
    /// <summary>A frequency with fewer quiet windows than this is loud all the time, so that is its noise.</summary>
    private const int FewestQuiet = 3;

    public int Bins => Powers[0].Length;

    /// <summary>Maps high-passed strain, scaled to suit single precision.</summary>
    public static PowerMap Of(RawStrain strain, double[] starts, int window, Interval band)
    {
        int size = window * strain.Rate, bins = (int)(band.High * window) + NoiseSpectrum.Shoulder + 1;
        var periodogram = new Periodogram(size, strain.Rate);
        float[] samples = new float[size];
        float[] PowersFrom(double start)
        {
            int first = Math.Min(strain.IndexOf(start), strain.Samples.Length - size);
            TensorPrimitives.ConvertTruncating<double, float>(strain.Samples.Slice(first, size), samples);
            return periodogram.Of(samples)[..bins].ToArray();
        }

        return new(starts, window, Array.ConvertAll(starts, PowersFrom), band);
    }

    /// <summary>The noise, from the median of each frequency's cells that are not loud.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public NoiseSpectrum Median(LoudCells loud)
    {
        double[] medians = new double[Bins], biases = MediansOverMeans(Starts.Length);
        float[] cells = new float[Starts.Length];
        for (int bin = 0; bin < medians.Length; bin++)
        {
            int quiet = Gather(bin, loud, cells);
            int count = Odd(quiet >= FewestQuiet ? quiet : Gather(bin, without: null, cells));
            medians[bin] = ArrayStatistics.MedianInplace(cells[..count]) / biases[count];
        }

        int typical = Odd(Math.Max(FewestQuiet, (int)Math.Round(Starts.Length * (1 - loud.Share))));
        return new(medians, Window, Scatter: 1 / (biases[typical] * Math.Sqrt(typical)), Band);
    }

    private static int Odd(int count) => count % 2 == 1 ? count : count - 1;

    /// <summary>For each odd count, the expected median of so many exponential variates of mean one. It tends to ln 2.</summary>
    private static double[] MediansOverMeans(int most)
    {
        double[] sums = new double[most + 1];
        for (int count = 1; count <= most; count++)
        {
            sums[count] = sums[count - 1] + (count % 2 == 1 ? 1.0 : -1.0) / count;
        }

        return sums;
    }

    /// <summary>Copies the cells of one frequency, and returns their number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Gather(int bin, LoudCells? without, float[] cells)
    {
        int count = 0;
        for (int window = 0; window < Powers.Length; window++)
        {
            if (without is null || !without.Holds(window, bin))
            {
                cells[count++] = Powers[window][bin];
            }
        }

        return count;
    }
}
