using Precession.Numerics;

namespace Precession.Phenom.Waves;

/// <summary>
/// Walks along the orbit before the peak, in either direction. Its steps are short enough both to interpolate the phase and to
/// integrate the precession.
/// </summary>
internal sealed class OrbitWalk
{
    private readonly DominantPhase phase;
    private readonly double tolerance, leverage;
    private FrameState state, rate;
    private double precessionStep = double.PositiveInfinity;

    /// <param name="binary">The binary.</param>
    /// <param name="phase">The phase, which gives the velocity.</param>
    /// <param name="referenceTime">The time at which L̂ = z and e1 = x.</param>
    /// <param name="tolerance">The error allowed in one step, in radians.</param>
    public OrbitWalk(Binary binary, DominantPhase phase, double referenceTime, double tolerance)
    {
        (this.phase, this.tolerance, leverage) = (phase, tolerance, Trajectory.LeverageOfFrame(binary));
        Here = new(referenceTime, phase.At(referenceTime));
        state = new(Rotor.Identity, binary.Spin1, binary.Spin2);
        if (binary.Chi1 is not (0, 0, _) || binary.Chi2 is not (0, 0, _))
        {
            Equations = new(binary);
            Equations.Derive(Here.Velocity, state, out rate);
        }
    }

    /// <summary>Nothing if the spins are along the orbit, so that the frame stays.</summary>
    public PrecessionEquations? Equations { get; }

    public Moment Here { get; private set; }

    public ref readonly FrameState State => ref state;

    public Rotor FrameRate => rate.Frame;

    /// <summary>Moves to a time if one step is accurate enough, and otherwise by an even share of the way.</summary>
    /// <exception cref="ArithmeticException">The equations give no finite step.</exception>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void StepTowards(double goal)
    {
        double longest = KnotSpacing.BeforePeak(Here.Time, phaseLeft: -Here.Wave.Phase / 2, tolerance);
        while (true)
        {
            double steps = Math.Ceiling(Math.Abs(goal - Here.Time) / Math.Min(longest, precessionStep));
            double time = steps <= 1 ? goal : Here.Time + (goal - Here.Time) / steps;
            var next = time != Here.Time && time <= 0 ? new Moment(time, phase.At(time))
                : throw new ArithmeticException("The model has no finite orbit for this binary.");
            if (Equations is null || TryPrecess(Equations, next))
            {
                Here = next;
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryPrecess(PrecessionEquations equations, in Moment next)
    {
        double step = next.Time - Here.Time;
        var velocity = new Cubic(Here.Velocity, next.Velocity, step * Here.Acceleration, step * next.Acceleration);
        var system = new WithinStep(equations, velocity, 1 / step);
        DormandPrince.Step(system, 0, state, rate, step, out var reached, out var reachedRate, out FrameState error);
        double excess = leverage * error.Length / tolerance, proposed = Math.Abs(step) * DormandPrince.StepFactor(excess);
        if (!(excess <= 1))
        {
            precessionStep = proposed;
            return false;
        }

        // A step that its goal cut very short says little about how long the next may be.
        precessionStep = Math.Abs(step) < precessionStep / 2 ? Math.Max(precessionStep, proposed) : proposed;
        (state, rate) = (reached.Normalized(), reachedRate);
        return true;
    }

    /// <summary>The equations over one step, in which v is a cubic, since the model's own v costs more than they do.</summary>
    private readonly struct WithinStep(PrecessionEquations equations, Cubic velocity, double perStep) : IOdeSystem<FrameState>
    {
        [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
        public void Derive(double x, in FrameState y, out FrameState slope) =>
            equations.Derive(velocity.At(x * perStep).Value, y, out slope);
    }
}
