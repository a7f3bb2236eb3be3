namespace Precession.Python.Answering;

/// <summary>The settings of a signal's Fourier transform.</summary>
internal sealed record SpectrumOptions : ExperimentOptions
{
    private const int MostBins = 1 << 24;

    [Option("The step between the frequencies, which start at 0.", Unit = "Hz", Above = 0)]
    public required double DeltaF { get; init; }

    [Option("The highest frequency.", Unit = "Hz", Above = 0, Max = 16384)]
    public double MaxFrequency { get; init; } = 2048;

    /// <exception cref="OptionException">There are too many frequencies.</exception>
    public int CountBins()
    {
        const double Rounding = 1e-6;
        double count = Math.Floor(MaxFrequency / DeltaF + Rounding) + 1;
        return count <= MostBins ? (int)count : throw new OptionException("delta-f",
            $"that gives {count} frequencies, over the limit of {MostBins}. Raise it, or lower max-frequency.");
    }

    protected override bool Uses(string key) => key is not ("noise" or "search");
}
