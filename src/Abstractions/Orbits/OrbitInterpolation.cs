namespace Precession;

/// <summary>The dense output of a <see cref="Trajectory"/>.</summary>
internal static class OrbitInterpolation
{
    private const int NewtonSteps = 4, SpinKnots = 4;

    public static OrbitState Between(ReadOnlySpan<OrbitState> knots, int segment, double time)
    {
        ref readonly OrbitState a = ref knots[segment], b = ref knots[segment + 1];
        double span = b.Time - a.Time, s = (time - a.Time) / span, r = 1 - s;
        double fromA = r * r * (1 + 2 * s), fromB = 1 - fromA, slopeA = span * s * r * r, slopeB = -span * s * s * r;
        var (phase, omega, omegaRate) = Phase(a, b, s);
        var (amplitude, growth) = a.AmplitudeUntil(b).At(s);
        var (spin1, spin2) = Spins(knots, segment, time);
        return new OrbitState
        {
            Time = time,
            Phase = phase,
            Omega = omega,
            OmegaRate = omegaRate,
            PhaseDrift = r * a.PhaseDrift + s * b.PhaseDrift,
            Amplitude = a.AmplitudeRate is null ? a.Amplitude * Math.Cbrt(omega * omega / (a.Omega * a.Omega)) : amplitude,
            AmplitudeRate = a.AmplitudeRate is null ? null : growth / span,
            Frame = fromA * a.Frame + fromB * b.Frame + slopeA * a.FrameRate + slopeB * b.FrameRate,
            FrameRate = 6 * s * r / span * (b.Frame + -1 * a.Frame) + r * (1 - 3 * s) * a.FrameRate
                + s * (3 * s - 2) * b.FrameRate,
            LocalSpin1 = spin1,
            LocalSpin2 = spin2,
        };
    }

    /// <summary>The time between two knots at which ω is reached, or the time of the nearer one if it never is.</summary>
    public static double TimeOf(double omega, in OrbitState a, in OrbitState b)
    {
        if (omega >= b.Omega || omega <= a.Omega)
        {
            return omega >= b.Omega ? b.Time : a.Time;
        }

        double span = b.Time - a.Time, s = (omega - a.Omega) / (b.Omega - a.Omega);
        for (int step = 0; step < NewtonSteps && span > 0; step++)
        {
            var (_, reached, rate) = Phase(a, b, s);
            s = rate > 0 ? Math.Clamp(s + (omega - reached) / (rate * span), 0, 1) : s;
        }

        return a.Time + s * span;
    }

    private static (double Phase, double Omega, double OmegaRate) Phase(in OrbitState a, in OrbitState b, double s)
    {
        double span = b.Time - a.Time, driftChange = b.PhaseDrift - a.PhaseDrift;
        var (phase, slope, curvature) = a.PhaseUntil(b).At(s);
        return (phase, slope / span - (a.PhaseDrift + s * driftChange), (curvature / span - driftChange) / span);
    }

    // Knots carry no spin rates, because the signal does not need them; Lagrange's cubic uses the neighbours instead.
    private static (Vec3, Vec3) Spins(ReadOnlySpan<OrbitState> knots, int segment, double time)
    {
        var near = SmoothAround(knots, segment);
        Vec3 spin1 = default, spin2 = default;
        for (int i = 0; i < near.Length; i++)
        {
            double weight = 1;
            for (int j = 0; j < near.Length; j++)
            {
                weight *= i == j ? 1 : (time - near[j].Time) / (near[i].Time - near[j].Time);
            }

            spin1 += weight * near[i].LocalSpin1;
            spin2 += weight * near[i].LocalSpin2;
        }

        return (spin1, spin2);
    }

    /// <summary>The knots nearest a segment, without crossing a kink, where two knots share a time.</summary>
    private static ReadOnlySpan<OrbitState> SmoothAround(ReadOnlySpan<OrbitState> knots, int segment)
    {
        int first = segment, last = segment + 1;
        for (int round = 0; round < SpinKnots - 2; round++)
        {
            first -= last - first + 1 < SpinKnots && first > 0 && knots[first - 1].Time < knots[first].Time ? 1 : 0;
            last += last - first + 1 < SpinKnots && last + 1 < knots.Length && knots[last + 1].Time > knots[last].Time ? 1 : 0;
        }

        return knots[first..(last + 1)];
    }
}
