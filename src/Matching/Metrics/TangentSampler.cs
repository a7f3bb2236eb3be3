namespace Precession.Matching.Metrics;

/// <summary>
/// Samples a template's source tensor, and its derivatives by time, orbital phase and each parameter. The signal's ends are
/// held fixed, because a moving cut-off has no derivative. Only the slow quantities are differenced, never the oscillation.
/// </summary>
internal sealed class TangentSampler
{
    /// <summary>The tensors that come before the derivatives by parameters: Q, ∂Q/∂t0 and ∂Q/∂Φ0.</summary>
    public const int Leading = 3;

    private readonly (Trajectory Below, Trajectory Above, double Distance)[] neighbours;

    public TangentSampler(ISearchFamily family, WaveformSettings settings, double[] template, double step)
    {
        Trajectory Evolve(double[] point)
        {
            var trajectory = new Trajectory();
            family.Evolve(point, settings with { Tolerance = WaveformSettings.FineTolerance }, trajectory);
            return trajectory;
        }

        Centre = Evolve(template);
        neighbours = [.. family.Parameters.Select((parameter, axis) =>
        {
            double[] below = [.. template], above = [.. template];

            // An extra parameter may have any scale, which its range tells.
            bool isExtra = parameter is { Default: not null, Bounds.Width: > 0 };
            double reach = step * (isExtra ? parameter.Bounds.Width : TemplateMetric.Scale(template[axis]));
            below[axis] = parameter.Domain.Clamp(template[axis] - reach);
            above[axis] = parameter.Domain.Clamp(template[axis] + reach);
            return (Evolve(below), Evolve(above), above[axis] - below[axis]);
        })];
    }

    public Trajectory Centre { get; }

    public bool IsEmpty => Centre.IsEmpty || neighbours.Any(pair => pair.Below.IsEmpty || pair.Above.IsEmpty);

    public int Tensors => Leading + neighbours.Length;

    /// <summary>Fills one column of five rows for each tensor, with its value at a time in seconds.</summary>
    public void Sample(double time, ArraySegment<double>[] rows, int column)
    {
        var state = Centre.At(time);
        var (sin, cos) = Math.SinCos(state.Phase);
        Vec3 normal = state.Normal, n = state.Frame.Rotate(new(cos, sin, 0)), lambda = Vec3.Cross(normal, n);
        double amplitude = state.Amplitude * Centre.Taper(state.Phase);

        // Q = v² (n⊗n − λ⊗λ) changes as its amplitude grows and as n and λ turn.
        void Store(int tensor, double growth, Vec3 turn)
        {
            var first = Symmetrized(n, growth * n + 2 * Vec3.Cross(turn, n));
            var second = Symmetrized(lambda, growth * lambda + 2 * Vec3.Cross(turn, lambda));
            for (int i = 0; i < Quadrupole.Rank; i++)
            {
                rows[tensor * Quadrupole.Rank + i][column] = amplitude * (first[i] - second[i]);
            }
        }

        double growthRate = state.AmplitudeRate / state.Amplitude ?? 2.0 / 3 * state.OmegaRate / state.Omega;
        Store(0, 1, default);
        Store(1, -growthRate, -1 * (Turn(state.Frame, state.FrameRate) + state.Omega * normal));
        Store(2, 0, normal);
        for (int axis = 0; axis < neighbours.Length; axis++)
        {
            // Times count from the peak or the end, so no kink moves and no inspiral is extrapolated.
            var (below, above, distance) = neighbours[axis];
            double left = Centre.Arrival - time;
            OrbitState from = below.At(below.Arrival - left), to = above.At(above.Arrival - left);
            Store(Leading + axis, (to.Amplitude - from.Amplitude) / (state.Amplitude * distance),
                1 / distance * (Turn(state.Frame, to.Frame + -1 * from.Frame) + (to.Phase - from.Phase) * normal));
        }
    }

    /// <summary>The rotation vector of a small change of a rotor: the vector part of 2 dq q*.</summary>
    private static Vec3 Turn(Rotor rotor, Rotor change) =>
        2 * (rotor.Scalar * change.Vector - change.Scalar * rotor.Vector + Vec3.Cross(rotor.Vector, change.Vector));

    /// <summary>The components of (a⊗b + b⊗a)/2.</summary>
    private static Components<double> Symmetrized(Vec3 a, Vec3 b)
    {
        Components<double> tensor = default;
        tensor[0] = (a.X * b.X - a.Y * b.Y) / Math.Sqrt(2);
        tensor[1] = (a.X * b.Y + a.Y * b.X) / Math.Sqrt(2);
        tensor[2] = (a.X * b.Z + a.Z * b.X) / Math.Sqrt(2);
        tensor[3] = (a.Y * b.Z + a.Z * b.Y) / Math.Sqrt(2);
        tensor[4] = (2 * a.Z * b.Z - a.X * b.X - a.Y * b.Y) / Math.Sqrt(6);
        return tensor;
    }
}
