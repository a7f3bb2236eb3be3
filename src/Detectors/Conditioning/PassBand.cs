namespace Precession.Detectors.Conditioning;

/// <summary>
/// Finds the band that filtered data still have. Whitening would blow up whatever a filter has left outside it, and the
/// templates would then look for the signal there. A detector's own noise falls steeply, levels off and rises gently; a filter
/// shows as a steep rise, or as a fall after the levelling off.
/// </summary>
internal static class PassBand
{
    private const int PointsPerOctave = 12;

    /// <summary>The level at a frequency is the lower quartile within this share of it, which no spectral line moves.</summary>
    private const double Neighbourhood = 0.1, Quartile = 0.25;

    /// <summary>Hz. No detector's noise rises below this, nor faster than shot noise, f², above it.</summary>
    private const double ShotNoiseFrom = 60;

    /// <summary>Noise too low by the first factor was filtered, and is cut where it is within the second.</summary>
    private const double Filtered = 8, Intact = 3;

    /// <summary>The part of a spectrum's band not filtered out, in whole Hz where it differs. It may be empty.</summary>
    public static Interval Of(NoiseSpectrum spectrum)
    {
        var band = spectrum.Band;
        int count = 1 + (int)Math.Ceiling(PointsPerOctave * Math.Log2(band.High / band.Low));
        double FrequencyOf(int point) => band.Clamp(band.Low * double.Exp2((double)point / PointsPerOctave));
        double[] frequencies = [.. Enumerable.Range(0, count).Select(FrequencyOf)];
        double[] levels = [.. frequencies.Select(frequency => spectrum.Quantile(frequency, Neighbourhood, Quartile))];
        if (!levels.Any(level => level > 0))
        {
            return band with { High = band.Low };
        }

        int first = LowEdge([.. levels.Zip(frequencies, (level, f) => level / (1 + Math.Pow(f / ShotNoiseFrom, 2)))]);
        int last = HighEdge([.. levels.Zip(frequencies, (level, f) => level * f * f)], first);
        return new(
            first == 0 ? band.Low : Math.Ceiling(frequencies[first]),
            last == count - 1 ? band.High : Math.Floor(frequencies[last]));
    }

    /// <summary>The first point to keep of a curve that no detector's noise makes rise.</summary>
    private static int LowEdge(double[] curve)
    {
        double highest = curve.Max();
        return curve[0] * Filtered < highest ? Array.FindIndex(curve, value => value * Intact >= highest) : 0;
    }

    /// <summary>The last point to keep of a curve that a detector's noise makes fall at first, and then only rise.</summary>
    private static int HighEdge(double[] curve, int first)
    {
        const int Span = PointsPerOctave / 3;
        int levelled = first;
        while (first == 0 && levelled + Span < curve.Length && curve[levelled + Span] < curve[levelled])
        {
            levelled++;
        }

        for (int i = levelled, highest = levelled; i < curve.Length; i++)
        {
            highest = curve[i] > curve[highest] ? i : highest;
            if (levelled + Span < curve.Length && curve[i] * Filtered < curve[highest])
            {
                return Array.FindLastIndex(curve, i, value => value * Intact >= curve[highest]);
            }
        }

        return curve.Length - 1;
    }
}
