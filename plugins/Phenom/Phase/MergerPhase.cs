namespace Precession.Phenom.Phase;

/// <summary>The frequency of a mode up to the peak: a quartic in u = asinh(αt); Estellés et al., arXiv:2004.08302.</summary>
internal readonly struct MergerPhase
{
    private readonly double alpha, q0, q1, q2, q3, q4;

    /// <param name="alpha">The mode's damping rate for the spin a₀.</param>
    /// <param name="start">The time at which it takes over, and the value and slope that ω must have there.</param>
    /// <param name="middle">A time in between, and the fitted ω there.</param>
    /// <param name="peak">The value and slope of the ringdown at the peak, for the spin a₀.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public MergerPhase(
        double alpha, (double Time, double Omega, double OmegaRate) start, (double Time, double Omega) middle, PhaseState peak)
    {
        // At the peak u is 0, which fixes the first two coefficients.
        (this.alpha, q0, q1) = (alpha, peak.Omega, peak.OmegaRate / alpha);
        double a = Math.Asinh(alpha * start.Time), b = Math.Asinh(alpha * middle.Time);
        double timePerU = Math.Sqrt(1 + alpha * start.Time * alpha * start.Time) / alpha;
        Span<double> higher = stackalloc double[3];
        Collocation.Solve(
            [
                a * a, a * a * a, a * a * a * a, start.Omega - q0 - q1 * a,
                2 * a, 3 * a * a, 4 * a * a * a, start.OmegaRate * timePerU - q1,
                b * b, b * b * b, b * b * b * b, middle.Omega - q0 - q1 * b,
            ],
            higher);
        (q2, q3, q4) = (higher[0], higher[1], higher[2]);
    }

    /// <summary>The state at a time before the peak, with the phase up to a constant.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public PhaseState At(double time)
    {
        double sinh = alpha * time, cosh = Math.Sqrt(1 + sinh * sinh), u = -Math.Log(cosh - sinh);
        double omega = q0 + u * (q1 + u * (q2 + u * (q3 + u * q4)));
        double first = q1 + u * (2 * q2 + u * (3 * q3 + u * 4 * q4)), second = 2 * q2 + u * (6 * q3 + u * 12 * q4);
        double third = 6 * q3 + u * 24 * q4, fourth = 24 * q4;

        // dt = cosh u du/α, and the integral is taken by parts until the quartic's derivatives run out.
        return new((sinh * (omega + second + fourth) - cosh * (first + third)) / alpha, omega, first * alpha / cosh);
    }
}
