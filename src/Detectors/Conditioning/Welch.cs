namespace Precession.Detectors.Conditioning;

/// <summary>
/// Welch's estimate of the noise, with the median in place of the mean (Allen et al., gr-qc/0509116). Even a median rises with
/// each window that holds a signal or a glitch, by 5% for one in thirty, so the <see cref="LoudCells"/> are left out.
/// </summary>
internal static class Welch
{
    /// <summary>The length of a window in seconds. Long ones resolve spectral lines, and many give a steady estimate.</summary>
    public const int LongestWindow = 4;

    /// <summary>The fewest windows that will do, of 4, 2 or 1 s. A long one also spoils more at each edge of the data.</summary>
    private const int FewestLong = 24, FewestMedium = 16, FewestShort = 7;

    /// <summary>Loud cells are looked for again while the last look found more than this share of all cells.</summary>
    private const double TellingShare = 0.01;

    /// <summary>The window in seconds that suits some stretches of data; 0 if they are too short for any.</summary>
    public static int WindowFor(TimeSet times) =>
        Starts(times, LongestWindow).Count() >= FewestLong ? LongestWindow
        : Starts(times, 2).Count() >= FewestMedium ? 2
        : Starts(times, 1).Count() >= FewestShort ? 1 : 0;

    /// <summary>The noise in a band, from the windows that <see cref="WindowFor"/> chooses, and what was left out.</summary>
    /// <remarks>The strain must be high-passed, and scaled to suit single precision. The band is in Hz.</remarks>
    public static (NoiseSpectrum Noise, LoudCells Loud) Estimate(RawStrain strain, TimeSet times, Interval band)
    {
        int window = WindowFor(times);
        var map = PowerMap.Of(strain, [.. Starts(times, window)], window, band);
        var loud = new LoudCells(map);
        var noise = map.Median(loud);

        // Many loud cells raise the first estimate, which then hides fainter ones.
        for (double before = double.NegativeInfinity; loud.Share - before > TellingShare; noise = map.Median(loud))
        {
            before = loud.Share;
            loud.Find(noise.Smoothed());
        }

        return (noise, loud);
    }

    private static IEnumerable<double> Starts(TimeSet times, int window) => times.Stretches.SelectMany(stretch =>
        Enumerable.Range(0, Math.Max(0, (int)(2 * stretch.Width / window) - 1)).Select(i => stretch.Low + i * window / 2.0));
}
