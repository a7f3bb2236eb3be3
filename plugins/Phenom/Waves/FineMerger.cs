namespace Precession.Phenom.Waves;

/// <summary>
/// The end of a harmonic that rises beyond what its rate can hold. Fading it out within the few cycles that are left would click,
/// by up to 4% of a light binary's signal. So the end is sampled faster, and filtered down.
/// </summary>
internal static class FineMerger
{
    /// <summary>The fine samples for each coarse one.</summary>
    public const int Ratio = 8;

    /// <summary>The coarse samples that the filter reaches to either side.</summary>
    public const int Reach = 8;

    /// <summary>The filter passes all up to half the coarse rate, and nothing from that rate on.</summary>
    private const double Passed = 0.5, Cutoff = 0.75;

    /// <summary>A sinc under the four-term window of Nuttall, IEEE Trans. ASSP 29, 84 (1981).</summary>
    private static readonly float[] Taps = [.. Enumerable.Range(-Reach * Ratio, 2 * Reach * Ratio).Select(offset =>
    {
        double time = (double)offset / Ratio, x = time / Reach;
        double window = 0.355768 + 0.487396 * double.CosPi(x) + 0.144232 * double.CosPi(2 * x) + 0.012604 * double.CosPi(3 * x);
        return (float)(window * (offset == 0 ? 2 * Cutoff : double.SinPi(2 * Cutoff * time) / (Math.PI * time)) / Ratio);
    })];

    [ThreadStatic]
    private static PhaseHarmonics? scratch;

    /// <summary>The first coarse sample to replace; nothing if the mode stays low enough, or has no room before that.</summary>
    public static int? FirstSample(Trajectory orbit, Mode mode, double rate)
    {
        double frequency = Passed * rate * 2 / mode.M;
        int first = (int)(Math.Min(orbit.TimeAt(frequency), orbit.Arrival) * rate) - Reach;
        return orbit.Reaches(frequency) && first >= Reach ? first : null;
    }

    /// <summary>Zeros for the fine samples of one harmonic, with the filter's reach on either side of some coarse ones.</summary>
    public static PhaseHarmonics Begin(int coarseSamples)
    {
        (scratch ??= new()).Begin([0], Ratio * (coarseSamples + 2 * Reach), start: 0, unit: 0);
        return scratch;
    }

    /// <summary>Replaces the samples of a harmonic from one on.</summary>
    public static void Decimate(PhaseHarmonics fine, PhaseHarmonics coarse, int harmonic, int first)
    {
        for (int polarization = 0; polarization < 2; polarization++)
        {
            Decimate(fine.Real(0, polarization), coarse.Real(harmonic, polarization)[first..coarse.Count]);
            Decimate(fine.Imaginary(0, polarization), coarse.Imaginary(harmonic, polarization)[first..coarse.Count]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Decimate(ReadOnlySpan<float> fine, Span<float> coarse)
    {
        for (int j = 0; j < coarse.Length; j++)
        {
            var sum = Vector<float>.Zero;
            for (int tap = 0; tap < Taps.Length; tap += Vector<float>.Count)
            {
                sum += new Vector<float>(Taps, tap) * new Vector<float>(fine[(Ratio * j + tap)..]);
            }

            coarse[j] = Vector.Sum(sum);
        }
    }
}
