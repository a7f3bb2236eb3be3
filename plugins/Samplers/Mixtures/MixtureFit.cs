using MathNet.Numerics.LinearAlgebra;

namespace Precession.Samplers.Mixtures;

/// <summary>Fits a <see cref="Mixture"/> to a cloud by expectation and maximisation (Dempster, Laird and Rubin 1977).</summary>
internal sealed class MixtureFit
{
    private const int Steps = 20, MostParts = 24;

    /// <summary>Each part gets so many effective points for each of its numbers. With fewer it would fit their scatter.</summary>
    private const double PointsPerNumber = 2;

    /// <summary>Keeps a covariance positive, however few points it has.</summary>
    private const double LeastVariance = 1e-14;

    /// <summary>The logarithm of the least membership. Most are smaller, and need no exponential.</summary>
    private const double Negligible = -15;

    private readonly Cloud cloud;

    /// <summary>For each part, how much of each point's weight belongs to it.</summary>
    private readonly double[][] memberships;

    private readonly double[] highest, scratch;

    private MixtureFit(Cloud cloud, int parts)
    {
        (this.cloud, highest, scratch) = (cloud, new double[cloud.Count], new double[cloud.Count]);
        memberships = [.. Enumerable.Range(0, parts).Select(_ => new double[cloud.Count])];
    }

    public static Mixture Of(Cloud cloud, Random random)
    {
        int numbers = (cloud.Dimensions + 1) * (cloud.Dimensions + 2) / 2;
        int count = Math.Clamp((int)(cloud.Effective / (PointsPerNumber * numbers)), 1, MostParts);
        var fit = new MixtureFit(cloud, count);
        var whole = fit.MomentsOf(cloud.Weights);
        List<(double Share, Gaussian Shape)> parts = [.. Enumerable.Range(0, count)
            .Select(_ => (1.0 / count, Shaped(cloud.PointAt(random.Next(cloud.Count)), whole.Covariance)))];
        for (int step = 0; step < (count == 1 ? 1 : Steps); step++)
        {
            fit.Assign(parts);
            parts = fit.Maximized();
        }

        return new(parts, cloud.Dimensions);
    }

    private static Gaussian Shaped(double[] mean, Matrix<double> covariance) =>
        new(mean, covariance + LeastVariance * Matrix<double>.Build.DenseIdentity(mean.Length));

    /// <summary>Shares each point's weight among the parts, in proportion to their densities there.</summary>
    private void Assign(List<(double Share, Gaussian Shape)> parts)
    {
        Array.Fill(highest, double.NegativeInfinity);
        foreach (var (part, row) in parts.Zip(memberships))
        {
            part.Shape.Distances(cloud, row, scratch);
            TensorPrimitives.Multiply(row, -0.5, row);
            TensorPrimitives.Add(row, Math.Log(part.Share) + part.Shape.LogPeak, row);
            TensorPrimitives.Max(row, highest, highest);
        }

        double[] total = scratch;
        Array.Clear(total);
        foreach (double[] row in memberships)
        {
            TensorPrimitives.Subtract(row, highest, row);
            Repeatable.Exponentiate(row, Negligible);
            TensorPrimitives.Add(row, total, total);
        }

        TensorPrimitives.Divide(cloud.Weights, total, total);
        Array.ForEach(memberships, row => TensorPrimitives.Multiply(row, total, row));
    }

    /// <summary>
    /// A part with hardly more points than dimensions borrows the parts' mean covariance. That must fade fast with more points,
    /// or a narrow peak beside a broad one could never be fitted.
    /// </summary>
    private List<(double, Gaussian)> Maximized()
    {
        const int Fading = 4;
        Moments[] all = Array.ConvertAll(memberships, MomentsOf);
        var usual = all.Select(part => part.Share * part.Covariance).Aggregate((sum, each) => sum + each);
        return [.. all.Select(part =>
        {
            double scarcity = Math.Min(1, (cloud.Dimensions + 1) / part.Effective), borrowed = Math.Pow(scarcity, Fading);
            return (part.Share, Shaped(part.Mean, (1 + scarcity) * ((1 - borrowed) * part.Covariance + borrowed * usual)));
        })];
    }

    private Moments MomentsOf(double[] weights)
    {
        double share = Repeatable.Sum(weights);
        double[] mean = Array.ConvertAll(cloud.Columns, column => Repeatable.Dot(column, weights) / share);
        var centre = Vector<double>.Build.Dense(mean);
        var squares = Matrix<double>.Build.DenseOfArray(Cloud.Products(cloud.Columns, weights, scratch));
        double effective = share * share / Repeatable.Dot(weights, weights);
        return new(share, effective, mean, squares / share - centre.OuterProduct(centre));
    }

    private sealed record Moments(double Share, double Effective, double[] Mean, Matrix<double> Covariance);
}
