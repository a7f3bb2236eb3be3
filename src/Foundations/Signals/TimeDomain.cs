namespace Precession.Foundations.Signals;

/// <summary>Turns each kind of <see cref="Signal"/> into samples, at a rate that suits it.</summary>
internal static class TimeDomain
{
    /// <summary>An orbit is sampled this many times faster than asked, so that the clicks of its ends do not alias.</summary>
    private const int Oversampling = 4;

    [ThreadStatic]
    private static AlignedBuffer? scratch;

    /// <summary>What lies above half the rate, in Hz, may be lost.</summary>
    public static TimeSignal Of(Signal signal, double rate) => signal switch
    {
        FrequencySignal spectrum => Of(spectrum),
        OrbitSignal orbit => Of(orbit, Oversampling * rate),
        _ => (TimeSignal)signal,
    };

    private static TimeSignal Of(FrequencySignal signal)
    {
        int size = Fft.SizeFor(2.0 * Math.Max(1, signal.Plus.Length - 1)), bins = Math.Min(signal.Plus.Length, size / 2);
        double unit = double.Epsilon;
        for (int k = 0; k < bins; k++)
        {
            unit = Math.Max(unit, Math.Max(Size(signal.Plus[k]), Size(signal.Cross[k])));
        }

        // One transform serves both polarizations, as the real and the imaginary part of h+ + i h×.
        float[] re = new float[size], im = new float[size];
        for (int k = 1; k < bins; k++)
        {
            var (sin, cos) = double.SinCosPi(2 * k * signal.Spacing * signal.Start);
            Complex plus = signal.Plus[k] / unit * new Complex(cos, sin), cross = signal.Cross[k] / unit * new Complex(cos, sin);
            (re[k], im[k]) = ((float)(plus.Real - cross.Imaginary), (float)(plus.Imaginary + cross.Real));
            (re[^k], im[^k]) = ((float)(plus.Real + cross.Imaginary), (float)(cross.Real - plus.Imaginary));
        }

        Fft.OfSize(size).Inverse(re, im);
        double[] Scaled(float[] samples) => Array.ConvertAll(samples, sample => sample * unit * signal.Spacing);
        return new(Scaled(re), Scaled(im), size * signal.Spacing, signal.Start);
    }

    private static double Size(Complex value) => Math.Abs(value.Real) + Math.Abs(value.Imaginary);

    private static TimeSignal Of(OrbitSignal signal, double rate)
    {
        var orbit = signal.Orbit;
        if (orbit.IsEmpty)
        {
            return new([], [], rate, 0);
        }

        double end = orbit.TimeAt(rate / 2);
        int count = (int)(end * rate) + 2, components = Quadrupole.ComponentsOf(orbit);
        var rows = scratch ??= new();
        rows.Resize(components, count);
        SourceSampler.Sample(orbit, end, new(rate, 0, count), rows, 0, components);

        // The sampler has weighted the abrupt ends. Zeros on either side keep them from being weighted again.
        int lead = AbruptStart.Weights.Length;
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        double[] Seen(double polarization)
        {
            var projection = Quadrupole.Projection(signal.SeenAt(polarization));
            double[] strain = new double[lead + count + 1];
            for (int i = 0; i < components; i++)
            {
                double weight = Quadrupole.StrainScale(orbit.Binary) * projection[i];
                var row = rows[i];
                var sum = strain.AsSpan(lead, row.Length);
                for (int j = 0; j < sum.Length; j++)
                {
                    sum[j] += weight * row[j];
                }
            }

            return strain;
        }

        return new(Seen(0), Seen(Math.PI / 4), rate, signal.Start - lead / rate);
    }
}
