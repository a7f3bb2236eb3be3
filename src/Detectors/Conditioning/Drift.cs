namespace Precession.Detectors.Conditioning;

/// <summary>
/// How the variance of the filter's output wanders within a segment, as the noise departs from its estimate. Left alone, a tenth
/// more variance triples the rate of triggers at SNR 5 (Zackay et al., arXiv:1908.05644).
/// </summary>
internal sealed class Drift
{
    /// <summary>The variance is sampled in windows of half a second that overlap by half.</summary>
    private const double Step = 0.25;

    /// <summary>The windows to either side that are averaged. Fewer would follow the noise faster, with a larger error.</summary>
    private const int Reach = 32;

    /// <summary>A window this many errors above those around it holds a signal or a glitch, and is left out.</summary>
    private const double Outlier = 3.5;

    /// <summary>A departure of fewer errors than this is taken for chance, so that steady noise stays as it is.</summary>
    private const double Significant = 2;

    /// <summary>A loud frequency leaks into this many bins on either side.</summary>
    private const int Leakage = 3;

    /// <summary>A window is left out if less than this share of its weight is at frequencies that are not loud.</summary>
    private const double LeastWeight = 0.3;

    private readonly double start;
    private readonly float[] gains;

    private Drift(double start, float[] gains) => (this.start, this.gains) = (start, gains);

    public static Drift None { get; } = new(0, [1, 1]);

    /// <summary>Measures the variance of an inspiral's filter, which weighs each frequency by f^(−7/3) / S_n.</summary>
    /// <param name="white">The strain.</param>
    /// <param name="good">The times at which it is neither spoilt nor gated.</param>
    /// <param name="noise">The noise with which it was whitened.</param>
    /// <param name="loud">What is no noise, if that is known.</param>
    public static Drift Measure(WhiteSamples white, TimeSet good, INoiseCurve noise, LoudCells? loud)
    {
        int size = (int)(2 * Step * white.Rate), count = 2 + 2 * white.Samples.Length / size;
        double[] weights = [.. Enumerable.Range(0, size / 2).Select(k => k / (2 * Step))
            .Select(frequency => noise.Range.Contains(frequency) ? Math.Pow(frequency, -7.0 / 3) / noise.Psd(frequency) : 0)];
        double total = weights.Sum();
        weights = [.. weights.Select(weight => weight / total)];
        double scatter = Math.Sqrt(Periodogram.HannCorrelation * weights.Sum(weight => weight * weight));

        var windows = new Periodogram(size, white.Rate);
        double[] variances = new double[count];
        for (int i = 0; i < count; i++)
        {
            double middle = white.Start + i * Step;
            variances[i] = !good.Covers(new(middle - Step, middle + Step)) ? double.NaN : Weigh(
                windows.Of(white.Samples.AsSpan((i - 1) * size / 2, size)), Without(loud?.FrequenciesAt(middle) ?? [], weights));
        }

        ReadOnlySpan<double> Around(int first, int last) =>
            variances.AsSpan(Math.Max(0, first - Reach)..Math.Min(count, last + Reach + 1));
        float GainOver(int first, int last) => (float)(1 / Math.Sqrt(Smooth(Around(first, last), scatter)));
        int WindowAt(double time) => Math.Clamp((int)((time - white.Start) / Step), 0, count - 1);

        // A gain that changed while a very loud signal passes would distort it, and so raise its χ².
        float[] gains = [.. Enumerable.Range(0, count).Select(i => GainOver(i, i))];
        foreach (var burst in loud?.Bursts.Stretches ?? [])
        {
            int first = WindowAt(burst.Low), last = WindowAt(burst.High);
            gains.AsSpan(first..(last + 1)).Fill(GainOver(first, last));
        }

        return new(white.Start, gains);
    }

    /// <summary>The factor that brings the variance back to one at a GPS time.</summary>
    public float GainAt(double time)
    {
        double position = Math.Clamp((time - start) / Step, 0, gains.Length - 1);
        int before = Math.Min((int)position, gains.Length - 2);
        return float.Lerp(gains[before], gains[before + 1], (float)(position - before));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Apply(WhiteSamples white)
    {
        for (int i = 0; i < white.Samples.Length; i++)
        {
            white.Samples[i] *= GainAt(white.TimeOf(i));
        }
    }

    /// <summary>The weights, with 0 for the bins that some frequencies in Hz reach.</summary>
    private static double[] Without(IEnumerable<double> frequencies, double[] weights)
    {
        double[]? kept = null;
        foreach (double frequency in frequencies)
        {
            int bin = (int)Math.Round(frequency * 2 * Step);
            (kept ??= [.. weights]).AsSpan(Math.Max(0, bin - Leakage)..Math.Min(weights.Length, bin + Leakage + 1)).Clear();
        }

        return kept ?? weights;
    }

    /// <summary>The weighted mean of a window's power; NaN if too little weight is left.</summary>
    private static double Weigh(ReadOnlySpan<float> power, double[] weights)
    {
        double sum = 0, total = 0;
        for (int k = 0; k < weights.Length; k++)
        {
            (sum, total) = (sum + weights[k] * power[k], total + weights[k]);
        }

        return total >= LeastWeight ? sum / total : double.NaN;
    }

    /// <summary>The mean of some windows without their outliers, drawn towards one by as much as its error allows.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Smooth(ReadOnlySpan<double> windows, double scatter)
    {
        // Sorting puts the unknown windows, which are NaN, first.
        Span<double> sorted = stackalloc double[windows.Length];
        windows.CopyTo(sorted);
        sorted.Sort();
        var known = sorted[CountUpTo(0, sorted)..];
        if (known.IsEmpty)
        {
            return 1;
        }

        double median = (known[(known.Length - 1) / 2] + known[known.Length / 2]) / 2;
        var kept = known[..CountUpTo(median * (1 + Outlier * scatter), known)];
        double mean = TensorPrimitives.Average<double>(kept), departure = mean - 1;
        double chance = Significant * scatter * mean / Math.Sqrt(kept.Length);
        return Math.Abs(departure) <= chance ? 1 : mean - chance * chance / departure;
    }

    private static int CountUpTo(double limit, ReadOnlySpan<double> sorted)
    {
        int count = 0;
        while (count < sorted.Length && !(sorted[count] > limit))
        {
            count++;
        }

        return count;
    }
}
