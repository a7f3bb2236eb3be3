namespace Precession.Detectors.Conditioning;

/// <summary>The times of one detector that are conditioned together, and those of them that whitening leaves unspoilt.</summary>
internal sealed record StrainPart(DetectorStrain Strain, TimeSet Usable, TimeSet Clean)
{
    /// <summary>Seconds. A detector with less data takes more from around them, to estimate its noise.</summary>
    private const double EnoughForNoise = 64;

    /// <summary>Seconds of clean data beyond the times asked for: room for peaks at their ends, fits and figures.</summary>
    private const double Context = 2.5;

    /// <summary>The part for some GPS times and some seconds before them; nothing if none of the times would be clean.</summary>
    public static StrainPart? Of(DetectorStrain strain, Interval times, double lead, FilterSettings settings)
    {
        TimeSet Reaching(double seconds) => strain.Usable.Within(new Interval(times.Low - lead - seconds, times.High + seconds));
        double edge = WhitenedStrain.WidestEdge(settings) + Context;
        var usable = Reaching(edge).Duration < EnoughForNoise ? Reaching(edge + EnoughForNoise) : Reaching(edge);
        var clean = WhitenedStrain.CleanPart(usable, settings);
        return WhitenedStrain.WindowFor(usable, settings) == 0 || clean.Within(times).IsEmpty ? null : new(strain, usable, clean);
    }

    /// <summary>Reads and whitens the part.</summary>
    /// <param name="settings">The rate and the band.</param>
    /// <param name="inject">Adds signals to the raw strain.</param>
    /// <param name="known">The whitener to use; by default one for the detector's known noise, or else the part's own.</param>
    public WhitenedStrain Whiten(FilterSettings settings, Action<RawStrain>? inject = null, Whitener? known = null)
    {
        using var raw = Strain.Read(Usable.Hull);
        inject?.Invoke(raw);
        double reach = WhitenedStrain.WindowFor(Usable, settings) / 2.0;
        known ??= Strain.KnownNoise is { } curve ? Whitener.For(curve, reach, settings) : null;
        return new(Strain.Detector, raw, Usable, settings, known);
    }
}
