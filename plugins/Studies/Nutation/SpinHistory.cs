namespace Precession.Studies.Nutation;

/// <summary>The largest swing of |S| between two turning points, with its changes of θ_L and θ_S in radians.</summary>
/// <param name="Size">The change of |S|/M².</param>
/// <param name="Measured">From the integrated dynamics, less the steady tilt that radiation causes.</param>
/// <param name="Predicted">From the nutation formulas, taken halfway through the swing.</param>
internal sealed record Swing(double Size, (double ThetaL, double ThetaS) Measured, (double ThetaL, double ThetaS) Predicted);

/// <summary>An inspiral's angular momenta, sampled finely enough to test the paper's formulas on them.</summary>
internal sealed class SpinHistory
{
    private const int SamplesPerKnot = 4;

    private readonly Trajectory trajectory;
    private readonly double[] times;
    private readonly SpinGeometry[] states;

    public SpinHistory(Trajectory trajectory)
    {
        this.trajectory = trajectory;
        double[] knots = [.. trajectory.Knots.ToArray().Select(knot => knot.Time)];
        times = [.. knots.Zip(knots.Skip(1)).SelectMany(step => Enumerable.Range(0, SamplesPerKnot)
            .Select(i => double.Lerp(step.First, step.Second, (double)i / SamplesPerKnot))), knots[^1]];
        states = [.. times.Select(time => SpinGeometry.At(trajectory, time))];
    }

    /// <summary>The greatest angle in radians between Ĵ and its first direction.</summary>
    public double LargestDrift => states.Max(state => Vec3.Angle(state.J, states[0].J));

    /// <summary>The distance between the extremes of θ_LS, in radians. One spin keeps θ_LS constant.</summary>
    public double ThetaLSRange => states.Max(state => state.ThetaLS) - states.Min(state => state.ThetaLS);

    /// <summary>The largest swing, or nothing if |S| is constant. The start and the end count as turning points.</summary>
    public Swing? LargestSwing()
    {
        double Change(int from, int to) => states[to].S.Length - states[from].S.Length;
        int[] turns =
            [0, .. Enumerable.Range(1, states.Length - 2).Where(i => Change(i - 1, i) * Change(i, i + 1) < 0), states.Length - 1];
        var (first, last) = turns.Zip(turns.Skip(1)).MaxBy(swing => Math.Abs(Change(swing.First, swing.Second)));
        if (Math.Abs(Change(first, last)) < 1e-6)
        {
            return null;
        }

        SpinGeometry start = states[first], end = states[last];
        var during = Enumerable.Range(first, last - first + 1);
        var halfway = states[during.MinBy(i => Math.Abs(Change(first, i) - Change(i, last)))];
        double tilt = during.Skip(1).Sum(i => states[i].RadiativeTilt(states[i].L.Length - states[i - 1].L.Length));
        return new(
            Change(first, last),
            (end.ThetaL - start.ThetaL - tilt, end.ThetaS - start.ThetaS + tilt),
            halfway.Nutation(Vec3.Dot(end.S, end.S) - Vec3.Dot(start.S, start.S)));
    }

    /// <summary>
    /// For each near-equal-mass equation, the time integral of its error's size over that of the true rate's. The equations
    /// take Ĵ as fixed, so within each step it is. The result is NaN for a cosine that does not change.
    /// </summary>
    public Vec3 NearEqualMassErrors()
    {
        double mass = trajectory.Binary.TotalMass * Binary.SolarMassSeconds;
        double delta = trajectory.Binary.MassFraction1 - trajectory.Binary.MassFraction2;
        Vec3 errors = default, changes = default;
        for (int i = 1; i < times.Length; i++)
        {
            double middle = (times[i - 1] + times[i]) / 2, span = (times[i] - times[i - 1]) / mass;
            var state = SpinGeometry.At(trajectory, middle);
            Vec3 measured = states[i].Cosines(state.J) - states[i - 1].Cosines(state.J);
            errors += Sizes(span * state.NearEqualMassRates(delta, mass * trajectory.At(middle).Omega) - measured);
            changes += Sizes(measured);
        }

        static double Ratio(double error, double change) => change > 1e-5 ? error / change : double.NaN;
        return new(Ratio(errors.X, changes.X), Ratio(errors.Y, changes.Y), Ratio(errors.Z, changes.Z));
    }

    private static Vec3 Sizes(Vec3 a) => new(Math.Abs(a.X), Math.Abs(a.Y), Math.Abs(a.Z));
}
