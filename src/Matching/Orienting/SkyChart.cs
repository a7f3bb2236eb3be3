namespace Precession.Matching.Orienting;

/// <summary>
/// Maps the unit disc to the lines of sight of one template, so that its waveform changes about as fast everywhere. A template
/// that precesses by a small angle shows that only when seen edge-on, within the same small angle. So the hemisphere around the
/// axis of precession is projected stereographically, and then squashed towards its equator.
/// </summary>
internal readonly struct SkyChart
{
    /// <summary>The squashing, in units of the angle by which the template precesses. From 1 to 3 work about as well.</summary>
    private const double Widening = 1.5;

    private readonly Vec3 first, second, axis;
    private readonly double squash;

    /// <param name="factor">The template's <see cref="BasisSpectra.Factor"/>.</param>
    public SkyChart(in Components<Components<double>> factor)
    {
        // An orbit radiates nothing into the tensor that is symmetric about its axis, so that is the faintest projection.
        axis = ProjectionAxes.Highest(ProjectionAxes.Solve(factor, default, last: 1));
        first = Vec3.Cross(Math.Abs(axis.Y) < Math.Abs(axis.Z) ? Vec3.UnitY : Vec3.UnitZ, axis).Normalized();
        second = Vec3.Cross(axis, first);

        // The third and fourth components have a part of their own in proportion to the angle.
        double angle = Math.Sqrt((factor[2][2] * factor[2][2] + factor[3][3] * factor[3][3])
            / (factor[0][0] * factor[0][0] + factor[1][1] * factor[1][1]));
        squash = angle > 0 ? Math.Min(1, Widening * angle) : 1;
    }

    /// <summary>The point of a line of sight.</summary>
    public Vector2 PointOf(Vec3 direction)
    {
        Vec3 n = new(Vec3.Dot(direction, first), Vec3.Dot(direction, second), Vec3.Dot(direction, axis) / squash);
        double scale = Math.CopySign(1 / (n.Length + Math.Abs(n.Z)), n.Z);
        return new((float)(scale * n.X), (float)(scale * n.Y));
    }

    /// <summary>
    /// The lines of sight n of some points, each as its plain stereographic image ξ = (nx + i ny)/(1 + nz). Opposite directions
    /// see the same waveforms, so the one with nz ≥ 0 is taken.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ComplexLanes DirectionsAt(ComplexLanes points)
    {
        Vector<float> a = points.Re, b = points.Im, c = (Vector<float>.One - points.Norm) * (float)(squash / 2);
        Vector<float> x = a * (float)first.X + b * (float)second.X + c * (float)axis.X;
        Vector<float> y = a * (float)first.Y + b * (float)second.Y + c * (float)axis.Y;
        Vector<float> z = a * (float)first.Z + b * (float)second.Z + c * (float)axis.Z;
        Vector<float> length = Vector.SquareRoot(x * x + y * y + z * z);
        return Vector<float>.One / (z + Vector.CopySign(length, z)) * new ComplexLanes(x, y);
    }
}
