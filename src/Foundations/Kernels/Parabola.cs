namespace Precession.Foundations.Kernels;

/// <summary>The height of a maximum, and its time.</summary>
internal readonly record struct Peak(double Overlap, double Time)
{
    public static Peak Higher(Peak a, Peak b) => b.Overlap > a.Overlap ? b : a;
}

/// <summary>Finds a peak between its samples.</summary>
internal static class Parabola
{
    /// <summary>The top of the parabola through three values a step apart, and its offset from the middle one in steps.</summary>
    /// <remarks>The offset is at most <c>reach</c> to either side.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Height, double Offset) Top(double before, double here, double after, double reach = 1)
    {
        double fall = 2 * here - before - after, slope = (after - before) / 2;
        double offset = reach * fall > Math.Abs(slope) ? slope / fall : reach * Math.Sign(slope);
        return (here + offset * (slope - fall * offset / 2), offset);
    }
}
