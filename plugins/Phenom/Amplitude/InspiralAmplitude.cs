using System.Runtime.Intrinsics;

namespace Precession.Phenom.Amplitude;

/// <summary>
/// The complex amplitude of a mode in the inspiral: the post-Newtonian series with three fitted higher terms (Estellés et al.,
/// arXiv:2012.11923), H = 2η √(16π/5) v² Σ b_k v^k for k from 0 to 10.
/// </summary>
internal sealed class InspiralAmplitude
{
    /// <summary>The time at which the merger takes over.</summary>
    public const double End = -150;

    private const int FirstFitted = 8, Terms = 11;

    private readonly Complex[] b = new Complex[Terms];

    /// <summary>Mode 22 has the further term −(428/105) v⁶ ln(16v²).</summary>
    private readonly double logCoefficient;
    private readonly double scale;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public InspiralAmplitude(Mode mode, FitPoint binary, DominantPhase orbit)
    {
        (scale, logCoefficient) = (Scale(binary.Eta), mode == Mode.Dominant ? -428.0 / 105 : 0);
        for (int k = 0; k < FirstFitted; k++)
        {
            b[k] = new(mode.AmplitudePn[k].Real.At(binary), mode.AmplitudePn[k].Imaginary.At(binary));
        }

        // Until they are solved for, the fitted terms are 0, so At gives the plain series.
        const int Count = Terms - FirstFitted;
        Span<double> conditions = stackalloc double[Count * (Count + 1)], fitted = stackalloc double[Count];
        for (int i = 0; i < Count; i++)
        {
            double v = orbit.VelocityAt(Times[i]), fifth = v * v * v * v * v, term = scale * fifth * fifth;
            double wanted = mode.Amplitude(mode.AmplitudeInspiral[i], binary) - At(v).Value.Real;
            ReadOnlySpan<double> condition = [term, term * v, term * v * v, wanted];
            condition.CopyTo(conditions[(i * (Count + 1))..]);
        }

        Collocation.Solve(conditions, fitted);
        for (int i = 0; i < Count; i++)
        {
            b[FirstFitted + i] = fitted[i];
        }
    }

    private static ReadOnlySpan<double> Times => [-2000, -250, End];

    /// <summary>The leading order of the (2,2) mode over v².</summary>
    public static double Scale(double eta) => 2 * eta * Math.Sqrt(16 * Math.PI / 5);

    /// <summary>H and its time derivative.</summary>
    public (Complex Value, Complex Rate) At(in Moment moment)
    {
        var (value, perLogV) = At(moment.Velocity);
        return (value, perLogV * (moment.Acceleration / moment.Velocity));
    }

    /// <summary>H and its derivative by ln v.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (Complex Value, Complex PerLogV) At(double v)
    {
        // The real and the imaginary part are summed side by side.
        Vector128<double> series = default, slope = default, variable = Vector128.Create(v);
        for (int k = Terms - 1; k >= 0; k--)
        {
            var term = Vector128.Create(b[k].Real, b[k].Imaginary);
            series = Vector128.MultiplyAddEstimate(series, variable, term);
            slope = Vector128.MultiplyAddEstimate(slope, variable, term * (k + 2));
        }

        double square = v * v, logTerm = logCoefficient * square * square * square, log = Math.Log(16 * square);
        double front = scale * square;
        return (
            new(front * (series[0] + logTerm * log), front * series[1]),
            new(front * (slope[0] + logTerm * (8 * log + 2)), front * slope[1]));
    }
}
