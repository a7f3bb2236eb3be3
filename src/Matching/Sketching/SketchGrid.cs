using MathNet.Numerics.LinearAlgebra;

namespace Precession.Matching.Sketching;

/// <summary>The few frequencies at which signals are sketched, and a flat metric on their phases there.</summary>
internal sealed class SketchGrid
{
    public const int Size = 64;

    private const int PiecesPerCell = 32;

    /// <summary>Keeps every weight positive where the noise is infinite.</summary>
    private const double LeastPower = 1e-30;

    /// <summary>The powers of frequency in a phase: a constant and a time shift, then three post-Newtonian terms.</summary>
    private static readonly double[] Powers = [0, 1, -5.0 / 3, -2.0 / 3, 1.0 / 3];

    private static readonly ConditionalWeakTable<NoiseWeighting, SketchGrid> Latest = [];

    // Orthonormal under the weights.
    private readonly double[][] shapes;

    public SketchGrid(NoiseWeighting noise, double startFrequency)
    {
        Band = noise.Band with { Low = Math.Max(noise.Band.Low, startFrequency) };
        double low = Band.Low, step = Math.Log(noise.Band.High / low) / (Size * PiecesPerCell);
        double[] middles = [.. Enumerable.Range(0, Size * PiecesPerCell).Select(i => low * Math.Exp((i + 0.5) * step))];
        double[] power = [.. middles.Select(frequency => Math.Pow(frequency, -4.0 / 3) * noise.Weight(frequency) + LeastPower)];

        // Cells of equal power would be too wide at the band's edges, so they are equal in its square root.
        double perCell = power.Sum(Math.Sqrt) / Size, total = power.Sum(), sum = 0;
        for (int cell = 0, i = 0; cell < Size; cell++)
        {
            int first = i, most = power.Length - (Size - 1 - cell);
            do
            {
                sum += Math.Sqrt(power[i]);
                Weights[cell] += power[i] / total;
            }
            while (++i < most && sum < (cell + 1) * perCell);
            Frequencies[cell] = low * Math.Exp((first + i) * step / 2);
            Whitening[cell] = Math.Sqrt(Weights[cell]) * Math.Pow(Frequencies[cell], 7.0 / 6);
        }

        double mean = Average(Frequencies, [.. Frequencies.Select(_ => 1.0)]);
        Bandwidth = Math.Sqrt(Average(Frequencies, Frequencies) - mean * mean);
        var terms = Matrix<double>.Build.Dense(
            Size, Powers.Length, (k, j) => Math.Sqrt(Weights[k]) * Math.Pow(Frequencies[k], Powers[j]));
        shapes = [.. terms.QR().Q.EnumerateColumns()
            .Select(column => column.Select((x, k) => x / Math.Sqrt(Weights[k])).ToArray())];
    }

    /// <summary>The frequencies in Hz that both the inner product and the templates have.</summary>
    public Interval Band { get; }

    /// <summary>The middle of each cell, in Hz.</summary>
    public double[] Frequencies { get; } = new double[Size];

    /// <summary>The factors that make the sum over a spectrum's cells its inner product, up to a constant.</summary>
    public double[] Whitening { get; } = new double[Size];

    /// <summary>Each cell's share of a Newtonian inspiral's squared signal-to-noise ratio.</summary>
    public double[] Weights { get; } = new double[Size];

    /// <summary>The standard deviation of the frequency under the weights, in Hz.</summary>
    public double Bandwidth { get; }

    /// <summary>The grid for a noise curve and a start frequency in Hz. One fit after another asks for the same.</summary>
    public static SketchGrid Of(NoiseWeighting noise, double startFrequency)
    {
        if (!Latest.TryGetValue(noise, out var grid) || grid.Band.Low != Math.Max(noise.Band.Low, startFrequency))
        {
            Latest.AddOrUpdate(noise, grid = new(noise, startFrequency));
        }

        return grid;
    }

    /// <summary>
    /// Splits a spectrum's phase lag, 2πft − 2Φ, into a constant, a time in seconds, and coordinates of the rest. Without
    /// precession, the mismatch of two inspirals is half their squared distance in these.
    /// </summary>
    public (Vec3 Place, double Time) Locate(ReadOnlySpan<double> lags) => (
        new(Average(lags, shapes[2]), Average(lags, shapes[3]), Average(lags, shapes[4])),
        Average(lags, shapes[1]) / (Math.Tau * Average(Frequencies, shapes[1])));

    private double Average(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        double sum = 0;
        for (int k = 0; k < Size; k++)
        {
            sum += Weights[k] * a[k] * b[k];
        }

        return sum;
    }
}
