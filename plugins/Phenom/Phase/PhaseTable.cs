namespace Precession.Phenom.Phase;

/// <summary>A wave's phase at some rising times, and Hermite's quintic between them.</summary>
internal sealed class PhaseTable(double[] times, PhaseState[] states)
{
    public ReadOnlySpan<double> Times => times;

    public double End => times[^1];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PhaseState At(double time)
    {
        int found = times.AsSpan().BinarySearch(time);
        if (found >= 0)
        {
            return states[found];
        }

        int before = Math.Clamp(~found - 1, 0, times.Length - 2);
        double span = times[before + 1] - times[before];
        var (phase, slope, curvature) = states[before].Until(states[before + 1], span).At((time - times[before]) / span);
        return new(phase, slope / span, curvature / (span * span));
    }
}
