using MathNet.Numerics.LinearAlgebra;

namespace Precession.Analysis;

/// <summary>
/// The mismatch metric g_AB = ⟨∂_A ĥ, ∂_B ĥ⟩/2 at one template; Buonanno et al. (2004), Sec. II. One Gram matrix of the source
/// tensor and its derivatives serves all orientations.
/// </summary>
public sealed class TemplateMetric
{
    /// <summary>The default differencing step, as a share of each parameter's size, or of 1 if that is more.</summary>
    public const double DefaultStep = 1e-5;

    /// <summary>Extrinsic directions that change the signal by less than this repeat the others, as without precession.</summary>
    private const double LeastPivot = 1e-11;

    private readonly double[,] gram;
    private readonly int parameters;

    /// <summary>Differentiates a template of the setup's family.</summary>
    /// <exception cref="InvalidOperationException">The template ends below the band, or is too long.</exception>
    public TemplateMetric(ExperimentSetup setup, double[] template, double step = DefaultStep)
    {
        gram = TangentGram.Compute(new(setup.Family, setup.Settings, template, step), setup.Noise);
        parameters = template.Length;
    }

    /// <summary>The coordinates that lead the full metric: the end time in seconds, then angles in radians.</summary>
    public static IReadOnlyList<string> Extrinsic { get; } = ["time", "phase", "inclination", "coa_phase", "polarization"];

    /// <summary>Whether a template lies in the family's domain, and lasts into the band, so that it has a metric.</summary>
    public static bool Exists(ExperimentSetup setup, double[] template) =>
        setup.Family.Parameters.Zip(template).All(pair => pair.First.Domain.Contains(pair.Second))
        && setup.Evolve(template) is { IsEmpty: false } inspiral
        && inspiral.Knots[^1].Frequency > 1.01 * Math.Max(setup.Band.Low, setup.Settings.StartFrequency);

    /// <summary>The metric over the <see cref="Extrinsic"/> coordinates and then the family's parameters.</summary>
    public Matrix<double> Full(Orientation orientation) => Matrix<double>.Build.DenseOfArray(Full(orientation, out _));

    /// <summary>The metric over the family's parameters, for a mismatch already minimised over the extrinsic ones.</summary>
    public Matrix<double> Projected(Orientation orientation) => Average([orientation]);

    /// <summary>The mean of the projected metric, each orientation weighted by the volume in which it is seen.</summary>
    public Matrix<double> Average(IEnumerable<Orientation> orientations)
    {
        var sum = Matrix<double>.Build.Dense(parameters, parameters);
        double total = 0;
        foreach (var orientation in orientations)
        {
            double[,] metric = Full(orientation, out double power);
            double volume = power * Math.Sqrt(power);
            total += volume;
            sum += volume * Gram.ProjectOut(metric, Extrinsic.Count, LeastPivot);
        }

        return sum / total;
    }

    /// <summary>The size against which a change of a parameter is measured.</summary>
    internal static double Scale(double value) => Math.Max(1, Math.Abs(value));

    private static Components<double> Slope(Orientation at, double inclination = 0, double coaPhase = 0, double polarization = 0)
    {
        const double Step = 1e-5;
        Components<double> Moved(double by) => Quadrupole.Projection(
            new(at.Inclination + by * inclination, at.CoaPhase + by * coaPhase, at.Polarization + by * polarization));
        Components<double> slope = Moved(Step), below = Moved(-Step);
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            slope[i] = (slope[i] - below[i]) / (2 * Step);
        }

        return slope;
    }

    private double[,] Full(Orientation orientation, out double power)
    {
        var projection = Quadrupole.Projection(orientation);
        Waveform signal = new(0, projection);
        Waveform[] slopes =
        [
            new(1, projection), new(2, projection),
            new(0, Slope(orientation, inclination: 1)), new(0, Slope(orientation, coaPhase: 1)),
            new(0, Slope(orientation, polarization: 1)),
            .. Enumerable.Range(TangentSampler.Leading, parameters).Select(tensor => new Waveform(tensor, projection)),
        ];
        power = Product(signal, signal);
        double[] along = Array.ConvertAll(slopes, slope => Product(signal, slope));
        double[,] metric = new double[slopes.Length, slopes.Length];
        for (int a = 0; a < slopes.Length; a++)
        {
            for (int b = 0; b <= a; b++)
            {
                metric[a, b] = metric[b, a] = (Product(slopes[a], slopes[b]) - along[a] * along[b] / power) / (2 * power);
            }
        }

        return metric;
    }

    private double Product(in Waveform a, in Waveform b)
    {
        double sum = 0;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            for (int j = 0; j < Quadrupole.Rank; j++)
            {
                sum += a.Projection[i] * b.Projection[j] * gram[a.Tensor * Quadrupole.Rank + i, b.Tensor * Quadrupole.Rank + j];
            }
        }

        return sum;
    }

    /// <summary>One of the sampler's tensors, seen through a projection.</summary>
    private readonly struct Waveform(int tensor, Components<double> projection)
    {
        public readonly int Tensor = tensor;
        public readonly Components<double> Projection = projection;
    }
}
