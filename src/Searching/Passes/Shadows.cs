namespace Precession.Searching.Passes;

/// <summary>
/// The shortcut <see cref="Shortcuts.Shadows"/>. A loud event triggers hundreds of templates, each trigger costs a thousand time
/// slides, and clustering keeps one. Only a detector's own triggers cast shadows, so the real search and the slides lose the
/// same ones.
/// </summary>
/// <param name="clusterWindow">The seconds within which only one trigger is kept in the end.</param>
internal sealed class Shadows(double clusterWindow)
{
    /// <summary>A trigger is in the shadow of one whose re-weighted SNR it does not reach to within this factor.</summary>
    private const double Depth = 0.85;

    /// <summary>The most seconds that a shadow covers.</summary>
    private const double Longest = 0.25;

    private readonly Dictionary<(int Detector, long Moment), (double Snr, double Reweighted)> best = [];

    /// <summary>Whether a peak of some SNR is in a shadow, whatever its χ².</summary>
    public bool HidesAnyway(int detector, double time, double snr) =>
        snr < Depth * best.GetValueOrDefault(Key(detector, time)).Reweighted;

    /// <summary>Whether a trigger is outside all shadows or has the highest SNR yet. It then casts one itself.</summary>
    public bool Admit(int detector, Sighting trigger)
    {
        var key = Key(detector, trigger.Time);
        var (snr, reweighted) = best.GetValueOrDefault(key);
        best[key] = (Math.Max(snr, trigger.Snr), Math.Max(reweighted, trigger.ReweightedSnr));
        return trigger.Snr > snr || trigger.ReweightedSnr >= Depth * reweighted;
    }

    private (int, long) Key(int detector, double time) => (detector, (long)Math.Floor(time / Math.Min(Longest, clusterWindow)));
}
