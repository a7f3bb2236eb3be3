using MathNet.Numerics;

namespace Precession.Searching.Viewing;

/// <summary>The noise for which some strain was whitened, as a curve.</summary>
internal static class NoiseView
{
    private const int Points = 1500;

    /// <summary>The amplitude spectral density in 1/√Hz against the frequency in Hz, labelled with the detector.</summary>
    public static Series Of(WhitenedStrain strain)
    {
        var band = strain.Whitener.Range;
        double[] frequencies = [.. Generate.LogSpaced(Points, Math.Log10(band.Low), Math.Log10(band.High)).Select(band.Clamp)];
        double[] amplitudes = [.. frequencies.Select(frequency => Math.Sqrt(strain.Whitener.Psd(frequency)))];
        return new(SeriesStyle.Line, strain.Detector, frequencies, amplitudes);
    }
}
