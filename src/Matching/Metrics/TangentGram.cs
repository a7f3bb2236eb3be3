using System.Buffers;

namespace Precession.Matching.Metrics;

/// <summary>The noise inner products of what a <see cref="TangentSampler"/> gives, in any unit.</summary>
/// <remarks>
/// A metric's determinant is a small difference of large products, so those are summed in double precision. The transforms
/// need not be: their rounding gives the exact products of slightly different waveforms.
/// </remarks>
internal static class TangentGram
{
    /// <summary>The longest transform. With four parameters its rows take 1 GB.</summary>
    private const int MostSamples = 1 << 21;

    /// <summary>The sample rate, in units of the inspiral's last frequency and at most of the band's.</summary>
    private const double RatePerEnd = 5, RatePerBand = 2.5;

    /// <summary>The transform exceeds the signal by this factor and by this many cycles of the band's lowest frequency.</summary>
    private const double Headroom = 1.05, RingingCycles = 16;

    public static double[,] Compute(TangentSampler sampler, NoiseWeighting noise)
    {
        if (sampler.IsEmpty || sampler.Centre.Knots[^1].Frequency <= noise.Band.Low)
        {
            throw new InvalidOperationException("The template ends below the band. Lower the start frequency and the band.");
        }

        double leastRate = Math.Min(RatePerEnd * sampler.Centre.Knots[^1].Frequency, RatePerBand * noise.Band.High);
        double duration = sampler.Centre.TimeAt(leastRate / 2);
        if ((Headroom * duration + RingingCycles / noise.Band.Low) * leastRate is var needed && needed > MostSamples)
        {
            throw new InvalidOperationException($"The metric of a {duration:G3} s signal needs over {MostSamples} samples. "
                + "Raise the start frequency, or lower band.high.");
        }

        // The samples are the middles of steps that tile the signal, so both ends fall where they should.
        int size = Fft.SizeFor(needed), count = (int)Math.Ceiling(duration * leastRate);
        int series = sampler.Tensors * Quadrupole.Rank;
        double[] pooled = ArrayPool<double>.Shared.Rent(series * size);
        Array.Clear(pooled, 0, series * size);
        var rows = Enumerable.Range(0, series).Select(i => new ArraySegment<double>(pooled, i * size, size)).ToArray();
        for (int j = 0; j < count; j++)
        {
            sampler.Sample((j + 0.5) * duration / count, rows, j);
        }

        double[,] gram = Gram.Of(Whitened(rows, noise, count / (duration * size)));
        ArrayPool<double>.Shared.Return(pooled);
        return gram;
    }

    /// <summary>Transforms the rows in place, and gives their bins up to the top of the band, weighted by the noise.</summary>
    private static ArraySegment<double>[] Whitened(ArraySegment<double>[] rows, NoiseWeighting noise, double spacing)
    {
        double[] weights = new double[(int)Math.Min(rows[0].Count / 2, Math.Ceiling(noise.Band.High / spacing + 1))];
        for (int k = 0; k < weights.Length; k++)
        {
            double low = noise.Band.Clamp((k - 0.5) * spacing), high = noise.Band.Clamp((k + 0.5) * spacing);
            weights[k] = high > low ? Math.Sqrt((high - low) * noise.Weight((low + high) / 2)) : 0;
        }

        var fft = Fft.OfSize(rows[0].Count);
        float[] re = new float[fft.Size], im = new float[fft.Size];
        return Array.ConvertAll(rows, row =>
        {
            TensorPrimitives.ConvertTruncating<double, float>(row, re);
            Array.Clear(im);
            fft.Forward(re, im);
            for (int k = 0; k < weights.Length; k++)
            {
                (row[2 * k], row[2 * k + 1]) = (weights[k] * re[k], weights[k] * im[k]);
            }

            return row[..(2 * weights.Length)];
        });
    }
}
