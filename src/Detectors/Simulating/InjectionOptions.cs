namespace Precession.Analysis;

/// <summary>How the binaries of the experiment's population are added to the data.</summary>
/// <param name="Snr">The optimal signal-to-noise ratio in each detector or, from the sky, in the network.</param>
/// <param name="Times">The GPS time of each signal's merger or end; by default they are spread evenly over the data.</param>
public sealed record InjectionOptions(
    [Option("The optimal SNR in each detector. With sky, that of the network, for binaries without a distance.",
        Above = 0, Max = 1e4, IsShorthand = true)]
    double Snr = 12,
    [Option("The GPS time of each signal's merger or end; spread evenly if left out.", Unit = "s")]
    IReadOnlyList<double>? Times = null)
{
    /// <summary>Whether signals come from their place in the sky, distance and time, or are alike in every detector.</summary>
    [Option("Whether signals come from their place in the sky, their distance and their time, or are alike in every detector.")]
    public bool Sky { get; init; }

    /// <summary>Whether signals from the sky are spread evenly over the data, whatever times the population gives them.</summary>
    [Option("Whether signals from the sky are spread evenly over the data, whatever times the population gives them.")]
    public bool Spread { get; init; }

    /// <exception cref="OptionException">Times are given, but not one for each of so many binaries.</exception>
    internal void CheckTimes(int binaries)
    {
        if (Times is not null && Times.Count != binaries)
        {
            throw new OptionException("inject.times",
                $"there are {Times.Count} times, but the population has {binaries} binaries. Give one time for each.");
        }
    }
}
