using MathNet.Numerics.LinearAlgebra;

namespace Precession.Foundations.Kernels;

/// <summary>Projects the leading directions out of a Gram matrix. Math.NET's solvers refuse a singular block.</summary>
internal static class SchurComplement
{
    /// <summary>The block of the other directions, by Gaussian elimination.</summary>
    /// <param name="gram">The matrix, which is overwritten.</param>
    /// <param name="leading">How many directions to project out.</param>
    /// <param name="leastPivot">A direction with a smaller square left repeats those before it, and is passed over.</param>
    public static Matrix<double> Of(double[,] gram, int leading, double leastPivot)
    {
        int size = gram.GetLength(0);
        for (int pivot = 0; pivot < leading; pivot++)
        {
            for (int a = pivot + 1; a < size && gram[pivot, pivot] > leastPivot; a++)
            {
                for (int b = pivot + 1; b < size; b++)
                {
                    gram[a, b] -= gram[a, pivot] * gram[pivot, b] / gram[pivot, pivot];
                }
            }
        }

        return Matrix<double>.Build.Dense(size - leading, size - leading, (a, b) => gram[leading + a, leading + b]);
    }
}
