using System.Numerics.Tensors;

namespace Precession.Analysis;

/// <summary>Removes the seismic noise, which is too loud for single precision and would leak into the band.</summary>
internal static class HighPass
{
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

        for (int pass = 0; pass < 2; pass++)
        {
            for (int section = 0; section < Order / 2; section++)
            {
                Section(samples, double.TanPi(Cutoff * bandLow / rate), 2 * double.SinPi((section + 0.5) / Order));
            }

            samples.Reverse();
        }
    }

    /// <summary>s²/(s² + damping·s + 1) under the bilinear transform, with the cutoff warped to tan(π f / rate).</summary>
    private static void Section(Span<double> samples, double warped, double damping)
    {
        double gain = 1 / (1 + warped * (damping + warped));
        double a1 = 2 * (warped * warped - 1) * gain, a2 = (1 - warped * (damping - warped)) * gain, next = 0, afterNext = 0;
        foreach (ref double sample in samples)
        {
            double input = gain * sample;
            sample = input + next;
            (next, afterNext) = (afterNext - 2 * input - a1 * sample, input - a2 * sample);
        }
    }
}
