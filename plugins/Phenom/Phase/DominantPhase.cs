namespace Precession.Phenom.Phase;

/// <summary>The phase φ₂₂ of the (2,2) mode until the peak, where it is counted from. Half of it is the orbit's.</summary>
internal sealed class DominantPhase
{
    /// <summary>The θ of the merger's collocation point.</summary>
    private const double MergerTheta = 0.95;

    /// <summary>Newton's method stops at a step that moves the time by less than this share, and is then far closer.</summary>
    private const double Converged = 1e-8;

    private const int MostIterations = 100;

    private readonly InspiralPhase inspiral;
    private readonly MergerPhase merger;
    private readonly double inspiralOffset, mergerOffset, joinOmega;
    private PhaseTable? corrected;

    public DominantPhase(FitPoint binary, Remnant aligned)
    {
        var mode = Mode.Dominant;
        inspiral = new(binary);
        Ringdown = RingdownPhase.Of(mode, binary, aligned);
        MergerStart = inspiral.TimeAt(InspiralPhase.LastTheta);
        var join = inspiral.At(MergerStart);
        merger = new(
            aligned.Damping(mode), (MergerStart, join.Omega, join.OmegaRate),
            (inspiral.TimeAt(MergerTheta), mode.OmegaMerger.At(binary)), Ringdown.At(0));
        (mergerOffset, joinOmega) = (-merger.At(0).Phase, join.Omega);
        inspiralOffset = merger.At(MergerStart).Phase + mergerOffset - join.Phase;
    }

    /// <summary>The time at which the merger takes over from the inspiral.</summary>
    public double MergerStart { get; }

    /// <summary>The ringdown that would follow without precession.</summary>
    public RingdownPhase Ringdown { get; }

    /// <summary>The times at which the corrected inspiral is exact; none if terms have not changed it.</summary>
    public ReadOnlySpan<double> CorrectedTimes => corrected is null ? [] : corrected.Times;

    public PhaseState At(double time) => corrected is not null && time < corrected.End ? corrected.At(time)
        : time < MergerStart ? inspiral.At(time).Plus(inspiralOffset)
        : merger.At(time).Plus(mergerOffset);

    /// <summary>A copy in which <see cref="At"/> follows a table until that ends. The other members keep to the fit.</summary>
    public DominantPhase CorrectedBy(PhaseTable table)
    {
        var copy = (DominantPhase)MemberwiseClone();
        copy.corrected = table;
        return copy;
    }

    /// <summary>The orbital velocity alone, which costs less.</summary>
    public double VelocityAt(double time) =>
        Math.Cbrt((time < MergerStart ? inspiral.Omega(inspiral.ThetaAt(time)) : merger.At(time).Omega) / 2);

    /// <summary>The time that stands for a frequency ω, as a start or a reference; nothing if the peak comes first.</summary>
    public double? TimeOf(double omega)
    {
        if (omega >= Ringdown.OmegaPeak)
        {
            return null;
        }

        double newtonian = inspiral.TimeAt(Math.Cbrt(4 * omega));
        double root = omega < joinOmega ? Solve(omega, Math.Min(newtonian, MergerStart), double.NegativeInfinity, MergerStart)
            : Solve(omega, MergerStart / 2, MergerStart, 0);

        // LALSuite moves an early root by t₀. Without the same shift, long signals would differ from its by a phase.
        return root < inspiral.TimeAt(InspiralPhase.EarlyTheta) ? root + inspiral.TimeOffset : root;
    }

    /// <summary>Newton's method between two times. Where it would leave them, they are halved instead.</summary>
    private double Solve(double omega, double time, double earliest, double latest)
    {
        for (int iteration = 0; iteration < MostIterations; iteration++)
        {
            var state = At(time);
            (earliest, latest) = state.Omega < omega ? (time, latest) : (earliest, time);
            double next = time + (omega - state.Omega) / state.OmegaRate;
            if (Math.Abs(next - time) <= Converged * -time)
            {
                return next;
            }

            time = next > earliest && next < latest ? next : double.IsFinite(earliest) ? (earliest + latest) / 2 : 2 * latest;
        }

        return time;
    }
}
