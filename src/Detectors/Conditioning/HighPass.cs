namespace Precession.Detectors.Conditioning;

/// <summary>Removes the seismic noise, which is too loud for single precision and would leak into the band.</summary>
internal static class HighPass
{
    /// <summary>It takes four sections of the second order.</summary>
    private const int Order = 8;

    /// <summary>The cutoff against the band's lower edge, where the filter then passes 99.9% of the amplitude.</summary>
    private const double Cutoff = 0.65;

    /// <summary>The seconds at either end of a stretch that are spoilt, for a band that starts at a frequency in Hz.</summary>
    public static double Settling(double bandLow) => 15 / bandLow;

    /// <summary>Fades a stretch in and out, and runs Butterworth's filter over it both ways, so that no phase shifts.</summary>
    public static void Apply(Span<double> samples, int rate, double bandLow)
    {
        int fade = Math.Min((int)(Settling(bandLow) * rate), samples.Length / 2);
        double mean = TensorPrimitives.Sum<double>(samples) / samples.Length;
        TensorPrimitives.Subtract(samples, mean, samples);
        for (int i = 0; i < fade; i++)
        {
            double share = Fades.Rise((double)i / fade);
            samples[i] *= share;
            samples[^(i + 1)] *= share;
        }

        double warped = double.TanPi(Cutoff * bandLow / rate);
        for (int pass = 0; pass < 2; pass++)
        {
            Filter(samples, warped);
            samples.Reverse();
        }
    }

    /// <summary>Each sample goes through all sections at once, so that the processor can overlap their work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Filter(Span<double> samples, double warped)
    {
        Section first = new(0, warped), second = new(1, warped), third = new(2, warped), fourth = new(3, warped);
        foreach (ref double sample in samples)
        {
            sample = fourth.Pass(third.Pass(second.Pass(first.Pass(sample))));
        }
    }

    /// <summary>s²/(s² + damping·s + 1) under the bilinear transform, with the cutoff warped to tan(π f / rate).</summary>
    private struct Section
    {
        private readonly double gain, a1, a2;
        private double next, afterNext;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Section(int number, double warped)
        {
            double damping = 2 * double.SinPi((number + 0.5) / Order);
            gain = 1 / (1 + warped * (damping + warped));
            (a1, a2) = (2 * (warped * warped - 1) * gain, (1 - warped * (damping - warped)) * gain);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Pass(double sample)
        {
            double input = gain * sample, output = input + next;
            (next, afterNext) = (afterNext - 2 * input - a1 * output, input - a2 * output);
            return output;
        }
    }
}
