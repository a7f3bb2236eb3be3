using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace Precession.Samplers.Mixtures;

/// <summary>A normal distribution in any number of dimensions.</summary>
internal sealed class Gaussian
{
    private readonly double[] mean;

    /// <summary>The rows of the Cholesky factor of the covariance, up to the diagonal, and those of its inverse.</summary>
    private readonly double[][] factor, inverse;

    public Gaussian(double[] mean, Matrix<double> covariance)
    {
        static double[][] LowerRows(Matrix<double> matrix) => [.. matrix.ToRowArrays().Select((row, i) => row[..(i + 1)])];
        var cholesky = covariance.Cholesky();
        (this.mean, factor, inverse) = (mean, LowerRows(cholesky.Factor), LowerRows(cholesky.Factor.Inverse()));
        LogPeak = -(cholesky.DeterminantLn + mean.Length * Math.Log(Math.Tau)) / 2;
    }

    /// <summary>The logarithm of the density at the mean.</summary>
    public double LogPeak { get; }

    /// <summary>Draws a point, with the deviations scaled by a factor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Draw(Random random, double scale, Span<double> point)
    {
        mean.CopyTo(point);
        for (int j = 0; j < mean.Length; j++)
        {
            double normal = Normal.Sample(random, 0, scale);
            for (int i = j; i < mean.Length; i++)
            {
                point[i] += factor[i][j] * normal;
            }
        }
    }

    /// <summary>The squared distance of a point from the mean, in standard deviations.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Distance(ReadOnlySpan<double> point)
    {
        double sum = 0;
        foreach (double[] row in inverse)
        {
            double along = 0;
            for (int j = 0; j < row.Length; j++)
            {
                along += row[j] * (point[j] - mean[j]);
            }

            sum += along * along;
        }

        return sum;
    }

    /// <summary>The same for all points of a cloud at once.</summary>
    public void Distances(Cloud cloud, Span<double> distances, Span<double> scratch)
    {
        distances.Clear();
        foreach (double[] row in inverse)
        {
            scratch.Fill(-Repeatable.Dot(row, mean.AsSpan(0, row.Length)));
            for (int j = 0; j < row.Length; j++)
            {
                TensorPrimitives.MultiplyAdd(cloud.Columns[j], row[j], scratch, scratch);
            }

            TensorPrimitives.MultiplyAdd(scratch, scratch, distances, distances);
        }
    }
}
