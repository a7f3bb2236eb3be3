using Precession.Numerics;

namespace Precession.PostNewtonian.Dynamics;

/// <summary>Integrates an inspiral with adaptive steps, each a knot of the trajectory, and locates its end.</summary>
internal sealed class InspiralIntegrator
{
    private const int MostSteps = 1_000_000;

    /// <summary>The first step that is tried, as a share of x = 1/v.</summary>
    private const double FirstStep = 0.02;

    /// <summary>The way from the reference frequency to the start is finer, as its error stays in every knot.</summary>
    private const double ShareOfToleranceToStart = 0.1;

    [ThreadStatic]
    private static InspiralIntegrator? ofThisThread;

    private readonly PnEquations equations = new();
    private readonly SeriesTable table = new();
    private DelayedMotion? delayed;
    private double eta, leastRate, tolerance, leverage, lastX;

    /// <summary>Evolves a binary under a model's terms and those of the settings.</summary>
    /// <remarks>The inspiral ends if the bracket of the frequency rate falls to <c>leastRate</c>.</remarks>
    public static void Evolve(Binary binary, IPnTerm[] terms, double leastRate, WaveformSettings settings, Trajectory trajectory)
    {
        var integrator = For(binary, terms, leastRate, settings);
        trajectory.Begin(binary, settings);
        if (integrator.Start(binary, settings) is { } start)
        {
            integrator.Integrate(start, binary.TotalMass * Binary.SolarMassSeconds, trajectory);
        }
    }

    /// <summary>Whether terms of negative order, or those of the Fourier phase, leave no inspiral at the start.</summary>
    public static bool IsStoppedByTerms(Binary binary, IPnTerm[] terms, double leastRate, WaveformSettings settings)
    {
        var integrator = For(binary, terms, leastRate, settings);
        var earliest = Unevolved(binary, Math.Min(settings.StartFrequency, settings.ReferenceFrequency));
        var margins = integrator.Margins(earliest);
        return (integrator.table.HasNegativePowers && margins.Slow <= 0) || margins.Fast <= 0;
    }

    private static InspiralIntegrator For(Binary binary, IPnTerm[] terms, double leastRate, WaveformSettings settings)
    {
        var integrator = ofThisThread ??= new InspiralIntegrator();
        (integrator.eta, integrator.leastRate, integrator.tolerance) = (binary.Eta, leastRate, settings.Tolerance);
        integrator.leverage = Trajectory.LeverageOfFrame(binary);
        integrator.Compile(binary, terms, settings.Terms);
        return integrator;
    }

    /// <summary>The binary as it is given, at a wave frequency in Hz, without its slope.</summary>
    private static Point Unevolved(Binary binary, double frequency) =>
        new() { X = XAt(frequency, binary), State = new(0, 0, Rotor.Identity, binary.Spin1, binary.Spin2) };

    private static double XAt(double frequency, Binary binary) =>
        1 / Math.Cbrt(Math.PI * (binary.TotalMass * Binary.SolarMassSeconds) * frequency);

    private static ArithmeticException TooManySteps() =>
        new($"The inspiral took over {MostSteps} steps. Raise the start frequency.");

    private static OrbitState Knot(in Point point, double mass)
    {
        double v = 1 / point.X, perSecond = 1 / (point.Slope.Time * mass), omega = v * v * v / mass;
        return new OrbitState
        {
            Time = point.State.Time * mass,
            Phase = point.State.Phase,
            Omega = omega,
            OmegaRate = -3 * omega * v * perSecond,
            PhaseDrift = perSecond * point.Slope.Phase - omega,
            Amplitude = v * v,
            Frame = point.State.Frame,
            FrameRate = perSecond * point.Slope.Frame,
            LocalSpin1 = point.State.Spin1,
            LocalSpin2 = point.State.Spin2,
        };
    }

    /// <summary>
    /// The error of the quintic that interpolates the phase over a step. The phase left goes as τ^(5/8) with the time left,
    /// so Hermite's remainder is 2.4e-4 (Δτ/τ)⁶ times that phase.
    /// </summary>
    private static double InterpolationError(in Point from, in Point to)
    {
        double change = 2 * (from.Slope.Time - to.Slope.Time) / (from.Slope.Time + to.Slope.Time);
        double fraction = 8 * Math.Max((from.X - to.X) / to.X, Math.Abs(change) / 7), cube = fraction * fraction * fraction;
        return 2.4e-4 * cube * cube * Math.Max(1, -from.Slope.Phase * from.X / 5);
    }

