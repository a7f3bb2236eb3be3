namespace Precession.Searching.Options;

/// <summary>How close triggers must be to belong together.</summary>
/// <param name="Cluster">The seconds within which only the highest-ranked is kept.</param>
/// <param name="Coincidence">The most seconds between two detectors' triggers; by default what their sites allow.</param>
internal sealed record SearchWindows(double Cluster = SearchWindows.DefaultCluster, double? Coincidence = null)
{
    public const double DefaultCluster = 0.5;

    /// <summary>The seconds by which noise may shift the peak of a faint signal.</summary>
    private const double TimingError = 0.005;

    /// <summary>The most seconds between two detectors' peaks of one signal.</summary>
    public double Between(string first, string second) => Coincidence ?? Detector.TravelTime(first, second) + TimingError;
}
