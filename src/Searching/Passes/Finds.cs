namespace Precession.Searching.Passes;

/// <summary>What some templates found in one segment.</summary>
/// <param name="Candidates">What a <see cref="Shortlist"/> kept, as <see cref="Packing"/> stores it.</param>
/// <param name="Slid">The candidates of the time slides, packed likewise.</param>
/// <param name="Exposures">The time searched, for each length of template.</param>
/// <param name="Gates">The gates that begin in the segment.</param>
/// <param name="Injected">The injections that merge in it.</param>
internal sealed record Finds(byte[] Candidates, byte[] Slid, Exposure[] Exposures, Gate[] Gates, Injected[] Injected);

/// <summary>Seconds searched, summed over templates.</summary>
/// <param name="Length">Their <see cref="BankEntry.Length"/>.</param>
/// <param name="Seconds">In each detector.</param>
/// <param name="Coincident">In at least two detectors at once.</param>
/// <param name="Slid">In all the different time slides together.</param>
internal sealed record Exposure(int Length, Dictionary<string, double> Seconds, double Coincident, double Slid);
