using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.LinearAlgebra;
using Vector = MathNet.Numerics.LinearAlgebra.Vector<double>;

namespace Precession.TestSupport;

/// <summary>
/// The match by its definition: dense double-precision transforms of the whole signal, and a grid of directions. It shares
/// no code with the fast path.
/// </summary>
public sealed class PlainMatch
{
    // The components of a⊗a, for a unit vector a, in an orthogonal basis of traceless tensors of norm √2.
    private static readonly Func<Vec3, double>[] Forms =
    [
        a => a.X * a.X - a.Y * a.Y, a => 2 * a.X * a.Y, a => 2 * a.X * a.Z, a => 2 * a.Y * a.Z,
        a => (3 * a.Z * a.Z - 1) / Math.Sqrt(3),
    ];

    private readonly int size;
    private readonly Complex[][] overlaps;
    private readonly Matrix<double> gram;
    private readonly double[] firstStage;

    public PlainMatch(
        Trajectory signal, Orientation orientation, Trajectory template, INoiseCurve noise, Interval band, double rate = 16384)
        : this(Strain(signal, orientation, rate), template, noise, band, rate)
    {
    }

    /// <summary>The match of a signal that was sampled at a high rate, and starts abruptly.</summary>
    public PlainMatch(TimeSignal signal, double polarization, Trajectory template, INoiseCurve noise, Interval band)
        : this(Strain(signal, polarization), template, noise, band, signal.SampleRate)
    {
    }

    private PlainMatch(double[] signal, Trajectory template, INoiseCurve noise, Interval band, double rate)
    {
        // The padding resolves the noise's steep wall, for which a short signal is too short.
        double longer = Math.Max(signal.Length, rate * template.Duration);
        size = (int)BitOperations.RoundUpToPowerOf2((uint)(longer * 1.2 + rate * 60 / band.Low));
        double spacing = rate / size;
        double[] weights = [.. Enumerable.Range(0, (int)(band.High / spacing) + 2).Select(k => Math.Sqrt(
            4 * (band.Clamp((k + 0.5) * spacing) - band.Clamp((k - 0.5) * spacing))
            / noise.Psd(band.Clamp(k * spacing))) / rate)];
        var strain = Spectrum(signal, weights);
        SignalNorm = Math.Sqrt(Dot(strain, strain));
        Complex[][] basis = [.. Sample(template, rate)
            .Select((component, i) => Spectrum(i == 0 || !template.IsPlusOnly ? component : [], weights))];
        gram = Matrix<double>.Build.Dense(5, 5, (i, j) => Dot(basis[i], basis[j]));
        overlaps = [.. basis.Select(component => Correlate(strain, component))];
        var whitening = Whitening(gram);
        firstStage = [.. Enumerable.Range(0, size).Select(j => Overlap(whitening, j))];
    }

    /// <summary>The norm of the signal; for an orbit that of Q : (a⊗a − b⊗b), without the factor 2ηM/D.</summary>
    public double SignalNorm { get; }

    public double Unconstrained => firstStage.Max();

    /// <summary>The second stage, over a grid of directions that is refined around its best few.</summary>
    public double Constrained()
    {
        // A template that barely precesses shows it only very near the edge-on view, so that has directions of its own.
        const int Directions = 400, EdgeOn = 16;
        var grid = Enumerable.Range(0, Directions)
            .Select(i => (Theta: Math.Acos((i + 0.5) / Directions), Phi: i * 2.399963229728653))
            .Concat(Enumerable.Range(0, EdgeOn).Select(i => (Theta: Math.PI / 2, Phi: i * Math.PI / EdgeOn))).ToList();
        int[] times =
            [.. Enumerable.Range(0, size).Where(j => firstStage[j] > Unconstrained - 0.1).OrderByDescending(j => firstStage[j])];
        return grid.OrderByDescending(d => InDirection(d.Theta, d.Phi, times)).Take(6).Max(d => Refine(d.Theta, d.Phi, times));
    }

    private static double Dot(Complex[] a, Complex[] b) => a.Zip(b, (x, y) => (x * Complex.Conjugate(y)).Real).Sum();

    private static Matrix<double> Polarizations(double theta, double phi)
    {
        Vec3 a = new(Math.Cos(theta) * Math.Cos(phi), Math.Cos(theta) * Math.Sin(phi), -Math.Sin(theta));
        Vec3 b = new(-Math.Sin(phi), Math.Cos(phi), 0);
        Vec3 c = (a + b).Normalized(), d = (a - b).Normalized();
        return Matrix<double>.Build.Dense(5, 2, (i, k) => k == 0 ? Forms[i](a) - Forms[i](b) : Forms[i](c) - Forms[i](d));
    }

