namespace Precession;

/// <summary>A circular, precessing orbit at one instant.</summary>
public readonly record struct OrbitState
{
    /// <summary>The time since the start in seconds.</summary>
    public double Time { get; init; }

    /// <summary>The orbital phase Φ in radians, measured from <see cref="E1"/>.</summary>
    public double Phase { get; init; }

    /// <summary>The orbital angular frequency ω in rad/s.</summary>
    public double Omega { get; init; }

    /// <summary>dω/dt in rad/s².</summary>
    public double OmegaRate { get; init; }

    /// <summary>dΦ/dt − ω in rad/s: zero in most models, and always small.</summary>
    public double PhaseDrift { get; init; }

    /// <summary>The amplitude of the source tensor, which in an inspiral is v² = (Mω)^(2/3).</summary>
    public double Amplitude { get; init; }

    /// <summary>The time derivative of <see cref="Amplitude"/> per second; nothing if that goes as ω^(2/3).</summary>
    public double? AmplitudeRate { get; init; }

    /// <summary>The rotation that takes (x, y, z) to (e1, e2, L̂). It does not turn about L̂.</summary>
    public Rotor Frame { get; init; }

    /// <summary>The time derivative of <see cref="Frame"/>, per second.</summary>
    public Rotor FrameRate { get; init; }

    /// <summary>S1/M² in the co-precessing frame (e1, e2, L̂).</summary>
    public Vec3 LocalSpin1 { get; init; }

    /// <summary>S2/M² in the co-precessing frame (e1, e2, L̂).</summary>
    public Vec3 LocalSpin2 { get; init; }

    /// <summary>The wave frequency ω/π in Hz.</summary>
    public double Frequency => Omega / Math.PI;

    /// <summary>The direction L̂ of the Newtonian orbital angular momentum.</summary>
    public Vec3 Normal => Frame.Rotate(Vec3.UnitZ);

    /// <summary>The in-plane axis e1 from which the phase is measured.</summary>
    public Vec3 E1 => Frame.Rotate(Vec3.UnitX);

    /// <summary>S1/M² in the inertial frame.</summary>
    public Vec3 Spin1 => Frame.Rotate(LocalSpin1);

    /// <summary>S2/M² in the inertial frame.</summary>
    public Vec3 Spin2 => Frame.Rotate(LocalSpin2);

    /// <summary>The orbital phase in radians, from this knot to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Quintic PhaseUntil(in OrbitState next)
    {
        double span = next.Time - Time, driftRate = (next.PhaseDrift - PhaseDrift) / span;
        return new(
            (Phase, (Omega + PhaseDrift) * span, (OmegaRate + driftRate) * span * span),
            (next.Phase, (next.Omega + next.PhaseDrift) * span, (next.OmegaRate + driftRate) * span * span));
    }

    /// <summary>The amplitude, from this knot to the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Cubic AmplitudeUntil(in OrbitState next) =>
        new(Amplitude, next.Amplitude, Growth * (next.Time - Time), next.Growth * (next.Time - Time));

    private double Growth
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => AmplitudeRate ?? 2.0 / 3 * Amplitude * OmegaRate / Omega;
    }
}
