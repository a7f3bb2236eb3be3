namespace Precession.Foundations.Signals;

/// <summary>Moves samples to other times and another rate, by way of their spectrum.</summary>
internal static class Resampler
{
    /// <summary>The spectrum fades out over this last share below the lower of the two Nyquist frequencies.</summary>
    private const double FadingShare = 0.1;

    /// <summary>The samples of the lower rate for which that fade rings before and after the signal.</summary>
    private const int Ringing = 64;

    /// <summary>Times that differ by less than this many samples are the same.</summary>
    private const double SameTime = 1e-6;

    /// <summary>Moves samples with the times of a signal to a rate in Hz, from a start in seconds on.</summary>
    public static double[] Resample(TimeSignal own, ReadOnlySpan<double> samples, double rate, double start, int count)
    {
        double offset = (own.Start - start) * rate;
        if (rate == own.SampleRate && Math.Abs(offset - Math.Round(offset)) < SameTime)
        {
            return Place(samples, (long)Math.Round(offset), count);
        }

        double nyquist = Math.Min(rate, own.SampleRate) / 2, margin = Ringing * rate / (2 * nyquist);
        long first = (long)Math.Floor(offset - margin);
        int size = Fft.SizeFor((own.End - own.Start) * rate + 2 * margin + 1);
        var spectrum = new ContinuousSpectrum(samples, own.SampleRate, own.Start);
        float[] re = new float[size], im = new float[size];
        for (int k = 0; k < size / 2; k++)
        {
            double frequency = k * rate / size, fade = Fades.Rise((1 - frequency / nyquist) / FadingShare);

            // The real part of the transform of the positive frequencies, doubled, is the transform of all.
            var bin = fade > 0 ? (k == 0 ? 1 : 2) * fade * spectrum.At(frequency, start + first / rate) : 0;
            (re[k], im[k]) = ((float)bin.Real, (float)bin.Imaginary);
        }

        Fft.OfSize(size).Inverse(re, im);
        return Place(Array.ConvertAll(re, sample => sample * spectrum.Unit * rate / size), first, count);
    }

    /// <summary>A number of samples that are zero but for some that start at an index, which may lie outside them.</summary>
    private static double[] Place(ReadOnlySpan<double> samples, long first, int count)
    {
        double[] placed = new double[count];
        long from = Math.Clamp(first, 0, count), to = Math.Clamp(first + samples.Length, from, count);
        if (to > from)
        {
            samples.Slice((int)(from - first), (int)(to - from)).CopyTo(placed.AsSpan((int)from));
        }

        return placed;
    }
}
