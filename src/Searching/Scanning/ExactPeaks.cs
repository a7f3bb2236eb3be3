namespace Precession.Searching.Scanning;

/// <summary>
/// Measures the peaks of a scan again with the exact filter, which has all five components and a real detector's orientation.
/// </summary>
/// <remarks>The threshold is the least SNR of a trigger, and the bands are those of the χ² test.</remarks>
internal readonly record struct ExactPeaks(Trajectory Orbit, WhitenedStrain Strain, double Threshold, int Bands)
{
    /// <summary>The seconds to either side of a scan's peak within which the exact filter looks for its own.</summary>
    private const double LeastReach = 0.002, MostReach = 0.02;

    /// <summary>The least seconds of the exact filter's block. Wider bins would blur the band's lower edge.</summary>
    private const double LeastRoom = 6;

    /// <summary>
    /// From this SNR on, what a scan leaves out of a template shows in χ²: the weak parts of precession, or the h× of a heavy
    /// aligned one, whose abrupt start differs from that of h+ by more than a phase. At SNR 400 the latter gives a χ² of 10.
    /// </summary>
    public const double LoudSnr = 30;

    /// <summary>Seconds. A template that starts earlier than this has left its start behind when its SNR builds up.</summary>
    private const double ShortTemplate = 2;

    /// <summary>A reduced χ² that noise hardly gives to a waveform that fits.</summary>
    private const double Misfit = 2;

    /// <summary>A second detector's peak stays within a window, in seconds, of the first's trigger.</summary>
    public Trigger Measure(Sighting sighting, double window = double.PositiveInfinity)
    {
        // The scan has used this very waveform, so only the part of the band that it left out is missing.
        var peak = (SeriesPeak)sighting.Data;
        if (IsScannedWhole(sighting))
        {
            var (snr, reducedChiSquared) = peak.Test(Bands);
            return new(sighting.Detector, sighting.Time, snr, reducedChiSquared);
        }

        double reach = Reach(sighting, peak), first = sighting.Time - sighting.Delay;
        var coincident = new Interval(first - window, first + window);
        var arrivals = new Interval(coincident.Clamp(sighting.Time - reach), coincident.Clamp(sighting.Time + reach));
        var block = Strain.Around(arrivals, Math.Max(Orbit.Arrival, LeastRoom));
        var filter = TemplateFilter.OfThisThread;
        filter.SetTemplate(Orbit, block, Quadrupole.ComponentsOf(Orbit));
        return filter.Test(block, filter.Loudest(block, arrivals, isRough: false), Bands);
    }

    /// <summary>A loud sighting with a poor χ² as the exact filter has it, if that fits better; any other as it is.</summary>
    public Sighting Retest(Sighting sighting) =>
        sighting is { Snr: >= LoudSnr, ReducedChiSquared: > 1 } && !IsScannedWhole(sighting) && Measure(sighting) is var exact
        && exact.ReweightedSnr > sighting.ReweightedSnr
            ? sighting with { Snr = exact.Snr, ReducedChiSquared = exact.ReducedChiSquared } : sighting;

    /// <summary>The seconds to either side of a sighting within which the exact filter's top may lie.</summary>
    private double Reach(Sighting sighting, SeriesPeak peak)
    {
        // Any other top would be noise.
        if (sighting.Snr < Threshold)
        {
            return LeastReach;
        }

        // Read with the waveform of a detector that sees the precession from another side, a signal may peak a cycle off.
        if (!Orbit.IsPlusOnly && sighting.ReducedChiSquared > Misfit)
        {
            return MostReach;
        }

        // The broad peak of a heavy template may have several tops.
        return Math.Clamp(peak.HalfWidth, LeastReach, MostReach);
    }

    private bool IsScannedWhole(Sighting sighting) =>
        Orbit.IsPlusOnly && (sighting.Snr < LoudSnr || Orbit.Arrival > ShortTemplate);
}
