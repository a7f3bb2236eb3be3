namespace Precession.Matching.Sketching;

/// <summary>Sketches any samples by their true spectrum.</summary>
internal static class SampleSketcher
{
    /// <summary>A signal has ended where its spectrum stays below this share of that of an inspiral as loud.</summary>
    private const double Faded = 0.3;

    /// <summary>The most turns that the spectrum's phase may take in a step. From a half on, they could not be counted.</summary>
    private const double TurnsPerStep = 0.3;

    /// <summary>What a detector sees at a polarization angle in radians, whitened but not normalised.</summary>
    public static Sketch Draw(TimeSignal signal, double polarization, SketchGrid grid)
    {
        if (signal.Plus.Length < 2)
        {
            return Sketch.Empty;
        }

        var spectrum = new ContinuousSpectrum(signal.Strain(polarization), signal.SampleRate, signal.Start);
        var (place, origin) = grid.Locate(Lags(spectrum, Math.Max(-signal.Start, signal.End), grid));
        var sketch = new Sketch(place, new float[Sketch.RowLength]);
        for (int k = 0; k < SketchGrid.Size; k++)
        {
            sketch.Set(0, k, grid.Whitening[k] * spectrum.At(grid.Frequencies[k], origin));
        }

        return sketch;
    }

    /// <summary>
    /// Minus the spectrum's phase at each frequency, with its whole turns. Past the signal's end it stays as it is, like that of
    /// a click at time 0.
    /// </summary>
    /// <remarks>The duration is how far the signal reaches from time 0, in seconds.</remarks>
    private static double[] Lags(ContinuousSpectrum spectrum, double duration, SketchGrid grid)
    {
        double[] lags = new double[SketchGrid.Size];
        int last = LastLoud(spectrum, grid);
        double frequency = grid.Frequencies[0], lag = 0;
        Complex value = spectrum.At(frequency, 0);
        for (int k = 1; k < SketchGrid.Size; k++)
        {
            while (k <= last && frequency < grid.Frequencies[k])
            {
                // The phase turns as fast as there is time left, which in a chirp falls much faster than 1/f.
                double timeLeft = duration * grid.Band.Low / frequency;
                frequency = Math.Min(frequency + TurnsPerStep / timeLeft, grid.Frequencies[k]);
                Complex next = spectrum.At(frequency, 0);
                (lag, value) = (lag + (value * Complex.Conjugate(next)).Phase, next);
            }

            lags[k] = lag;
        }

        return lags;
    }

    private static int LastLoud(ContinuousSpectrum spectrum, SketchGrid grid)
    {
        double[] amplitudes = [.. grid.Frequencies.Select((f, k) => grid.Whitening[k] * spectrum.At(f, 0).Magnitude)];
        double power = amplitudes.Sum(amplitude => amplitude * amplitude);
        double OfInspiral(int k) => Math.Sqrt(power * grid.Weights[k]);
        return Enumerable.Range(0, SketchGrid.Size).LastOrDefault(k => amplitudes[k] > Faded * OfInspiral(k));
    }
}
