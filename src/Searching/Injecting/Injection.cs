namespace Precession.Analysis;

/// <summary>A simulated signal in the data.</summary>
/// <param name="Target">The binary and its orientation; if it comes from the sky, also its place and distance.</param>
/// <param name="Time">The GPS time of its merger or, if it has none, of its end; from the sky, at the Earth's centre.</param>
/// <param name="Snr">Its optimal signal-to-noise ratio in each detector or, from the sky, in the network.</param>
public sealed record Injection(Target Target, double Time, double Snr)
{
    /// <summary>What became of it in each detector that had data, once the search is over.</summary>
    public IReadOnlyList<Arrival> Arrivals { get; init; } = [];
}

/// <summary>An injection in one detector.</summary>
/// <param name="Detector">The detector.</param>
/// <param name="Time">The GPS time at which its merger or end arrives.</param>
/// <param name="Snr">Its optimal signal-to-noise ratio there.</param>
/// <param name="IsSearched">Whether all of it lies in data that were searched, with its merger outside any gate.</param>
public sealed record Arrival(string Detector, double Time, double Snr, bool IsSearched);
