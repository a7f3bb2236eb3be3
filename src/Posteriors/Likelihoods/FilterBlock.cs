namespace Precession.Posteriors.Likelihoods;

/// <summary>
/// One detector's data in a block that just holds a signal. They have been whitened twice, in a longer block, so the signal needs
/// no whitening, and no room for it to ring out.
/// </summary>
/// <param name="Start">The seconds from the event's time to the first sample.</param>
/// <param name="Re">The real parts of the data's transform from 0 Hz on, over its size.</param>
/// <param name="Im">The imaginary parts.</param>
/// <param name="Weights">For each of those bins, the factor on a signal's squared transform in ⟨h, h⟩.</param>
internal sealed record FilterBlock(double Start, float[] Re, float[] Im, float[] Weights)
{
    /// <summary>This share of a block follows the latest merger, for the ringdown.</summary>
    private const double TailShare = 1.0 / 16;

    /// <summary>Hz. Cutting the data spreads them beyond the band, and so many more are kept.</summary>
    private const double Spread = 8;

    /// <summary>The size of the block for a signal that lasts for some seconds around its peak.</summary>
    public static int SizeFor(Interval signal, EventData data)
    {
        double seconds = Math.Max((2 * data.Slack - signal.Low) / (1 - TailShare), signal.High / TailShare);
        return Fft.SizeFor(Math.Max(1, seconds) * data.Rate);
    }

    /// <summary>How many bins a block of a size has.</summary>
    public static int BinsFor(int size, EventData data) =>
        SpectralBand.PadToVectors((int)((data.Band.High + Spread) * size / data.Rate));

    public static FilterBlock Of(EventStrain strain, int size, EventData data)
    {
        int margin = (int)(strain.Reach * data.Rate), bins = BinsFor(size, data);
        var wide = strain.Block(Fft.SizeFor(size + 2 * margin), data.Slack + TailShare * size / data.Rate + strain.Reach);
        var (wideWeights, firstBin) = (wide.Band.Weights, wide.Band.FirstBin);
        float[] re = new float[wide.Size], im = new float[wide.Size];
        TensorPrimitives.Multiply(wide.Re, wideWeights, re.AsSpan(firstBin));
        TensorPrimitives.Multiply(wide.Im, wideWeights, im.AsSpan(firstBin));
        wide.Band.Fft.Inverse(re, im);

        int first = wide.Size - margin - size;
        (re, im) = (re[first..(first + size)], im[first..(first + size)]);
        Fft.OfSize(size).Forward(re, im);
        TensorPrimitives.Divide(re, size, re);
        TensorPrimitives.Divide(im, size, im);
        return new(wide.Start + (double)first / data.Rate, re[..bins], im[..bins], Coarsened(wide.Band, size, bins));
    }

    /// <summary>
    /// Each fine bin shares its weight between the two coarse ones beside it, so a narrow line counts as narrow.
    /// </summary>
    private static float[] Coarsened(SpectralBand fine, int size, int bins)
    {
        float[] weights = new float[bins];
        foreach (var (k, weight) in fine.Weights.Index().Where(each => each.Item > 0))
        {
            float position = (float)(fine.FirstBin + k) * size / fine.Fft.Size, share = position % 1;
            weights[(int)position] += (1 - share) * weight * weight;
            weights[(int)position + 1] += share * weight * weight;
        }

        return weights;
    }
}
