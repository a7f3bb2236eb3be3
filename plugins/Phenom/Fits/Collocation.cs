namespace Precession.Phenom.Fits;

/// <summary>
/// Finds the few coefficients of an ansatz from as many linear conditions. It runs six times for each template, where a
/// general matrix library would cost more than all the rest of the model.
/// </summary>
internal static class Collocation
{
    /// <summary>Solves by Gaussian elimination with partial pivoting.</summary>
    /// <param name="conditions">In turn: what each term contributes, and then the wanted sum. It is overwritten.</param>
    /// <param name="coefficients">Receives the coefficient of each term.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Solve(Span<double> conditions, Span<double> coefficients)
    {
        int count = coefficients.Length, width = count + 1;
        for (int column = 0; column < count; column++)
        {
            Span<double> pivot = conditions.Slice(column * width, width);
            for (int other = column + 1; other < count; other++)
            {
                Span<double> row = conditions.Slice(other * width, width);
                bool isLarger = Math.Abs(row[column]) > Math.Abs(pivot[column]);
                for (int i = column; isLarger && i < width; i++)
                {
                    (row[i], pivot[i]) = (pivot[i], row[i]);
                }

                double multiple = row[column] / pivot[column];
                for (int i = column; i < width; i++)
                {
                    row[i] -= multiple * pivot[i];
                }
            }
        }

        for (int column = count - 1; column >= 0; column--)
        {
            Span<double> row = conditions.Slice(column * width, width);
            double rest = row[count];
            for (int i = column + 1; i < count; i++)
            {
                rest -= row[i] * coefficients[i];
            }

            coefficients[column] = rest / row[column];
        }
    }
}
