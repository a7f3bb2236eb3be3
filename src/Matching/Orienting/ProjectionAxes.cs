namespace Precession.Matching.Orienting;

/// <summary>The principal axes of a projection P, which is a symmetric traceless tensor given by its five components.</summary>
internal static class ProjectionAxes
{
    /// <summary>The projection that gives a combination of a template's orthonormal basis, by back substitution.</summary>
    /// <param name="factor">The template's <see cref="BasisSpectra.Factor"/>.</param>
    /// <param name="combination">The combination.</param>
    /// <param name="last">The last component, to be taken as given; nothing to solve for it too.</param>
    public static Components<double> Solve(
        in Components<Components<double>> factor, in Components<double> combination, double? last = null)
    {
        Components<double> p = default;
        p[Quadrupole.Rank - 1] = last ?? 0;
        for (int i = Quadrupole.Rank - (last is null ? 1 : 2); i >= 0; i--)
        {
            double rest = combination[i];
            for (int j = i + 1; j < Quadrupole.Rank; j++)
            {
                rest -= factor[i][j] * p[j];
            }

            p[i] = factor[i][i] > 0 ? rest / factor[i][i] : 0;
        }

        return p;
    }

    /// <summary>The axis of the middle eigenvalue, which is that nearest zero. A real detector's is its line of sight.</summary>
    public static Vec3 Middle(in Components<double> p) => Axis(p, thirdsOfTurn: 2);

    /// <summary>The axis of the highest eigenvalue.</summary>
    public static Vec3 Highest(in Components<double> p) => Axis(p, thirdsOfTurn: 0);

    private static Vec3 Axis(in Components<double> p, int thirdsOfTurn)
    {
        double third = p[4] / Math.Sqrt(3);
        Vec3 first = new(p[0] - third, p[1], p[2]), second = new(p[1], -p[0] - third, p[3]), last = new(p[2], p[3], 2 * third);

        // Viète's solution of the characteristic cubic, which has no square term.
        double size = Math.Sqrt(Quadrupole.Dot(p, p) / 3), determinant = Vec3.Dot(first, Vec3.Cross(second, last));
        double angle = Math.Acos(Math.Clamp(determinant / (2 * size * size * size), -1, 1));
        double eigenvalue = 2 * size * Math.Cos((angle + thirdsOfTurn * Math.Tau) / 3);

        // The rows of P − λ all lie across the axis, so the product of any two lies along it. The longest is the surest.
        first -= eigenvalue * Vec3.UnitX;
        second -= eigenvalue * Vec3.UnitY;
        last -= eigenvalue * Vec3.UnitZ;
        Vec3 axis = Longer(Vec3.Cross(first, second), Longer(Vec3.Cross(second, last), Vec3.Cross(last, first))).Normalized();
        return axis == default ? Vec3.UnitZ : axis;
    }

    private static Vec3 Longer(Vec3 a, Vec3 b) => Vec3.Dot(a, a) > Vec3.Dot(b, b) ? a : b;
}
