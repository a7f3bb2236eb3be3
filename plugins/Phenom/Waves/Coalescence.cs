namespace Precession.Phenom.Waves;

/// <summary>
/// One binary of IMRPhenomTP from its start to the end of the ringdown, written into a <see cref="Trajectory"/>. The (2,2) mode
/// is a quadrupole on a precessing frame, with the orbital phase φ₂₂/2 and |H|/(2η √(16π/5)) in place of v².
/// </summary>
internal sealed class Coalescence
{
    /// <summary>The end reason of a trajectory that is empty because its terms leave no inspiral.</summary>
    public const string Stopped = "stopped";

    /// <summary>The time at which the model ends.</summary>
    private const double End = 500;

    /// <summary>
    /// For matches, a ringdown ends sooner: when exp(−αt) has fallen to this many times the tolerance, or to the limit.
    /// </summary>
    private const double FaintPerTolerance = 5, LoudestEnd = 0.1;

    /// <summary>Spins that are given at a frequency above the peak's hold at this time instead, much as in LALSuite.</summary>
    private const double JustBeforePeak = -1;

    private readonly Binary binary;
    private readonly Trajectory trajectory;
    private readonly double perAmplitude;
    private double start;

    private Coalescence(Binary binary, Trajectory trajectory)
    {
        (this.binary, this.trajectory) = (binary, trajectory);
        (Seconds, perAmplitude) = (binary.TotalMass * Binary.SolarMassSeconds, 1 / InspiralAmplitude.Scale(binary.Eta));
        Point = new(binary, binary.Chi1.Z, binary.Chi2.Z);
        Final = Aligned = Remnant.Of(Point);
        Phase = new(Point, Aligned);
        Amplitude = new(Mode.Dominant, Point, Aligned, Phase);
    }

    /// <summary>The model's unit of time, the total mass, in seconds.</summary>
    public double Seconds { get; }

    public FitPoint Point { get; }

    /// <summary>The remnant with the spin a₀.</summary>
    public Remnant Aligned { get; }

    /// <summary>The remnant with the spin a_f.</summary>
    public Remnant Final { get; private set; }

    public DominantPhase Phase { get; private set; }

    public ModeAmplitude Amplitude { get; }

    /// <summary>φ₂₂ at the peak, if it is 0 at the reference time.</summary>
    public double PhaseAtPeak { get; private set; }

    /// <summary>Fills a trajectory. It stays empty if the peak comes before the start frequency, or terms stop it.</summary>
    /// <exception cref="InputException">The binary is outside the model's range.</exception>
    public static Coalescence Evolve(
        Binary binary, IReadOnlyList<IPnTerm> terms, WaveformSettings settings, Trajectory trajectory)
    {
        ModelRange.Require(binary);
        trajectory.Begin(binary, settings);
        var coalescence = new Coalescence(binary, trajectory);
        coalescence.AddKnots(terms, settings);
        return coalescence;
    }

    /// <summary>Whether a binary peaks below a wave frequency in Hz.</summary>
    public static bool PeaksBelow(Binary binary, double frequency) =>
        Mode.Dominant.OmegaPeak.At(new FitPoint(binary, binary.Chi1.Z, binary.Chi2.Z))
            <= Math.Tau * frequency * binary.TotalMass * Binary.SolarMassSeconds;

    private void AddKnots(IReadOnlyList<IPnTerm> terms, WaveformSettings settings)
    {
        double referenceOmega = Math.Tau * settings.ReferenceFrequency * Seconds;
        double? first = Phase.TimeOf(Math.Tau * settings.StartFrequency * Seconds);
        double? reference = settings.ReferenceFrequency == settings.StartFrequency ? first : Phase.TimeOf(referenceOmega);
        if (first is null)
        {
            return;
        }

        var plain = new Course(Phase, first.Value, reference ?? Math.Max(first.Value, JustBeforePeak));
        if ((terms.Count == 0 ? plain : TermCorrection.Apply(plain, binary, terms, settings.Tolerance)) is not { } course)
        {
            trajectory.EndReason = Stopped;
            return;
        }

        var walk = new OrbitWalk(binary, course.Phase, course.Reference, settings.Tolerance);
        (Phase, start, PhaseAtPeak) = (course.Phase, course.Start, -walk.Here.Wave.Phase);
        if (reference is null)
        {
            // Without precession the reference sets only the phase, and LALSuite follows that on into the ringdown.
            PhaseAtPeak = walk.Equations is null && Phase.Ringdown.TimeOf(referenceOmega) is { } late
                ? -Phase.Ringdown.At(late).Phase : PhaseAtPeak;
            referenceOmega = walk.Here.Wave.Omega;
        }

        while (walk.Here.Time != start)
        {
            walk.StepTowards(start);
        }

        AddUntilPeak(walk);
        (trajectory.PeakTime, trajectory.EndReason) = (-start * Seconds, "ringdown");
        AddRingdown(walk.State, TurnAfterPeak(walk, referenceOmega), settings.Tolerance);
    }

