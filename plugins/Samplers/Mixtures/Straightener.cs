using MathNet.Numerics.LinearAlgebra;

namespace Precession.Samplers.Mixtures;

/// <summary>
/// Straightens a thin, curved ridge, which would take many Gaussians: from each coordinate it takes the quadratic in the earlier
/// ones that predicts it best. That keeps volumes.
/// </summary>
internal sealed class Straightener
{
    /// <summary>
    /// A quadratic needs so many effective points for each term, and must leave this share of a line's variance.
    /// </summary>
    private const double PointsPerTerm = 4, Worthwhile = 0.85;

    /// <summary>In the cube, a ridge is at most this wide, and its quadratic leaves at most this share of the variance.</summary>
    private const double WidestRidge = 0.05, MostLeft = 0.25;

    /// <summary>Keeps the least squares solvable where terms are nearly the same.</summary>
    private const double Ridge = 1e-6;

    /// <summary>The terms take the coordinates in units of the cloud, and level off beyond this many.</summary>
    private const double Trusted = 4;

    private readonly (double Mean, double Deviation)[] units;

    /// <summary>For each coordinate, the coefficients of the first terms; none if it is left alone.</summary>
    private readonly double[][] coefficients;

    private readonly bool isInCube;

    private Straightener(Cloud cloud, bool isInCube)
    {
        this.isInCube = isInCube;
        units = Array.ConvertAll(cloud.Columns, column =>
        {
            double mean = Repeatable.Dot(column, cloud.Weights);
            double variance = Repeatable.Dot(Array.ConvertAll(column, x => (x - mean) * (x - mean)), cloud.Weights);
            return (mean, Math.Sqrt(variance) + double.Epsilon);
        });
        double[][] terms = [.. Enumerable.Range(0, TermsOf(cloud.Dimensions)).Select(_ => new double[cloud.Count])];
        Span<double> ofPoint = stackalloc double[terms.Length];
        for (int point = 0; point < cloud.Count; point++)
        {
            Fill(cloud.PointAt(point), cloud.Dimensions, ofPoint);
            for (int term = 0; term < terms.Length; term++)
            {
                terms[term][point] = ofPoint[term];
            }
        }

        var products = Matrix<double>.Build.DenseOfArray(Cloud.Products(terms, cloud.Weights, new double[cloud.Count]));
        coefficients = [.. Enumerable.Range(0, cloud.Dimensions).Select(axis => Fit(products, axis, cloud.Effective))];
    }

    /// <summary>For coordinates without ends. It leaves straight ridges to the Gaussians.</summary>
    public static Straightener InSpace(Cloud cloud) => new(cloud, isInCube: false);

    /// <summary>
    /// For the unit cube. It moves each thin ridge to the middle of its coordinate, and what leaves the cube on one side enters
    /// it on the other.
    /// </summary>
    public static Straightener InCube(Cloud cloud) => new(cloud, isInCube: true);

    public Cloud Straightened(Cloud cloud)
    {
        double[][] columns = Array.ConvertAll(cloud.Columns, column => new double[column.Length]);
        for (int index = 0; index < cloud.Count; index++)
        {
            double[] point = cloud.PointAt(index);
            Straighten(point);
            for (int axis = 0; axis < point.Length; axis++)
            {
                columns[axis][index] = point[axis];
            }
        }

        return cloud with { Columns = columns };
    }

    public void Straighten(Span<double> point)
    {
        for (int axis = point.Length - 1; axis > 0; axis--)
        {
            point[axis] = Kept(point[axis] - Predicted(point, axis));
        }
    }

    public void Bend(Span<double> point)
    {
        for (int axis = 1; axis < point.Length; axis++)
        {
            point[axis] = Kept(point[axis] + Predicted(point, axis));
        }
    }

    /// <summary>How many terms some coordinates have: 1, and then for each its own and its products with those so far.</summary>
    private static int TermsOf(int coordinates) => (coordinates + 1) * (coordinates + 2) / 2;

    private double Kept(double coordinate) => isInCube ? coordinate - Math.Floor(coordinate) : coordinate;

    /// <summary>The least squares of one coordinate, whose own term follows those of the earlier ones.</summary>
    private double[] Fit(Matrix<double> products, int axis, double effective)
    {
        int own = TermsOf(axis);
        (double[] Coefficients, double Left) Solve(int[] terms)
        {
            double Entry(int i, int j) => products[terms[i], terms[j]] + (i == j ? Ridge : 0);
            var normal = Matrix<double>.Build.Dense(terms.Length, terms.Length, Entry);
            var right = Vector<double>.Build.Dense(terms.Length, i => products[terms[i], own]);
            var solution = normal.Cholesky().Solve(right);
            return ([.. solution], (products[own, own] - solution.DotProduct(right)) / (1 - terms.Length / effective));
        }

        if (axis == 0 || effective < PointsPerTerm * own)
        {
            return [];
        }

        var (quadratic, line) = (Solve([.. Enumerable.Range(0, own)]), Solve([0, .. Enumerable.Range(0, axis).Select(TermsOf)]));
        var (mean, deviation) = units[axis];
        bool isWanted = !isInCube ? quadratic.Left < Worthwhile * line.Left
            : quadratic.Left < MostLeft && deviation * Math.Sqrt(quadratic.Left) < WidestRidge;
        double[] found = Array.ConvertAll(quadratic.Coefficients, each => each * deviation);
        found[0] += isInCube ? mean - 0.5 : 0;
        return isWanted ? found : [];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Predicted(ReadOnlySpan<double> point, int axis)
    {
        if (coefficients[axis].Length == 0)
        {
            return 0;
        }

        Span<double> terms = stackalloc double[coefficients[axis].Length];
        Fill(point, axis, terms);
        return Repeatable.Dot(coefficients[axis], terms);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Fill(ReadOnlySpan<double> point, int coordinates, Span<double> terms)
    {
        terms[0] = 1;
        for (int i = 0; i < coordinates; i++)
        {
            int own = TermsOf(i);
            terms[own] = Math.Clamp((point[i] - units[i].Mean) / units[i].Deviation, -Trusted, Trusted);
            for (int j = 0; j <= i; j++)
            {
                terms[own + 1 + j] = terms[own] * terms[TermsOf(j)];
            }
        }
    }
}
