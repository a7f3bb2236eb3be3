using MathNet.Numerics.Distributions;

namespace Precession.Detectors.Conditioning;

/// <summary>
/// The cells of a <see cref="PowerMap"/> that hold a signal or a glitch. Estimates of the noise leave them out, or a loud signal
/// would be taken for noise and so lower its own SNR. A long one is a thin track, so whole windows need not go.
/// </summary>
internal sealed class LoudCells(PowerMap map)
{
    /// <summary>
    /// Cells are compared with the median of a tile of this many seconds and Hz. A chirp crosses only a small part of a tile,
    /// while noise that has risen fills it, and so is not loud.
    /// </summary>
    private const int TileSeconds = 16, TileHertz = 16;

    /// <summary>The chance that Gaussian noise makes one run of bins loud.</summary>
    private const double Chance = 1e-5;

    /// <summary>A window in which the loud cells hold this SNR² is part of <see cref="Bursts"/>.</summary>
    private const double BurstPower = 100;

    /// <summary>
    /// The runs of bins that are tried, from a slow chirp's to a merger's, and the mean that makes each loud. A wider run would
    /// be loud at less than twice the noise, which real noise reaches.
    /// </summary>
    private static readonly (int Bins, float Mean)[] Runs = [.. ((int[])[3, 8, 20, 50]).Select(bins => (bins, LoudMean(bins)))];

    private readonly bool[]?[] loud = new bool[map.Starts.Length][];
    private readonly double[] squaredSnrs = new double[map.Starts.Length];

    /// <summary>The share of all cells that are loud.</summary>
    public double Share { get; private set; }

    /// <summary>The times of the windows that hold something very loud.</summary>
    public TimeSet Bursts =>
        new(map.Starts.Where((_, i) => squaredSnrs[i] >= BurstPower).Select(start => new Interval(start, start + map.Window)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int window, int bin) => loud[window] is { } bins && bins[bin];

    /// <summary>The frequencies in Hz that are loud in any window that holds a GPS time.</summary>
    public IEnumerable<double> FrequenciesAt(double time)
    {
        int found = Array.BinarySearch(map.Starts, time);
        for (int window = found < 0 ? ~found - 1 : found; window >= 0 && map.Starts[window] + map.Window > time; window--)
        {
            for (int bin = 0; loud[window] is { } bins && (bin = Array.IndexOf(bins, true, bin)) >= 0; bin++)
            {
                yield return (double)bin / map.Window;
            }
        }
    }

    /// <summary>Adds the cells that stand out from an estimate of the noise, and from their tile.</summary>
    public void Find(NoiseSpectrum noise)
    {
        int first = noise.FirstBin, count = noise.LastBin + 1 - first;
        float[] expected = Array.ConvertAll(noise.Power[first..(first + count)], power => (float)Math.Max(power, float.Epsilon));
        foreach (var (from, to) in Pieces(map.Starts.Length, 2 * TileSeconds / map.Window))
        {
            float[][] ratios = [.. map.Powers[from..to].Select(powers => powers[first..(first + count)])];
            Array.ForEach(ratios, row => TensorPrimitives.Divide(row, expected, row));
            foreach (var bins in Pieces(count, TileHertz * map.Window))
            {
                DivideByLevel(ratios, bins, isQuiet: (row, bin) => !Holds(from + row, first + bin));
            }

            for (int window = from; window < to; window++)
            {
                Mark(window, first, ratios[window - from]);
            }
        }
    }

    /// <summary>The mean of some bins that noise of mean one exceeds by <see cref="Chance"/>.</summary>
    private static float LoudMean(int bins)
    {
        double independent = bins / Periodogram.HannCorrelation;
        return (float)Gamma.InvCDF(shape: independent, rate: independent, 1 - Chance);
    }

    /// <summary>Cuts a number of things into equal pieces of at least a size, or into one.</summary>
    private static IEnumerable<(int From, int To)> Pieces(int count, int size)
    {
        int pieces = Math.Max(1, count / size);
        return Enumerable.Range(0, pieces).Select(piece => (piece * count / pieces, (piece + 1) * count / pieces));
    }

    /// <summary>Where a tile's noise has risen above the estimate, brings its mean back to one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void DivideByLevel(float[][] rows, (int From, int To) bins, Func<int, int, bool> isQuiet)
    {
        List<float> quiet = new(rows.Length * (bins.To - bins.From));
        for (int row = 0; row < rows.Length; row++)
        {
            // Neighbouring bins are alike, so every other one tells nearly as much.
            for (int bin = bins.From; bin < bins.To; bin += 2)
            {
                if (isQuiet(row, bin))
                {
                    quiet.Add(rows[row][bin]);
                }
            }
        }

        float level = quiet.Count == 0 ? 1 : Math.Max(1, ArrayStatistics.MedianInplace([.. quiet]) / MathF.Log(2));
        foreach (float[] row in rows)
        {
            TensorPrimitives.Divide(row.AsSpan(bins.From..bins.To), level, row.AsSpan(bins.From..bins.To));
        }
    }

    /// <summary>Marks the loud runs of one window, the narrowest first. What is marked no longer counts in a wider run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Mark(int window, int firstBin, float[] ratios)
    {
        foreach (var (width, mean) in Runs)
        {
            double sum = 0;
            for (int end = 0; end < ratios.Length; end++)
            {
                sum += ratios[end] - (end >= width ? ratios[end - width] : 0);
                for (int bin = end; sum > mean * width && bin > end - width && bin >= 0; bin--)
                {
                    Add(window, firstBin + bin, ratios[bin]);
                }
            }

            for (int bin = 0; loud[window] is { } bins && bin < ratios.Length; bin++)
            {
                ratios[bin] = bins[firstBin + bin] ? 1 : ratios[bin];
            }
        }
    }

    private void Add(int window, int bin, float ratio)
    {
        bool[] bins = loud[window] ??= new bool[map.Bins];
        if (!bins[bin])
        {
            // A cell has two degrees of freedom, and each adds one to SNR² in noise.
            (bins[bin], squaredSnrs[window]) = (true, squaredSnrs[window] + 2 * (ratio - 1));
            Share += 1.0 / map.Bins / loud.Length;
        }
    }
}
