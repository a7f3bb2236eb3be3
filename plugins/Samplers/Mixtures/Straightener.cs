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

    /// <summary>Keeps the least squares solvable where terms are nearly the same.</summary>
    private const double Ridge = 1e-6;

    /// <summary>The terms take the coordinates in units of the cloud, and level off beyond this many.</summary>
    private const double Trusted = 4;

    private readonly (double Mean, double Deviation)[] units;

    /// <summary>For each coordinate, the coefficients of the first terms; none if it is left alone.</summary>
    private readonly double[][] coefficients;

    public Straightener(Cloud cloud)
    {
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
            point[axis] -= Predicted(point, axis);
        }
    }

    public void Bend(Span<double> point)
    {
        for (int axis = 1; axis < point.Length; axis++)
        {
            point[axis] += Predicted(point, axis);
        }
    }

    /// <summary>How many terms some coordinates have: 1, and then for each its own and its products with those so far.</summary>
    private static int TermsOf(int coordinates) => (coordinates + 1) * (coordinates + 2) / 2;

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
        return quadratic.Left < Worthwhile * line.Left
            ? Array.ConvertAll(quadratic.Coefficients, each => each * units[axis].Deviation) : [];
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
