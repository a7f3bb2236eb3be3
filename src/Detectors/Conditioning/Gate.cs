namespace Precession.Analysis;

/// <summary>A loud glitch, which was replaced by zeros before the search.</summary>
/// <param name="Detector">The detector.</param>
/// <param name="Times">The GPS times that hold zeros. The data fade out before them and in after them.</param>
/// <param name="Snr">The signal-to-noise ratio that a filter of the glitch's own shape would have found.</param>
public sealed record Gate(string Detector, Interval Times, double Snr);
