namespace Precession.Samplers.Mixtures;

/// <summary>Weighted points, stored by coordinate so that sums over them use vectors.</summary>
/// <param name="Columns">For each coordinate, its value at each point.</param>
/// <param name="Weights">The weights, which add up to one.</param>
/// <param name="Effective">How many independent points they are worth.</param>
internal sealed record Cloud(double[][] Columns, double[] Weights, double Effective)
{
    public int Dimensions => Columns.Length;

    public int Count => Weights.Length;

    public double[] PointAt(int index) => Array.ConvertAll(Columns, column => column[index]);

    /// <summary>The weighted sums of the products of every two of some columns. The last array is overwritten.</summary>
    public static double[,] Products(IReadOnlyList<double[]> columns, double[] weights, double[] weighted)
    {
        double[,] products = new double[columns.Count, columns.Count];
        for (int i = 0; i < columns.Count; i++)
        {
            TensorPrimitives.Multiply(columns[i], weights, weighted);
            for (int j = 0; j <= i; j++)
            {
                products[i, j] = products[j, i] = Repeatable.Dot(weighted, columns[j]);
            }
        }

        return products;
    }
}
