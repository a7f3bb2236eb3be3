using System.Numerics;

namespace Precession.Detectors.Sources;

/// <summary>How data are filtered. All is in Hz.</summary>
/// <param name="Rate">The sample rate.</param>
/// <param name="Band">The band, which lies well below half the rate.</param>
/// <param name="SignalStart">The frequency at which the signals start, which may lie within the band.</param>
internal sealed record FilterSettings(int Rate, Interval Band, double SignalStart = 0)
{
    /// <summary>Hz. A narrower band holds too little of any signal.</summary>
    private const double NarrowestBand = 16;

    /// <summary>The band ends at this share of the rate, which leaves room to interpolate the filter's output.</summary>
    private const double HighestShare = 0.4;

    /// <summary>The settings for as much of a band as a rate allows.</summary>
    /// <exception cref="OptionException">The rate is not a power of two, or leaves no band.</exception>
    public static FilterSettings Of(int rate, Interval wanted, double signalStart = 0)
    {
        RequirePowerOfTwo(rate);
        var band = wanted with { High = Math.Min(wanted.High, HighestShare * rate) };
        var settings = new FilterSettings(rate, band, signalStart);
        return settings.IsWideEnough(band) ? settings : throw new OptionException(
            band.High < wanted.High ? "sample-rate" : "band.high", $"the band ends at {band.High} Hz, "
            + $"which leaves less than {NarrowestBand} Hz of the signals. Raise this, or start at a lower frequency.");
    }

    /// <exception cref="OptionException">The rate is not a power of two.</exception>
    public static void RequirePowerOfTwo(int rate)
    {
        if (!BitOperations.IsPow2(rate))
        {
            throw new OptionException("sample-rate", $"{rate} Hz is not a power of two. Use one such as 1024, 2048 or 4096.");
        }
    }

    public bool IsWideEnough(Interval band) => band.High - Math.Max(band.Low, SignalStart) >= NarrowestBand;
}
