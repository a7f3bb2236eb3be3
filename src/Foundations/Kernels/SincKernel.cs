using System.Runtime.InteropServices;

namespace Precession.Foundations.Kernels;

/// <summary>
/// Gives a complex series and its first two derivatives at one point between its samples. That holds to about 1e-5 for a
/// spectrum within <see cref="Bandwidth"/> of zero.
/// </summary>
internal sealed class SincKernel
{
    /// <summary>The taps, of which half lie on either side of the point.</summary>
    public const int Length = 32;

    /// <summary>In cycles per sample.</summary>
    public const double Bandwidth = 0.4;

    /// <summary>Kernels are kept for this many points per sample, between which a Taylor series is as good as exact.</summary>
    private const int Points = 64;

    private static readonly SincKernel?[] Kept = new SincKernel?[Points];

    private readonly float[] taps = new float[3 * Length];

    private SincKernel(double fraction)
    {
        const double Step = 1e-3;

        // The window reaches just past the last tap, so that no difference straddles its edge.
        static double Tap(double offset) => KaiserSinc.At(offset, Length / 2 + 2 * Step, KaiserSinc.Fine);
        for (int i = 0; i < Length; i++)
        {
            double offset = fraction + Length / 2 - 1 - i;
            var (before, here, after) = (Tap(offset - Step), Tap(offset), Tap(offset + Step));
            taps[i] = (float)here;
            taps[Length + i] = (float)((after - before) / (2 * Step));
            taps[2 * Length + i] = (float)((after - 2 * here + before) / (Step * Step));
        }
    }

    /// <summary>The kernel nearest a position in samples, the position that it is for, and the first sample it needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (SincKernel Kernel, double Position, int First) Near(double position)
    {
        long point = (long)Math.Round(position * Points);
        int within = (int)(point & (Points - 1)), sample = (int)((point - within) / Points);
        return (Kept[within] ??= new((double)within / Points), (double)point / Points, sample + 1 - Length / 2);
    }

    /// <summary>A series at a position in samples; 0 at and beyond its ends, where the kernel has no room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Complex ValueAt(ComplexRun series, double position)
    {
        if (!(position >= Length && position < series.Length - Length))
        {
            return 0;
        }

        var (kernel, nearest, first) = Near(position);
        var weights = MemoryMarshal.Cast<float, Vector<float>>(kernel.taps);
        var (vectors, offset) = (Length / Vector<float>.Count, (float)(position - nearest));
        ComplexLanes value = default;
        for (int i = 0; i < vectors; i++)
        {
            value += (weights[i] + offset * weights[vectors + i]) * series[first + i * Vector<float>.Count];
        }

        return value.Sum();
    }

    /// <summary>The series, and its first two derivatives per sample, from the <see cref="Length"/> samples around.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (Complex Value, Complex Slope, Complex Curvature) Apply(ComplexRun samples)
    {
        var weights = MemoryMarshal.Cast<float, Vector<float>>(taps);
        int vectors = Length / Vector<float>.Count;
        ComplexLanes value = default, slope = default, curvature = default;
        for (int i = 0; i < vectors; i++)
        {
            var sample = samples[i * Vector<float>.Count];
            value += weights[i] * sample;
            slope += weights[vectors + i] * sample;
            curvature += weights[2 * vectors + i] * sample;
        }

        return (value.Sum(), slope.Sum(), curvature.Sum());
    }
}