    private static Matrix<double> Whitening(Matrix<double> gram)
    {
        var eigen = gram.Evd(Symmetricity.Symmetric);
        var values = eigen.D.Diagonal();
        return Matrix<double>.Build.DiagonalOfDiagonalVector(values.Map(x => x > 1e-11 * values.Maximum() ? 1 / Math.Sqrt(x) : 0))
            * eigen.EigenVectors.Transpose();
    }

    private double Refine(double theta, double phi, int[] times)
    {
        double best = InDirection(theta, phi, times);
        for (double step = 0.05; step > Math.Clamp(Math.Abs(theta - Math.PI / 2) / 10, 1e-5, 1e-3);)
        {
            var (value, t, p) = new[] { (step, 0), (-step, 0), (0, step), (0.0, -step) }
                .Max(move => (InDirection(theta + move.Item1, phi + move.Item2, times), theta + move.Item1, phi + move.Item2));
            (best, theta, phi, step) = value > best + 1e-7 ? (value, t, p, step) : (best, theta, phi, step / 2);
        }

        return best;
    }

    private double InDirection(double theta, double phi, int[] times)
    {
        var plane = Polarizations(theta, phi);
        var whitening = Whitening(plane.Transpose() * gram * plane) * plane.Transpose();
        double best = 0;
        foreach (int j in times.TakeWhile(j => firstStage[j] > best))
        {
            best = Math.Max(best, Overlap(whitening, j));
        }

        return best;
    }

    private double Overlap(Matrix<double> whitening, int time)
    {
        double norm = 0;
        Complex square = 0;
        for (int row = 0; row < whitening.RowCount; row++)
        {
            Complex u = 0;
            for (int i = 0; i < 5; i++)
            {
                u += whitening.At(row, i) * overlaps[i][time];
            }

            (norm, square) = (norm + u.Real * u.Real + u.Imaginary * u.Imaginary, square + u * u);
        }

        return Math.Sqrt((norm + square.Magnitude) / 2) / SignalNorm;
    }

    private static double[] Strain(TimeSignal signal, double polarization) =>
    [
        .. Enumerable.Range(0, signal.Plus.Length).Select(j =>
            (j == 0 ? 0.5 : 1) * (signal.Plus[j] * Math.Cos(2 * polarization) + signal.Cross[j] * Math.Sin(2 * polarization))),
    ];

    private static double[] Strain(Trajectory signal, Orientation orientation, double rate)
    {
        var projection = Polarizations(orientation.Inclination, Math.PI / 2 - orientation.CoaPhase)
            * Vector.Build.Dense([Math.Cos(2 * orientation.Polarization), Math.Sin(2 * orientation.Polarization)]);
        double[][] source = Sample(signal, rate);
        return [.. source[0].Select((_, j) => Enumerable.Range(0, 5).Sum(i => projection[i] * source[i][j]) / 2)];
    }

    private static double[][] Sample(Trajectory trajectory, double rate)
    {
        double end = trajectory.TimeAt(rate / 2);
        double[][] samples = [.. Forms.Select(_ => new double[(int)(end * rate) + 2])];
        for (int j = 0; j < end * rate + 0.5; j++)
        {
            var state = trajectory.At(Math.Min(end, j / rate));
            Vec3 n = Math.Cos(state.Phase) * state.E1 + Math.Sin(state.Phase) * Vec3.Cross(state.Normal, state.E1);
            Vec3 lambda = Vec3.Cross(state.Normal, n);
            double weight = (j == 0 ? 0.5 : Math.Min(1, end * rate + 0.5 - j)) * trajectory.Taper(state.Phase);
            for (int i = 0; i < 5; i++)
            {
                samples[i][j] = weight * state.Amplitude * (Forms[i](n) - Forms[i](lambda));
            }
        }

        return samples;
    }

    private Complex[] Spectrum(double[] samples, double[] weights)
    {
        Complex[] spectrum = [.. samples.Select(x => new Complex(x, 0)), .. new Complex[size - samples.Length]];
        if (Array.Exists(samples, sample => sample != 0))
        {
            Fourier.Forward(spectrum, FourierOptions.NoScaling);
        }

        return [.. weights.Select((weight, k) => weight * spectrum[k])];
    }

    private Complex[] Correlate(Complex[] signal, Complex[] template)
    {
        var series = new Complex[size];
        for (int k = 0; k < signal.Length; k++)
        {
            series[k] = signal[k] * Complex.Conjugate(template[k]);
        }

        Fourier.Inverse(series, FourierOptions.NoScaling);
        return series;
    }
}
