namespace Precession.Phenom.Amplitude;

/// <summary>The amplitude H of one mode until its peak: that of the inspiral, and then that of the merger.</summary>
internal sealed class ModeAmplitude
{
    private readonly InspiralAmplitude inspiral;
    private readonly bool isDominant;

    public ModeAmplitude(Mode mode, FitPoint binary, Remnant aligned, DominantPhase orbit)
    {
        (inspiral, isDominant) = (new(mode, binary, orbit), mode == Mode.Dominant);
        var (value, rate) = InInspiral(new(InspiralAmplitude.End, orbit.At(InspiralAmplitude.End)));

        // The merger goes on from σ|H|, with the sign σ of Re H. An odd mode of twin bodies vanishes, and has no phase.
        double size = Math.CopySign(Math.Sqrt((value * Complex.Conjugate(value)).Real), value.Real);
        LateFactor = size == 0 ? 1 : value * (1 / size);
        var relativeRate = rate * Complex.Conjugate(LateFactor);
        LastTurning = size == 0 ? 0 : relativeRate.Imaginary / size;
        Merger = new(mode, binary, aligned.Damping(mode), (size, relativeRate.Real));
    }

    /// <summary>The real amplitude from the inspiral's end to the peak.</summary>
    public MergerAmplitude Merger { get; }

    /// <summary>exp(i arg σH) at the inspiral's end, a factor that the amplitude keeps from then on.</summary>
    public Complex LateFactor { get; }

    /// <summary>d(arg H)/dt at the inspiral's end.</summary>
    public double LastTurning { get; }

    /// <summary>H and its time derivative in the inspiral. The (2,2) mode uses |H|, as its phase was fitted whole.</summary>
    public (Complex Value, Complex Rate) InInspiral(in Moment moment)
    {
        var (value, rate) = inspiral.At(moment);
        double size = Math.Sqrt(value.Real * value.Real + value.Imaginary * value.Imaginary);
        return isDominant ? (size, (value.Real * rate.Real + value.Imaginary * rate.Imaginary) / size) : (value, rate);
    }
}
