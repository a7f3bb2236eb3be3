namespace Precession.Detectors.Conditioning;

/// <summary>Strain whose noise has a spectral density of one in the band, at a rate in Hz, from a GPS time on.</summary>
internal sealed record WhiteSamples(double Start, int Rate, float[] Samples)
{
    /// <summary>The sample nearest a time, from 0 to their number.</summary>
    public int IndexOf(double time) => (int)Math.Clamp(Math.Round((time - Start) * Rate), 0, Samples.Length);

    public double TimeOf(int sample) => Start + (double)sample / Rate;
}
