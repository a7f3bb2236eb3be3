namespace Precession.Detectors.Conditioning;

/// <summary>Finds loud bursts in whitened strain, and cuts them out.</summary>
internal static class Gating
{
    /// <summary>The seconds over which the data fade on either side of a gate.</summary>
    public const double Fade = 0.125;

    private const int CellsPerSecond = 16;

    /// <summary>A burst lasts while the energy of a cell stays this many standard deviations above that of noise.</summary>
    private const double StillLoud = 5;

    /// <summary>The bursts whose signal-to-noise ratio within an eighth of a second reaches a threshold, in order.</summary>
    public static IEnumerable<Gate> Find(string detector, WhiteSamples white, double threshold)
    {
        int cell = white.Rate / CellsPerSecond;

        // With a spectral density of one, the squared SNR of any waveform is twice the integral of its square.
        double[] energies = [.. Enumerable.Range(0, white.Samples.Length / cell)
            .Select(i => 2.0 / white.Rate * TensorPrimitives.SumOfSquares<float>(white.Samples.AsSpan(i * cell, cell)))];
        double noise = energies.Where(energy => energy > 0).DefaultIfEmpty().Median();
        bool IsLoud(int i) => i < energies.Length && energies[i] > noise + StillLoud * Math.Sqrt(2 * noise);

        for (int first = 0, end; first < energies.Length; first = end + 1)
        {
            double total = 0, before = 0, loudestPair = 0;
            for (end = first; IsLoud(end); end++)
            {
                double excess = energies[end] - noise;
                (total, loudestPair, before) = (total + excess, Math.Max(loudestPair, before + excess), excess);
            }

            if (loudestPair >= threshold * threshold)
            {
                yield return new(detector, new(white.TimeOf(first * cell), white.TimeOf(end * cell)), Math.Sqrt(total));
            }
        }
    }

    public static void Apply(WhiteSamples white, Gate gate)
    {
        for (int i = white.IndexOf(gate.Times.Low - Fade); i < white.IndexOf(gate.Times.High + Fade); i++)
        {
            double time = white.TimeOf(i);
            white.Samples[i] *= (float)Fades.Rise(Math.Abs(time - gate.Times.Clamp(time)) / Fade);
        }
    }
}
