namespace Precession.Phenom.Waves;

internal enum Piece
{
    Inspiral,
    Merger,
    Ringdown,
}

/// <summary>A mode at one time: φ_lm − β_lm, H and dH/dt.</summary>
internal readonly record struct ModeState(PhaseState Phase, Complex Amplitude, Complex Rate);

/// <summary>
/// One mode in the co-precessing frame, h_lm = H exp(−i(φ_lm − β_lm)), from the inspiral to the ringdown; Estellés et al.,
/// arXiv:2012.11923.
/// </summary>
internal sealed class ModeWave
{
    private readonly Coalescence binary;
    private readonly ModeAmplitude amplitude;
    private readonly RingdownAmplitude ringdownAmplitude;
    private readonly MergerPhase merger;
    private readonly RingdownPhase ringdown;
    private readonly double mergerOffset, phaseAtPeak;

    public ModeWave(Mode mode, Coalescence binary)
    {
        (Mode, this.binary) = (mode, binary);
        amplitude = mode == Mode.Dominant ? binary.Amplitude : new(mode, binary.Point, binary.Aligned, binary.Phase);
        ringdownAmplitude = new(mode, binary.Point, binary.Final, amplitude.Merger.Peak);
        ringdown = RingdownPhase.Of(mode, binary.Point, binary.Final);
        phaseAtPeak = binary.PhaseAtPeak;
        if (mode != Mode.Dominant)
        {
            // From the inspiral's end on the amplitude is real, so the frequency takes over what turning it had.
            const double Start = InspiralAmplitude.End, Middle = MergerAmplitude.Middle;
            var join = FollowingOrbit(binary.Phase.At(Start));
            var alignedRingdown = ringdown with { OmegaRing = binary.Aligned.Frequency(mode) };
            merger = new(
                binary.Aligned.Damping(mode), (Start, join.Omega - amplitude.LastTurning, join.OmegaRate),
                (Middle, mode.OmegaMerger.At(binary.Point)), alignedRingdown.At(0));
            mergerOffset = join.Phase - merger.At(Start).Phase;
            phaseAtPeak = merger.At(0).Phase + mergerOffset;
        }
    }

    public Mode Mode { get; }

    /// <summary>The piece of the model that holds a time.</summary>
    public static Piece PieceAt(double time) =>
        time < InspiralAmplitude.End ? Piece.Inspiral : time < 0 ? Piece.Merger : Piece.Ringdown;

    /// <summary>The state at a time. Rates jump where two pieces meet, so the piece is named.</summary>
    public ModeState At(double time, Piece piece)
    {
        if (piece == Piece.Inspiral)
        {
            var dominant = binary.Phase.At(time);
            var (value, rate) = amplitude.InInspiral(new(time, dominant));
            return new(FollowingOrbit(dominant).Plus(-Mode.PhaseOffset), value, rate);
        }

        var phase = piece == Piece.Ringdown ? ringdown.At(time).Plus(phaseAtPeak)
            : Mode == Mode.Dominant ? FollowingOrbit(binary.Phase.At(time))
            : merger.At(time).Plus(mergerOffset);
        double sincePeak = time - amplitude.Merger.PeakTime;
        var (size, growth) = sincePeak < 0 ? amplitude.Merger.At(time) : ringdownAmplitude.At(sincePeak);
        return new(phase.Plus(-Mode.PhaseOffset), size * amplitude.LateFactor, growth * amplitude.LateFactor);
    }

    /// <summary>(m/2) φ₂₂.</summary>
    private PhaseState FollowingOrbit(PhaseState dominant) => dominant.Plus(binary.PhaseAtPeak).Times(Mode.M / 2.0);
}
