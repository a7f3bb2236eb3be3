namespace Precession.Matching.Correlating;

/// <summary>
/// The real combinations of five orthonormal waveforms over which an overlap is maximised: all of them in the first stage,
/// and the plane of one direction's two polarizations in the second (Pan et al., gr-qc/0310034, Sec. IV).
/// </summary>
internal readonly struct Subspace(in Components<double> first, in Components<double> second)
{
    private readonly Components<double> first = first, second = second;
    private readonly bool isPlane = true;

    public static Subspace Whole => default;

    /// <summary>ρ² = (Σ|u|² + |Σu²|)/2: the squared overlap, maximised over the phase and within this subspace.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Power(in Components<Complex> overlaps)
    {
        var (norm, square) = Moments(overlaps);
        return (norm + Math.Sqrt(square.Real * square.Real + square.Imaginary * square.Imaginary)) / 2;
    }

    /// <summary>The unit combination that attains <see cref="Power"/>, and the phase by which the overlap then leads.</summary>
    public (Components<double> Combination, double Phase) Best(in Components<Complex> overlaps)
    {
        double phase = Moments(overlaps).Square.Phase / 2, size = Math.Sqrt(Math.Max(Power(overlaps), double.Epsilon));
        var (sin, cos) = Math.SinCos(phase);
        Components<double> combination = default;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            combination[i] = (overlaps[i].Real * cos + overlaps[i].Imaginary * sin) / size;
        }

        double alongFirst = Quadrupole.Dot(first, combination), alongSecond = Quadrupole.Dot(second, combination);
        for (int i = 0; isPlane && i < Quadrupole.Rank; i++)
        {
            combination[i] = alongFirst * first[i] + alongSecond * second[i];
        }

        return (combination, phase);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (double Norm, Complex Square) Moments(in Components<Complex> overlaps)
    {
        double realSquared = 0, imaginarySquared = 0, product = 0;
        for (int i = 0; i < (isPlane ? 2 : Quadrupole.Rank); i++)
        {
            Complex u = isPlane ? Along(in i == 0 ? ref first : ref second, overlaps) : overlaps[i];
            realSquared += u.Real * u.Real;
            imaginarySquared += u.Imaginary * u.Imaginary;
            product += u.Real * u.Imaginary;
        }

        return (realSquared + imaginarySquared, new(realSquared - imaginarySquared, 2 * product));
    }

    private static Complex Along(in Components<double> axis, in Components<Complex> overlaps)
    {
        double re = 0, im = 0;
        for (int i = 0; i < Quadrupole.Rank; i++)
        {
            re += axis[i] * overlaps[i].Real;
            im += axis[i] * overlaps[i].Imaginary;
        }

        return new(re, im);
    }
}
