namespace Precession.Analysis;

/// <summary>The keys of experiments that filter noisy data.</summary>
public record FilterOptions : ExperimentOptions
{
    /// <summary>The rate in Hz at which data are filtered.</summary>
    [Option("The rate at which data are filtered, a power of two. The band ends at 0.4 of it, or at band.high if that is lower.",
        Unit = "Hz", Min = 256, Max = 16384)]
    public int SampleRate { get; init; } = 2048;

    /// <exception cref="OptionException">The rate is not a power of two, or leaves no band.</exception>
    internal FilterSettings ToSettings() =>
        FilterSettings.Of(SampleRate, new(Band.Low ?? StartFrequency, Band.High), StartFrequency);
}
