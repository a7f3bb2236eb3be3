using Precession.Numerics;

namespace Precession.Phenom.Waves;

/// <summary>Adds up the modes of a binary to h+ and h×.</summary>
internal readonly struct ModeSum(float[] re, float[] im) : IModeSink
{
    /// <summary>Real samples alias from half their rate on.</summary>
    private static readonly Interval Fading = new(0.45, 0.55);

    /// <summary>The signal at 1 Mpc of an orbit that is not empty, at a rate in Hz.</summary>
    public static TimeSignal Of(IEnumerable<ModeWave> waves, Trajectory orbit, Source source, double rate)
    {
        var sampler = new ModeSampler(orbit, source, rate, Fading);
        float[] re = new float[sampler.Count + Vector<float>.Count], im = new float[re.Length];
        foreach (var wave in waves)
        {
            sampler.Sample(wave, new ModeSum(re, im));
        }

        double[] plus = Scaled(re, sampler.Count, sampler.Strain), cross = Scaled(im, sampler.Count, -sampler.Strain);
        foreach (var (j, taper) in sampler.Taper().Index())
        {
            (plus[j], cross[j]) = (taper * plus[j], taper * cross[j]);
        }

        return new(plus, cross, rate, -orbit.Arrival);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(int index, ComplexLanes own, ComplexLanes mirror) =>
        (ComplexLanes.Load(re, im, index) + own + mirror).Store(re, im, index);

    private static double[] Scaled(float[] sum, int count, double scale)
    {
        double[] strain = GC.AllocateUninitializedArray<double>(count);
        for (int j = 0; j < strain.Length; j++)
        {
            strain[j] = scale * sum[j];
        }

        return strain;
    }
}
