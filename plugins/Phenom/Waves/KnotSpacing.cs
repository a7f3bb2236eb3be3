namespace Precession.Phenom.Waves;

/// <summary>
/// How far apart knots may be for Hermite interpolation, given the error allowed in the phase in radians. Everything changes on
/// the scale of the time from the peak, so a step is a share of that.
/// </summary>
internal static class KnotSpacing
{
    /// <summary>The time scale of the peak itself, in total masses.</summary>
    private const double PeakScale = 10;

    /// <summary>An inspiral's phase left goes as τ^(5/8), so Hermite's error is this times (Δτ/τ)⁶ times that phase.</summary>
    private const double Remainder = 2.4e-4;

    /// <summary>Near the peak, the frequency bends as much as that of an inspiral with this many radians left.</summary>
    private const double PhaseOfPeak = 25;

    /// <summary>In the ringdown a step may turn the frame by this many radians for each unit of the share.</summary>
    private const double TurnPerShare = 3;

    /// <summary>The longest step from a time, with an orbital phase left until the peak. Its middle sets the scale.</summary>
    public static double BeforePeak(double time, double phaseLeft, double tolerance)
    {
        double share = Share(phaseLeft, tolerance);
        return share / (1 + share / 2) * (PeakScale - time);
    }

    /// <summary>The longest step from a time in the ringdown, where the frame turns at a rate.</summary>
    public static double AfterPeak(double time, double turning, double tolerance) =>
        Share(0, tolerance) * Math.Min(PeakScale + time, TurnPerShare / Math.Abs(turning));

    private static double Share(double phaseLeft, double tolerance) =>
        MathF.Pow((float)(tolerance / (Remainder * (phaseLeft + PhaseOfPeak))), 1f / 6);
}
