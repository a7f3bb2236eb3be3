namespace Precession.Detectors.Sources;

/// <summary>Reads a source from end to end to find its gaps: samples that are not finite, and runs of zeros.</summary>
internal sealed class GapScan
{
    private const int ChunkLength = 1 << 16;

    /// <summary>Seconds. A shorter run of zeros may be chance, and a shorter stretch is all edge.</summary>
    private const double ShortestSilence = 1.0 / 64, ShortestStretch = 1;

    /// <summary>How far a sample may exceed the typical one, in powers of two, before single precision loses the rest.</summary>
    private const int MostBitsAbove = 24;

    private readonly StrainSource source;
    private readonly List<Interval> stretches = [];
    private long stretchStart, zeros, measured, exponents, largestAt;
    private double largest;

    private GapScan(StrainSource source) => this.source = source;

    /// <exception cref="InputException">A sample is absurdly large.</exception>
    public static TimeSet Present(StrainSource source)
    {
        var scan = new GapScan(source);
        double[] buffer = new double[ChunkLength];
        for (long first = 0; first < source.Length; first += ChunkLength)
        {
            var chunk = buffer.AsSpan(0, (int)Math.Min(ChunkLength, source.Length - first));
            source.Read(first, chunk);
            for (int i = 0; i < chunk.Length; i++)
            {
                scan.Take(first + i, chunk[i]);
            }
        }

        scan.Take(source.Length, double.NaN);
        scan.RefuseOutlier();
        return new(scan.stretches);
    }

    private void Take(long index, double sample)
    {
        zeros = sample == 0 ? zeros + 1 : 0;
        if (!double.IsFinite(sample) || zeros >= ShortestSilence * source.Rate)
        {
            long end = index - Math.Max(0, zeros - 1);
            if (end - stretchStart >= ShortestStretch * source.Rate)
            {
                stretches.Add(new(source.TimeOf(stretchStart), source.TimeOf(end)));
            }

            stretchStart = index + 1;
        }
        else if (sample != 0)
        {
            (measured, exponents) = (measured + 1, exponents + Math.ILogB(sample));
            (largest, largestAt) = Math.Abs(sample) > Math.Abs(largest) ? (sample, index) : (largest, largestAt);
        }
    }

    private void RefuseOutlier()
    {
        if (measured > 0 && Math.ILogB(largest) > exponents / measured + MostBitsAbove)
        {
            throw new InputException($"{source.Name}: sample {largestAt} (counting from 0) is {largest:G3}, but typical ones are "
                + $"near {Math.ScaleB(1, (int)(exponents / measured)):G1}. Correct it, or write nan for a missing sample.");
        }
    }
}
