using MathNet.Numerics.LinearAlgebra;

namespace Precession.Matching.Fitting;

/// <summary>
/// Shapes an optimizer's steps by a rough mismatch metric that needs no matches: how a change of parameters turns the
/// orbit at a few frequencies, weighted by the signal's power there, less what a shift in time or a rigid rotation undoes.
/// </summary>
internal sealed class StepShaper(NoiseWeighting noise)
{
    private const int Frequencies = 16, Extrinsic = 5;

    /// <summary>The mismatch that one step should cause, and the longest step as a share of the box.</summary>
    private const double StepMismatch = 0.03, LongestStep = 0.15;

    /// <summary>Frequencies above this multiple of those that hold most of the power are not probed.</summary>
    private const double PastBulk = 3;

    /// <summary>Without precession a rotation about z repeats the phase, and what is left of it is rounding error.</summary>
    private const double LeastPivot = 1e-9;

    /// <summary>Displacements along the metric's principal axes at a point.</summary>
    /// <param name="point">The point.</param>
    /// <param name="box">The bounds of the coordinates.</param>
    /// <param name="outlineAt">Gives the template at a point; the next call may overwrite it.</param>
    public double[][] StepsAt(double[] point, Interval[] box, Func<double[], Outline> outlineAt)
    {
        const double Difference = 1e-4;
        int size = point.Length;
        var metric = Matrix<double>.Build.DenseIdentity(size) * (StepMismatch / (LongestStep * LongestStep));
        if (Probes(outlineAt(point)) is { } probes)
        {
            var columns = ExtrinsicColumns(probes);
            for (int axis = 0; axis < size; axis++)
            {
                double shift = point[axis] < box[axis].Low + box[axis].Width / 2 ? Difference : -Difference;
                var moved = outlineAt([.. point.Select((x, i) => i == axis ? x + shift * box[i].Width : x)]);
                bool exists = moved.Frequencies.Width > 0;
                columns.Add(exists ? Column(probes, Turns(probes, moved), 1 / shift) : new double[3 * Frequencies]);
            }

            metric += Gram.ProjectOut(Gram.Of([.. columns]), Extrinsic, LeastPivot);
        }

        var axes = metric.Evd(Symmetricity.Symmetric);
        return [.. Enumerable.Range(0, size).Select(k => box
            .Select((range, i) => range.Width * axes.EigenVectors[i, k] * Math.Sqrt(StepMismatch / axes.D[k, k])).ToArray())];
    }

    /// <summary>The small rotations, in the orbit's frame, from the probed orbit to another at the same frequencies.</summary>
    private static IEnumerable<Vec3> Turns(Probe[] probes, Outline other)
    {
        double lead = 0;
        foreach (var probe in probes)
        {
            var ((w, q), (frame, phase)) = (probe.Frame, other.At(probe.Frequency));

            // Phases are known up to half turns, so each lead is taken as near the one before as it can be.
            lead += Math.IEEERemainder(phase - probe.Phase - lead, Math.PI);
            yield return 2 * (w * frame.Vector - frame.Scalar * q - Vec3.Cross(q, frame.Vector)) + lead * Vec3.UnitZ;
        }
    }

    private static List<double[]> ExtrinsicColumns(Probe[] probes) =>
    [
        Column(probes, probes.Select(_ => Vec3.UnitZ)),
        Column(probes, probes.Select(probe => probe.Frequency / probes[^1].Frequency * Vec3.UnitZ)),
        .. new[] { Vec3.UnitX, Vec3.UnitY, Vec3.UnitZ }.Select(axis =>
            Column(probes, probes.Select(probe => (probe.Frame with { Scalar = -probe.Frame.Scalar }).Rotate(axis)))),
    ];

    /// <summary>A turn about the orbit's axis shifts the wave's phase by twice its angle; a tilt, on average, by once.</summary>
    private static double[] Column(Probe[] probes, IEnumerable<Vec3> turns, double scale = 1)
    {
        double[] column = new double[3 * probes.Length];
        foreach (var (k, turn) in turns.Index())
        {
            double weight = scale * Math.Sqrt(probes[k].Weight / 2);
            (column[3 * k], column[3 * k + 1], column[3 * k + 2]) = (weight * turn.X, weight * turn.Y, 2 * weight * turn.Z);
        }

        return column;
    }

    private Probe[]? Probes(Outline centre)
    {
        var own = centre.Frequencies;
        double low = Math.Max(noise.Band.Low, own.Low);
        double high = Math.Min(Math.Min(noise.Band.High, PastBulk * noise.BulkFrequency), own.High);
        var probes = new Probe[Frequencies];
        for (int k = 0; k < Frequencies && high > low; k++)
        {
            double frequency = low * Math.Pow(high / low, (k + 0.5) / Frequencies);
            var (frame, phase) = centre.At(frequency);
            probes[k] = new(frequency, frame, phase, Math.Pow(frequency, -4.0 / 3) * noise.Weight(frequency));
        }

        double total = probes.Sum(probe => probe.Weight);
        return total > 0 ? [.. probes.Select(probe => probe with { Weight = probe.Weight / total })] : null;
    }

    private readonly record struct Probe(double Frequency, Rotor Frame, double Phase, double Weight);
}
