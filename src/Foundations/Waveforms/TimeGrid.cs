namespace Precession.Foundations.Waveforms;

/// <summary>Evenly spaced times: sample j lies at (First + j) / Rate seconds after the start of an inspiral.</summary>
internal readonly record struct TimeGrid(double Rate, int First, int Count);
