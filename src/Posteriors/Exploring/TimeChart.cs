namespace Precession.Posteriors.Exploring;

/// <summary>
/// The merger's time as a coordinate that is stretched where the loudest detector hears the binary, so that the posterior is
/// nearly flat in it. It is the workspace of one thread.
/// </summary>
internal sealed class TimeChart(EventData data)
{
    /// <summary>
    /// The likelihood is stood in for by (1 + Δ/4)⁻⁴, where Δ is the drop of its logarithm. That has long tails.
    /// </summary>
    private const double Tail = 4;

    /// <summary>The least weight of a cell, which keeps the sums of the faintest apart in double precision.</summary>
    private const double Floor = 1e-7;

    private const int MostCellsPerSample = 32;

    /// <summary>Before each cell, the sum of the weights.</summary>
    private double[] sums = [];

    private double start, cellsPerSecond;
    private int cells;

    /// <summary>The detector that hears the binary best.</summary>
    public int Detector { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Set(FastLikelihood likelihood)
    {
        Detector = Enumerable.Range(0, data.Strains.Length)
            .MaxBy(each => TensorPrimitives.Max<double>(likelihood.Loudness(each).Values));
        var (values, first) = likelihood.Loudness(Detector);
        int peak = 1 + TensorPrimitives.IndexOfMax<double>(values.AsSpan(1..^1));
        var (slope, curvature) = Parabola(values, peak);
        double top = values[peak] + (curvature < 0 && Math.Abs(slope) <= -curvature ? slope * slope / (-2 * curvature) : 0);

        // A cell is no wider than the peak's standard deviation.
        int parts = Math.Clamp((int)Math.Ceiling(Math.Sqrt(Math.Abs(curvature))), 1, MostCellsPerSample);
        (start, cellsPerSecond, cells) = (first + 0.5 / data.Rate, (double)parts * data.Rate, parts * (values.Length - 2));
        sums = sums.Length > cells ? sums : new double[cells + 1];
        for (int sample = 1, cell = 0; sample < values.Length - 1; sample++)
        {
            (slope, curvature) = Parabola(values, sample);
            for (int part = 0; part < parts; part++, cell++)
            {
                double x = (part + 0.5) / parts - 0.5, drop = top - values[sample] - x * (slope + x * curvature / 2);
                double root = 1 + Math.Max(0, drop) / Tail, square = root * root;
                sums[cell + 1] = sums[cell] + Floor + 1 / (square * square);
            }
        }
    }

    /// <summary>The time at the Earth's centre, for a wave that reaches that detector after a delay in seconds.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Charted<double> At(double coordinate, double delay)
    {
        double from = SumBefore(delay - data.Window), total = SumBefore(delay + data.Window) - from;
        double sum = from + coordinate * total;
        int cell = 0;
        for (int left = cells; left > 1; left -= left / 2)
        {
            cell = sums[cell + left / 2] <= sum ? cell + left / 2 : cell;
        }

        double weight = sums[cell + 1] - sums[cell], time = start + (cell + (sum - sums[cell]) / weight) / cellsPerSecond - delay;
        return new(Math.Clamp(time, -data.Window, data.Window), total / (weight * cellsPerSecond * 2 * data.Window));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (double Slope, double Curvature) Parabola(double[] values, int at) =>
        ((values[at + 1] - values[at - 1]) / 2, values[at + 1] - 2 * values[at] + values[at - 1]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double SumBefore(double time)
    {
        double position = (time - start) * cellsPerSecond;
        return double.Lerp(sums[(int)position], sums[(int)position + 1], position - (int)position);
    }
}
