namespace Precession.Foundations.Spectra;

/// <summary>The bins of one transform that lie in a range of frequencies, with the weights that whiten them.</summary>
internal sealed class SpectralBand
{
    /// <summary>Bins wider than this many Hz average the noise curve, so that a narrow line counts as narrow.</summary>
    private const double Resolution = 2;

    private float[]? oneSampleLater;

    /// <param name="size">The number of time samples.</param>
    /// <param name="rate">The sample rate in Hz.</param>
    /// <param name="range">The frequencies in Hz, well below the sample rate. The bins at its edges count in part.</param>
    /// <param name="weight">1/S_n at a frequency within the range, in any fixed unit.</param>
    public SpectralBand(int size, double rate, Interval range, Func<double, double> weight)
    {
        (Fft, Rate) = (Fft.OfSize(size), rate);
        double spacing = rate / size;
        FirstBin = Math.Max(1, (int)Math.Round(range.Low / spacing));
        int count = range.Width > 0 ? Math.Max(0, (int)Math.Round(range.High / spacing) - FirstBin + 1) : 0;
        int pieces = (int)Math.Min(16, Math.Ceiling(spacing / Resolution));
        Weights = new float[PadToVectors(count)];
        for (int k = 0; k < count; k++)
        {
            double low = range.Clamp((FirstBin + k - 0.5) * spacing), high = range.Clamp((FirstBin + k + 0.5) * spacing);
            double piece = (high - low) / pieces, integral = 0;
            for (int i = 0; i < pieces; i++)
            {
                integral += weight(low + (i + 0.5) * piece) * piece;
            }

            Weights[k] = (float)(Math.Sqrt(4 * integral) / rate);
        }
    }

    private SpectralBand(SpectralBand like) =>
        (Fft, Rate, FirstBin, Weights) = (like.Fft, like.Rate, like.FirstBin, Array.ConvertAll(like.Weights, _ => 1f));

    public Fft Fft { get; }

    /// <summary>The sample rate in Hz.</summary>
    public double Rate { get; }

    public int FirstBin { get; }

    /// <summary>√(4 Δf / S_n) Δt for each bin, padded with zeros to whole vectors.</summary>
    public float[] Weights { get; }

    /// <summary>The same bins, each with a weight of one.</summary>
    public SpectralBand Unweighted => field ??= new(this);

    /// <summary>The factor by which a delay of one sample turns each bin.</summary>
    public ComplexRun OneSampleLater
    {
        get
        {
            float[] parts = oneSampleLater ??= Turns();
            return new(parts, parts.AsSpan(Weights.Length), 0, Weights.Length);
        }
    }

    public static int PadToVectors(int bins) => (bins + Fft.WidestVector - 1) / Fft.WidestVector * Fft.WidestVector;

    /// <summary>The real parts of <see cref="OneSampleLater"/>, and then the imaginary ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float[] Turns()
    {
        float[] parts = new float[2 * Weights.Length];
        for (int k = 0; k < Weights.Length; k += Vector<float>.Count)
        {
            var bins = Vector<float>.Indices + new Vector<float>(FirstBin + k);
            ComplexLanes.FromTurns(bins / -Fft.Size).Store(parts, parts.AsSpan(Weights.Length), k);
        }

        return parts;
    }
}
