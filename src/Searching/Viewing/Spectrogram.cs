namespace Precession.Searching.Viewing;

/// <summary>A constant-Q transform: the energy of whitened data in sine-Gaussians of one shape, by time and frequency.</summary>
internal static class Spectrogram
{
    private const int Times = 72, Frequencies = 32;

    /// <summary>The picture starts when the template passes this many Hz, within limits in seconds before its merger.</summary>
    private const double FirstShown = 35, Shortest = 0.2, Longest = 1;

    /// <summary>The share of the picture's time that is added after the merger.</summary>
    private const double After = 0.3;

    /// <summary>
    /// The quality factor for a picture of one second. A slow chirp stands out best in long wavelets, so it goes as √time.
    /// </summary>
    private const double QualityOfOneSecond = 14;

    /// <summary>A wavelet's spectrum is cut this many standard deviations from its middle.</summary>
    private const double Tails = 3;

    public static Series Of(WhitenedStrain strain, double time, Trajectory template)
    {
        double before = Math.Clamp(template.Arrival - template.TimeAt(FirstShown), Shortest, Longest);
        var (block, band) = (strain.Around(new(time - before, time + After * before), 0), strain.Whitener.Range);
        double quality = QualityOfOneSecond * Math.Sqrt(before);
        double[] times = new double[Frequencies * Times], frequencies = new double[times.Length];
        double[] energies = new double[times.Length];
        for (int row = 0, tile = 0; row < Frequencies; row++)
        {
            double frequency = band.Low * Math.Pow(band.High / band.Low, (row + 0.5) / Frequencies);
            var filtered = Filter(block, frequency, quality);
            for (int column = 0; column < Times; column++, tile++)
            {
                (times[tile], frequencies[tile]) = (before * ((1 + After) * (column + 0.5) / Times - 1), frequency);
                energies[tile] = Energy(filtered, turnsPerBin: (time - block.Start + times[tile]) * block.Rate / block.Size);
            }
        }

        return new(SeriesStyle.Map, strain.Detector, times, frequencies) { Values = energies };
    }

    /// <summary>The bins of a block around a frequency in Hz, times the spectrum of a wavelet of norm one.</summary>
    private static Complex[] Filter(StrainBlock block, double frequency, double quality)
    {
        double spacing = (double)block.Rate / block.Size, width = Math.Max(spacing, Math.Sqrt(2) * frequency / quality);
        int BinOf(double f) => Math.Clamp((int)((f - block.FrequencyOf(0)) / spacing), 0, block.Re.Length);
        int first = BinOf(frequency - Tails * width);
        double[] weights = [.. Enumerable.Range(first, BinOf(frequency + Tails * width) - first)
            .Select(k => Math.Exp(-Math.Pow((block.FrequencyOf(k) - frequency) / width, 2) / 2))];
        double norm = Math.Sqrt(weights.Sum(weight => weight * weight));
        var filtered = new Complex[weights.Length];
        for (int k = 0; k < filtered.Length; k++)
        {
            filtered[k] = weights[k] / norm * new Complex(block.Re[first + k], block.Im[first + k]);
        }

        return filtered;
    }

    /// <summary>Half the SNR² of the wavelet, at the time that turns each bin by some turns more than the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Energy(Complex[] filtered, double turnsPerBin)
    {
        Complex overlap = 0, phasor = 1, turn = Complex.FromPolarCoordinates(1, Math.Tau * turnsPerBin);
        foreach (var bin in filtered)
        {
            overlap += phasor * bin;
            phasor *= turn;
        }

        return overlap.Magnitude * overlap.Magnitude / 2;
    }
}