    private void Compile(Binary binary, IPnTerm[] own, IReadOnlyList<IPnTerm> listed)
    {
        equations.Reset(binary);
        foreach (var term in own)
        {
            term.AddTo(equations);
        }

        for (int i = 0; i < listed.Count; i++)
        {
            listed[i].AddTo(equations);
        }

        table.Compile(equations, binary);
        delayed = equations.FourierPhase.Monomials.IsEmpty ? null : new(table, equations);
        lastX = 1 / equations.LatestEnd.Velocity;
    }

    /// <summary>
    /// The state at the start frequency, from that at the reference frequency, which may lie on either side; nothing if the
    /// inspiral ends before it has reached both.
    /// </summary>
    private Point? Start(Binary binary, WaveformSettings settings)
    {
        var point = Unevolved(binary, settings.ReferenceFrequency);
        new EquationsOfMotion(table, eta).Derive(point.X, point.State, out point.Slope);
        delayed?.Derive(point.X, point.State, out point.Slope);
        double goal = XAt(settings.StartFrequency, binary), step = FirstStep * point.X;
        for (int steps = 0; point.X != goal; steps++)
        {
            if (HasEnded(point))
            {
                return null;
            }

            double x = steps < MostSteps ? Math.Clamp(goal, point.X - step, point.X + step) : throw TooManySteps();
            double error = Step(point, x, out var next) / (ShareOfToleranceToStart * tolerance);
            step = Math.Abs(x - point.X) * DormandPrince.StepFactor(error);
            point = error <= 1 ? next : point;
        }

        point.State = new InspiralState(0, point.State.Phase, point.State.Frame, point.State.Spin1, point.State.Spin2);
        return point;
    }

    private bool HasEnded(in Point point) => point.X <= lastX || Margin(point) <= 0;

    private void Integrate(Point point, double mass, Trajectory trajectory)
    {
        bool ended = HasEnded(point);
        double step = FirstStep * point.X;
        trajectory.Add(Knot(point, mass));
        for (int steps = 0; !ended; steps++)
        {
            if (steps == MostSteps)
            {
                throw TooManySteps();
            }

            double integrationError = Step(point, Math.Max(lastX, point.X - step), out var next);
            double error = Math.Max(integrationError, InterpolationError(point, next)) / tolerance;
            step = (point.X - next.X) * DormandPrince.StepFactor(error);
            if (error <= 1)
            {
                ended = Margin(next) <= 0;
                point = ended ? LocateEnd(point, next) : next;
                ended |= point.X == lastX;
                trajectory.Add(Knot(point, mass));
            }
        }

        var (energy, slow, fast) = Margins(point);
        trajectory.EndReason = point.X <= lastX ? equations.LatestEnd.Reason
            : fast < Math.Min(energy, slow) ? "fast-rate"
            : energy < slow ? "meco"
            : "slow-rate";
    }

    private double Step(in Point from, double x, out Point to) =>
        delayed is { } system ? Step(system, from, x, out to) : Step(new EquationsOfMotion(table, eta), from, x, out to);

    private double Step<TSystem>(TSystem system, in Point from, double x, out Point to)
        where TSystem : struct, IOdeSystem<InspiralState>
    {
        to.X = x;
        DormandPrince.Step(system, from.X, from.State, from.Slope, x - from.X, out to.State, out to.Slope, out var error);
        return error.AsError(omega: 1 / (x * x * x), leverage);
    }

    /// <summary>
    /// Each is positive until one of the ends: the minimum-energy orbit, a frequency rate that has all but stalled, and one that
    /// a change of the Fourier phase has multiplied as much.
    /// </summary>
    private (double Energy, double Slow, double Fast) Margins(in Point point)
    {
        var series = table.Evaluate(1 / point.X, point.State.Spin1, point.State.Spin2);
        return (series.EnergySlope, series.FrequencyRate - leastRate,
            delayed?.Stretch(point.X, point.State) - leastRate ?? double.PositiveInfinity);
    }

    private double Margin(in Point point)
    {
        var (energy, slow, fast) = Margins(point);
        return Math.Min(energy, Math.Min(slow, fast));
    }

    /// <summary>Finds the zero of the margin within a step, by false position in the Illinois variant.</summary>
    private Point LocateEnd(in Point from, Point end)
    {
        double kept = from.X, keptMargin = Margin(from), margin = Margin(end);
        for (int i = 0; i < 60 && Math.Abs(margin) > 0.01 * tolerance; i++)
        {
            double previous = end.X, previousMargin = margin;
            double x = previous - margin * (previous - kept) / (margin - keptMargin);

            // The last segment keeps a length, so that it can be interpolated.
            Step(from, Math.Min(x, from.X * (1 - 1e-10)), out end);
            margin = Margin(end);
            (kept, keptMargin) = margin * previousMargin < 0 ? (previous, previousMargin) : (kept, keptMargin / 2);
        }

        return end;
    }

    private struct Point
    {
        public InspiralState State, Slope;
        public double X;
    }
}
