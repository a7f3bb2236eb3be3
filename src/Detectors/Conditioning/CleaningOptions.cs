namespace Precession.Analysis;

/// <summary>What is done to the whitened strain before it is searched.</summary>
public sealed record CleaningOptions
{
    /// <summary>Whether loud glitches are replaced by zeros.</summary>
    [Option("Whether loud glitches are replaced by zeros.")]
    public bool Gate { get; init; } = true;

    /// <summary>The signal-to-noise ratio from which a burst is gated, unless the bank shows it to be a signal.</summary>
    [Option("The SNR from which a burst is gated, unless the bank shows it to be a signal.", Min = 12)]
    public double GateSnr { get; init; } = 25;

    /// <summary>Whether the strain is rescaled where the noise departs from its estimate.</summary>
    [Option("Whether the strain is rescaled where the noise departs from its estimate.")]
    public bool CorrectDrift { get; init; } = true;
}