    private void AddUntilPeak(OrbitWalk walk)
    {
        Add(walk);

        foreach (double exact in Phase.CorrectedTimes)
        {
            AddUntil(exact, walk);
        }

        // Where one piece of the model gives way to the next, a higher derivative jumps.
        AddUntil(Math.Min(Phase.MergerStart, InspiralAmplitude.End), walk);
        AddUntil(Math.Max(Phase.MergerStart, InspiralAmplitude.End), walk);
        AddUntil(0, walk);
    }

    private void AddUntil(double time, OrbitWalk walk)
    {
        while (walk.Here.Time < time)
        {
            walk.StepTowards(time);
            Add(walk);
        }
    }

    /// <summary>Settles the final spin, and with it how the frame goes on.</summary>
    private RingdownFrame TurnAfterPeak(OrbitWalk walk, double referenceOmega)
    {
        if (walk.Equations is null)
        {
            return new(Rotor.Identity, Vec3.UnitZ, 0);
        }

        var (spin1, spin2) = walk.State.LocalSpins;
        double x1 = binary.MassFraction1, x2 = binary.MassFraction2;
        var atPeak = new FitPoint(binary, spin1.Z / (x1 * x1), spin2.Z / (x2 * x2));
        Final = Aligned.WithPrecession(atPeak, spinAcross: ((spin1 + spin2) with { Z = 0 }).Length);
        double beat = Final.Frequency(Mode.Dominant) - Final.Frequency(Mode.TwoOne);
        Vec3 axis = walk.Equations.TotalAngularMomentum(Math.Cbrt(referenceOmega / 2));
        return new(walk.State.Frame, axis, Math.Sign(Final.Spin) * beat);
    }

    /// <summary>Its first knot repeats the time of the peak, as the rates of the frequency and the frame jump there.</summary>
    private void AddRingdown(in FrameState atPeak, RingdownFrame frame, double tolerance)
    {
        var phase = Phase.Ringdown with { OmegaRing = Final.Frequency(Mode.Dominant) };
        var amplitude = new RingdownAmplitude(Mode.Dominant, Point, Final, Amplitude.Merger.Peak);
        double faint = -Math.Log(Math.Min(LoudestEnd, FaintPerTolerance * tolerance)) / amplitude.Damping;
        double end = tolerance > WaveformSettings.FineTolerance ? Math.Min(End, faint) : End;
        var spins = atPeak.LocalSpins;
        Add(0, phase.At(0), amplitude.At(0), frame.At(0), spins);
        for (double time = 0; time < end;)
        {
            double steps = Math.Ceiling((end - time) / KnotSpacing.AfterPeak(time, frame.Rate, tolerance));
            time = steps <= 1 ? end : time + (end - time) / steps;
            Add(time, phase.At(time), amplitude.At(time), frame.At(time), spins);
        }
    }

    private void Add(OrbitWalk walk)
    {
        var (here, state) = (walk.Here, walk.State);
        var amplitude = here.Time < InspiralAmplitude.End && Amplitude.InInspiral(here) is var (value, rate)
            ? (value.Real, rate.Real)
            : Amplitude.Merger.At(here.Time);
        var spins = walk.Equations is null ? (state.Spin1, state.Spin2) : state.LocalSpins;
        Add(here.Time, here.Wave, amplitude, (state.Frame, walk.FrameRate), spins);
    }

    private void Add(
        double time, PhaseState wave, (double Value, double Rate) amplitude, in (Rotor Value, Rotor Rate) frame,
        in (Vec3 First, Vec3 Second) spins)
    {
        double perSecond = 1 / Seconds;
        trajectory.Add(new()
        {
            Time = (time - start) * Seconds,
            Phase = (wave.Phase + PhaseAtPeak) / 2,
            Omega = wave.Omega / 2 * perSecond,
            OmegaRate = wave.OmegaRate / 2 * perSecond * perSecond,
            Amplitude = amplitude.Value * perAmplitude,
            AmplitudeRate = amplitude.Rate * perAmplitude * perSecond,
            Frame = frame.Value,
            FrameRate = perSecond * frame.Rate,
            LocalSpin1 = spins.First,
            LocalSpin2 = spins.Second,
        });
    }
}
