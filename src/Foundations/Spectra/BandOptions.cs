namespace Precession.Analysis;

/// <summary>The frequencies of the inner product.</summary>
public sealed record BandOptions
{
    /// <summary>The lowest frequency in Hz; by default the start frequency.</summary>
    [Option("The lowest frequency; the start frequency if left out.", Unit = "Hz", Above = 0)]
    public double? Low { get; init; }

    /// <summary>The highest frequency in Hz.</summary>
    [Option("The highest frequency.", Unit = "Hz", Above = 0, Max = 16384)]
    public double High { get; init; } = 2048;
}
