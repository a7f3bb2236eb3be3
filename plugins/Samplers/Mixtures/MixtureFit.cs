using MathNet.Numerics.LinearAlgebra;

namespace Precession.Samplers.Mixtures;

/// <summary>Fits a <see cref="Mixture"/> to a cloud by expectation and maximisation (Dempster, Laird and Rubin 1977).</summary>
internal static class MixtureFit
{
    private const int Steps = 20, MostParts = 16;

    /// <summary>Each part gets so many effective points for each of its numbers. With fewer it would fit their scatter.</summary>
    private const double PointsPerNumber = 3;

    /// <summary>Keeps a covariance positive, however few points it has.</summary>
    private const double LeastVariance = 1e-14;

    public static Mixture Of(Cloud cloud, Random random)
    {
        int numbers = (cloud.Dimensions + 1) * (cloud.Dimensions + 2) / 2;
        int count = Math.Clamp((int)(cloud.Effective / (PointsPerNumber * numbers)), 1, MostParts);
        var whole = Moments.Of(cloud, cloud.Weights);
        List<(double Share, Gaussian Shape)> parts = [.. Enumerable.Range(0, count)
            .Select(_ => (1.0 / count, Shaped(cloud.PointAt(random.Next(cloud.Count)), whole.Covariance)))];
        for (int step = 0; step < (count == 1 ? 1 : Steps); step++)
        {
            parts = Maximized(cloud, Memberships(cloud, parts));
        }

        return new(parts, cloud.Dimensions);
    }

    private static Gaussian Shaped(double[] mean, Matrix<double> covariance) =>
        new(mean, covariance + LeastVariance * Matrix<double>.Build.DenseIdentity(mean.Length));

    /// <summary>For each part, how much of each point's weight belongs to it.</summary>
    private static double[][] Memberships(Cloud cloud, List<(double Share, Gaussian Shape)> parts)
    {
        double[] highest = new double[cloud.Count], total = new double[cloud.Count];
        Array.Fill(highest, double.NegativeInfinity);
        double[][] rows = [.. parts.Select(part =>
        {
            double[] row = new double[cloud.Count];
            part.Shape.Distances(cloud, row, scratch: total);
            TensorPrimitives.Multiply(row, -0.5, row);
            TensorPrimitives.Add(row, Math.Log(part.Share) + part.Shape.LogPeak, row);
            TensorPrimitives.Max(row, highest, highest);
            return row;
        })];
        Array.Clear(total);
        foreach (double[] row in rows)
        {
            // Far smaller numbers would be subnormal, and slow.
            const double Negligible = -50;
            TensorPrimitives.Subtract(row, highest, row);
            TensorPrimitives.Max(row, Negligible, row);
            TensorPrimitives.Exp<double>(row, row);
            TensorPrimitives.Add(row, total, total);
        }

        TensorPrimitives.Divide(cloud.Weights, total, total);
        Array.ForEach(rows, row => TensorPrimitives.Multiply(row, total, row));
        return rows;
    }

    /// <summary>A part with few points borrows from the parts' mean covariance, as if that had been seen at some more.</summary>
    private static List<(double, Gaussian)> Maximized(Cloud cloud, double[][] memberships)
    {
        Moments[] all = Array.ConvertAll(memberships, weights => Moments.Of(cloud, weights));
        var usual = all.Select(part => part.Share * part.Covariance).Aggregate((sum, each) => sum + each);
        double borrowed = cloud.Dimensions + 2;
        return [.. all.Select(part =>
        {
            double own = part.Share * cloud.Effective;
            return (part.Share, Shaped(part.Mean, (own * part.Covariance + borrowed * usual) / (own + borrowed)));
        })];
    }

    private sealed record Moments(double Share, double[] Mean, Matrix<double> Covariance)
    {
        public static Moments Of(Cloud cloud, double[] weights)
        {
            double share = TensorPrimitives.Sum<double>(weights);
            double[] mean = Array.ConvertAll(cloud.Columns, column => TensorPrimitives.Dot<double>(column, weights) / share);
            var centre = Vector<double>.Build.Dense(mean);
            var squares = Matrix<double>.Build.DenseOfArray(Cloud.Products(cloud.Columns, weights));
            return new(share, mean, squares / share - centre.OuterProduct(centre));
        }
    }
}
