using MathNet.Numerics.LinearAlgebra;
using RealVector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Precession.Matching.Fitting;

/// <summary>
/// The templates whose phase is like that of a given one. They form a thin, curved sheet, on which the match has all its high
/// peaks. Finding a point of it takes a dozen orbits, and no match.
/// </summary>
/// <param name="box">The bounds of the coordinates.</param>
/// <param name="nearestAllowed">Moves a point of the box to one that stands for a template of the family.</param>
/// <param name="placeAt">Gives the coordinates of the phase at a point, in radians; see <see cref="SketchGrid.Locate"/>.</param>
internal sealed class Ridge(Interval[] box, Func<double[], double[]> nearestAllowed, Func<double[], Vec3> placeAt)
{
    /// <summary>A phase that differs by less than this, in radians, is near enough for a climb.</summary>
    private const double NearEnough = 0.3;

    /// <summary>Crossing the whole box is as bad as missing the phase by this many radians.</summary>
    private const double CostOfCrossing = 1.5;

    /// <summary>The step for derivatives, as a share of the box.</summary>
    private const double Difference = 1e-3;

    private const int MostSteps = 5;

    /// <summary>The nearest point whose phase is like an anchor's, by damped steps of Gauss and Newton.</summary>
    /// <remarks>A point on a wall stays on it, because many peaks lie where the ridge meets one.</remarks>
    public double[] Onto(double[] point, double[] anchor)
    {
        bool[] isHeld = [.. point.Select((x, i) => x <= box[i].Low || x >= box[i].High)];
        point = nearestAllowed(point);
        Vec3 goal = placeAt(anchor), place = placeAt(point);
        var damping = Matrix<double>.Build.DenseIdentity(3) * (CostOfCrossing * CostOfCrossing);
        for (int step = 0; step < MostSteps && (goal - place).Length > NearEnough; step++)
        {
            var slopes = Matrix<double>.Build.DenseOfColumnVectors(
                isHeld.Select((held, axis) => held ? AsVector(default) : Slope(point, place, axis)));
            var multipliers = (slopes.TransposeAndMultiply(slopes) + damping).Solve(AsVector(goal - place));
            var shares = slopes.TransposeThisAndMultiply(multipliers);
            double[] next = nearestAllowed([.. point.Select((x, i) => box[i].Clamp(x + shares[i] * box[i].Width))]);
            Vec3 reached = placeAt(next);
            bool hasSettled = (reached - place).Length < NearEnough;
            (point, place) = (next, reached);
            if (hasSettled)
            {
                break;
            }
        }

        return point;
    }

    private static RealVector AsVector(Vec3 place) => RealVector.Build.DenseOfArray([place.X, place.Y, place.Z]);

    /// <summary>The change of the place over the width of the box along an axis, taken towards its middle.</summary>
    private RealVector Slope(double[] point, Vec3 place, int axis)
    {
        double share = point[axis] < box[axis].Low + box[axis].Width / 2 ? Difference : -Difference;
        double[] moved = [.. point];
        moved[axis] += share * box[axis].Width;
        return AsVector(placeAt(moved) - place) / share;
    }
}
