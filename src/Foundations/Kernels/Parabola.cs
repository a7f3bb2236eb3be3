namespace Precession.Foundations.Kernels;

/// <summary>Finds a peak between its samples.</summary>
internal static class Parabola
{
    /// <summary>The top of the parabola through three values a step apart, or the nearest point within one step.</summary>
    public static Peak Vertex(double before, double here, double after, double at, double step)
    {
        double fall = 2 * here - before - after, slope = (after - before) / 2;
        double offset = fall > Math.Abs(slope) ? slope / fall : Math.Sign(slope);
        return new(here + offset * (slope - fall * offset / 2), at + offset * step);
    }
}

/// <summary>The height of a maximum of the overlap, and its time shift in samples.</summary>
internal readonly record struct Peak(double Overlap, double Time)
{
    public static Peak Higher(Peak a, Peak b) => b.Overlap > a.Overlap ? b : a;
}
