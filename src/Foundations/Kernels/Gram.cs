using System.Numerics.Tensors;
using MathNet.Numerics.LinearAlgebra;

namespace Precession.Foundations.Kernels;

/// <summary>Gram matrices, which hold the inner products of some vectors.</summary>
internal static class Gram
{
    public static double[,] Of(ArraySegment<double>[] vectors)
    {
        double[,] gram = new double[vectors.Length, vectors.Length];
        for (int a = 0; a < vectors.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                gram[a, b] = gram[b, a] = TensorPrimitives.Dot<double>(vectors[a], vectors[b]);
            }
        }

        return gram;
    }

    /// <summary>The Schur complement of the leading directions, in place. Math.NET's solvers refuse a singular block.</summary>
    /// <remarks>A direction with less than the least pivot left repeats those before it, and is passed over.</remarks>
    public static Matrix<double> ProjectOut(double[,] gram, int leading, double leastPivot)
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
