namespace Precession;

/// <summary>
/// The signals of one binary at every orbital phase. If the two bodies are moved on along their orbit by an angle δ, while the
/// spins and the observer stay, each polarization becomes the real part of Σ exp(i m δ) h_m(t). The complex samples of h_m hold
/// only frequencies from 0 to the sample rate, and must be right up to half of it. Reuse one instance to avoid allocation.
/// </summary>
public sealed class PhaseHarmonics
{
    /// <summary>The zeros after each row, into which a vector store may spill.</summary>
    private const int Slack = 16;

    private const int RowsPerHarmonic = 4;

    private float[] samples = [];

    /// <summary>The order m of each harmonic.</summary>
    public IReadOnlyList<int> Orders { get; private set; } = [];

    /// <summary>The number of samples.</summary>
    public int Count { get; private set; }

    /// <summary>The time of the first sample in seconds after the peak, so usually negative.</summary>
    public double Start { get; private set; }

    /// <summary>The strain that a sample of 1 stands for, which keeps the samples within single precision.</summary>
    public double Unit { get; private set; }

    /// <summary>Starts on another signal, with all samples zero.</summary>
    public void Begin(IReadOnlyList<int> orders, int count, double start, double unit)
    {
        (Orders, Count, Start, Unit) = (orders, count, start, unit);
        int needed = checked(RowsPerHarmonic * orders.Count * (count + Slack));
        samples = samples.Length < needed ? new float[needed + needed / 4] : samples;
        Array.Clear(samples, 0, needed);
    }

    /// <summary>The real parts of one harmonic's h+ (polarization 0) or h× (1), and then 16 zeros.</summary>
    public Span<float> Real(int harmonic, int polarization) => Row(RowsPerHarmonic * harmonic + 2 * polarization);

    /// <summary>The imaginary parts that go with <see cref="Real"/>.</summary>
    public Span<float> Imaginary(int harmonic, int polarization) => Row(RowsPerHarmonic * harmonic + 2 * polarization + 1);

    private Span<float> Row(int row) => samples.AsSpan(row * (Count + Slack), Count + Slack);
}
