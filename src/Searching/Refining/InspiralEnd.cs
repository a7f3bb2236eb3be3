using MathNet.Numerics;

namespace Precession.Searching.Refining;

/// <summary>Tells when a template without a merger is asked to fit one.</summary>
internal static class InspiralEnd
{
    /// <summary>
    /// M ω of the wave at the peak of two equal black holes without spin. No inspiral describes a real signal beyond it.
    /// </summary>
    private const double PeakOmega = 0.36;

    /// <summary>An end matters if an inspiral that went on would gather this share of its SNR² above it.</summary>
    private const double TellingShare = 0.05;

    private const int Points = 512;

    /// <summary>The frequency in Hz at which an inspiral ends or a real binary would merge, if the detector sees above.</summary>
    public static double? InBand(Trajectory template, INoiseCurve noise, Interval band)
    {
        if (template.PeakTime is not null || template.IsEmpty)
        {
            return null;
        }

        double merger = PeakOmega / (Math.Tau * template.Binary.TotalMass * Binary.SolarMassSeconds);
        double end = Math.Min(merger, template.Knots[^1].Frequency);

        // An inspiral's power in each logarithmic interval of frequency goes as f^(−4/3).
        double[] frequencies = [.. Generate.LogSpaced(Points, Math.Log10(band.Low), Math.Log10(band.High)).Select(band.Clamp)];
        double PowerAbove(double lowest) => frequencies.Where(f => f >= lowest).Sum(f => Math.Pow(f, -4.0 / 3) / noise.Psd(f));
        return PowerAbove(end) >= TellingShare * PowerAbove(template.Knots[0].Frequency) ? end : null;
    }
}
