using static Precession.Matching.Chirps.TwoBandGrid;

namespace Precession.Matching.Chirps;

/// <summary>
/// Samples an orbit's radiation at a rate too low for its last moments. It is cross-faded from an early part, slow enough for
/// that rate, to a late part that is sampled at a high rate and filtered down. It keeps its buffers, and serves one thread.
/// </summary>
internal sealed class TwoRateSampler
{
    /// <summary>The fade is over when the wave reaches this fraction of the low rate, well below the crossover.</summary>
    private const double FadeEnd = 0.21;

    /// <summary>It is also over this many total masses before a peak, which is sharp enough to reach any band.</summary>
    private const double MassesOfMerger = 15;

    /// <summary>A signal of fewer cycles is all late, because the click of its start counts in the high band too.</summary>
    private const double FewCycles = 10;

    /// <summary>For a filter of strain, the high rate is this many times the low one.</summary>
    private const int FilterRatio = 4;

    private static readonly float[] FadeOut = [.. FadeIn(1).Select(share => 1 - share)];

    [ThreadStatic]
    private static TwoRateSampler? ofThisThread;

    private float[] fadeIn = [];

    public static TwoRateSampler OfThisThread => ofThisThread ??= new();

    /// <summary>The whole signal at the low rate: a periodic row for each component, and a spare one.</summary>
    public AlignedBuffer Whole { get; } = new();

    /// <summary>The late part at the high rate, between two of the decimator's margins.</summary>
    public AlignedBuffer Late { get; } = new();

    /// <summary>The samples of the low rate, in Hz, that hold the late part.</summary>
    public static int LateLengthFor(Trajectory orbit, double rate) =>
        Fft.SizeFor(orbit.Duration * rate + 2 + Guard - LateStartAt(orbit, rate));

    /// <summary>Gives the weighted spectra of the first few components, in a band below 0.4 of its rate.</summary>
    public void Transform(Trajectory orbit, int components, SpectralBand band, BasisSpectra spectra)
    {
        var whole = new TimeGrid(band.Rate, 0, band.Fft.Size);
        Sample(orbit, components, whole, LateLengthFor(orbit, band.Rate), Decimator.OfRatio(FilterRatio));
        spectra.Resize(band.Weights.Length, components);
        spectra.Transform(Whole, 0, band, 0);
    }

    /// <summary>Fills the rows. Returns the sample at which the late part starts, and its end in seconds.</summary>
    /// <remarks>The grid and the late part's length are at the low rate. The decimator sets the high one.</remarks>
    public (int LateStart, double End) Sample(
        Trajectory orbit, int components, TimeGrid whole, int lateLength, Decimator decimator)
    {
        // Whatever lies above half the high rate is out of the band, and would only alias into it.
        double fineRate = whole.Rate * decimator.Ratio, end = orbit.TimeAt(fineRate / 2);
        int lateStart = LateStartAt(orbit, whole.Rate);
        SampleEarly(orbit, components, whole, count: lateStart + FadeLength);
        SampleLate(orbit, components, end, new(fineRate, lateStart * decimator.Ratio, lateLength * decimator.Ratio), decimator);
        decimator.Add(Late, (int)(end * whole.Rate) + 2 - lateStart, Whole, lateStart, components);
        return (lateStart, end);
    }

    private static float[] FadeIn(int ratio) =>
        [.. Enumerable.Range(0, FadeLength * ratio).Select(i => (float)Fades.Rise((double)i / (FadeLength * ratio)))];

    private static int LateStartAt(Trajectory orbit, double rate)
    {
        double merger = orbit.PeakTime - MassesOfMerger * orbit.Binary.TotalMass * Binary.SolarMassSeconds ?? orbit.Duration;
        double fadeEnd = CyclesUntilArrival(orbit) < FewCycles ? 0 : Math.Clamp(merger, 0, orbit.TimeAt(FadeEnd * rate));
        return (int)(fadeEnd * rate) - FadeLength;
    }

    private static double CyclesUntilArrival(Trajectory orbit)
    {
        var knots = orbit.Knots;
        int last = knots.Length - 1;
        while (knots[last].Time > orbit.Arrival)
        {
            last--;
        }

        return (knots[last].Phase - knots[0].Phase) / Math.PI;
    }

    private void SampleEarly(Trajectory orbit, int components, TimeGrid whole, int count)
    {
        int fading = Math.Min(count, FadeLength);
        Whole.Resize(components + 1, whole.Count);
        SourceSampler.Sample(orbit, orbit.Duration, whole with { Count = count }, Whole, 0, components);
        for (int i = 0; i < components; i++)
        {
            var tail = Whole[i][(count - fading)..count];
            TensorPrimitives.Multiply(tail, FadeOut.AsSpan(FadeLength - fading), tail);
            Whole[i][count..].Clear();
        }
    }

    private void SampleLate(Trajectory orbit, int components, double end, TimeGrid late, Decimator decimator)
    {
        int margin = decimator.Margin;
        fadeIn = fadeIn.Length == FadeLength * decimator.Ratio ? fadeIn : FadeIn(decimator.Ratio);
        Late.Resize(components + 1, late.Count + 2 * margin);
        SourceSampler.Sample(orbit, end, late with { Count = late.Count + margin }, Late, margin, components);
        for (int i = 0; i < components; i++)
        {
            var head = Late[i].Slice(margin, fadeIn.Length);
            TensorPrimitives.Multiply(head, fadeIn, head);
            Late[i][..margin].Clear();
        }
    }
}
