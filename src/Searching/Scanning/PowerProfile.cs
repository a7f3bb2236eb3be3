namespace Precession.Searching.Scanning;

/// <summary>Where in the band a whitened template gathers its SNR².</summary>
/// <param name="Lowest">The frequency in Hz below which next to none of it lies.</param>
/// <param name="Bins">How many bins, from the first on, hold nearly all of it.</param>
/// <param name="Bandwidth">Its standard deviation in Hz, which sets how fast the SNR changes.</param>
internal readonly record struct PowerProfile(double Lowest, int Bins, double Bandwidth)
{
    /// <summary>The share of the SNR² that may be given up at either end. Each costs half as much of the SNR.</summary>
    private const double Negligible = 0.01;

    /// <summary>The power is summed in pieces of this many Hz, or of one vector if that is more.</summary>
    private const int Resolution = 2;

    /// <param name="waveforms">The real and the imaginary part of each waveform.</param>
    /// <param name="shares">The weight of each.</param>
    /// <param name="like">A block with the same bins.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static PowerProfile Of(AlignedBuffer waveforms, double[] shares, StrainBlock like)
    {
        int piece = Math.Max(Fft.WidestVector, Resolution * like.Size / like.Rate), lowest = 0, bins = 0;
        double perShare = 1 / shares.Sum(), sum = 0, first = 0, second = 0;
        var rows = waveforms.Rows(2 * shares.Length);
        ComplexRun spectra = new(rows, rows[waveforms.Stride..], 0, rows.Length - waveforms.Stride);
        double lowEdge = like.FrequencyOf(0), spacing = (double)like.Rate / like.Size;
        for (int from = 0; from < waveforms.Length; from += piece)
        {
            int to = Math.Min(from + piece, waveforms.Length);
            double power = perShare * Power(spectra, 2 * waveforms.Stride, shares, from, to);
            double frequency = lowEdge + (from + to) / 2 * spacing;
            bins = sum < 1 - Negligible ? to : bins;
            lowest = sum <= Negligible ? from : lowest;
            (sum, first, second) = (sum + power, first + power * frequency, second + power * frequency * frequency);
        }

        double variance = Math.Max(second - first * first, Math.Pow(piece * spacing, 2) / 12);
        return new(like.FrequencyOf(lowest), bins, Math.Sqrt(variance));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Power(ComplexRun spectra, int apart, double[] shares, int from, int to)
    {
        float power = 0;
        for (int k = 0; k < shares.Length; k++)
        {
            var own = Vector<float>.Zero;
            for (int bin = k * apart + from; bin < k * apart + to; bin += Vector<float>.Count)
            {
                own += spectra[bin].Norm;
            }

            power += (float)shares[k] * Vector.Sum(own);
        }

        return power;
    }
}
