namespace Precession.Matching.Chirps;

/// <summary>The modified Gram–Schmidt process. Unlike Cholesky's method, it does not square the condition number.</summary>
internal static class GramSchmidt
{
    /// <summary>A row whose new part is smaller than this, against the largest before it, is rounding error.</summary>
    private const float LeastAmplitude = 1e-5f;

    /// <summary>Makes up to five rows orthonormal, and clears those that add nothing.</summary>
    /// <remarks>The factor is upper triangular, with: old row i = Σ_j factor[j][i] × new row j.</remarks>
    public static void Orthonormalize(
        Span<float> rows, int count, int length, int stride, out Components<Components<double>> factor)
    {
        factor = default;
        float largest = 0;
        for (int i = 0; i < count; i++)
        {
            Span<float> row = rows.Slice(i * stride, length);
            for (int j = 0; j < i; j++)
            {
                ReadOnlySpan<float> earlier = rows.Slice(j * stride, length);
                float along = factor[j][j] > 0 ? TensorPrimitives.Dot<float>(earlier, row) : 0;
                TensorPrimitives.MultiplyAddEstimate(earlier, -along, row, row);
                factor[j][i] = along;
            }

            float norm = MathF.Sqrt(TensorPrimitives.SumOfSquares<float>(row));
            largest = Math.Max(largest, norm);
            bool exists = norm > LeastAmplitude * largest;
            TensorPrimitives.Multiply(row, exists ? 1 / norm : 0, row);
            factor[i][i] = exists ? norm : 0;
        }

        if (!float.IsFinite(largest))
        {
            throw new ArithmeticException("The waveform holds values that are not finite.");
        }
    }
}
