namespace Precession.Analysis;

/// <summary>The keys that a search of detector data shares with a measurement of its sensitivity.</summary>
public abstract record SearchOptions : FilterOptions
{
    /// <summary>The files of strain, of any number of detectors.</summary>
    [Option("The files of strain, of any number of detectors.")]
    public IReadOnlyList<StrainFile> Strain { get; init; } = [];

    /// <summary>Gaussian noise with the experiment's noise curve, in place of files.</summary>
    [Option("Gaussian noise with the experiment's noise curve, in place of files.", Example = "{duration: 32}")]
    public virtual SimulationOptions? Simulate { get; init; }

    /// <summary>The templates.</summary>
    [Option("The templates: a file, or what a bank built for these data should cover.",
        Example = "{region: {total-mass: [20, 22], eta: [0.24, 0.25], chi: [0, 0.2]}}")]
    public required BankOptions Bank { get; init; }

    /// <summary>The flags that data in GWOSC's HDF5 files must pass; by default DATA, CBC_CAT1 and CBC_CAT2.</summary>
    [Option("The flags that data in GWOSC's HDF5 files must pass; DATA, CBC_CAT1 and CBC_CAT2 if left out.")]
    public IReadOnlyList<string>? QualityFlags { get; init; }

    /// <summary>The most seconds that are searched with one estimate of the noise.</summary>
    [Option("The most time searched with one estimate of the noise. Memory grows with it.", Unit = "s", Min = 8, Max = 2048)]
    public double SegmentLength { get; init; } = 240;

    /// <summary>The least signal-to-noise ratio of a trigger.</summary>
    [Option("The least SNR of a trigger. Other detectors are read below it.", Min = 4)]
    public double SnrThreshold { get; init; } = 5;

    /// <summary>The number of frequency bands of the χ² test.</summary>
    [Option("The number of frequency bands of the chi-squared test.", Min = 2, Max = 256)]
    public int ChiSquaredBands { get; init; } = 16;

    /// <summary>The most time slides. Short data allow fewer.</summary>
    [Option("The most time slides. Short data allow fewer.", Min = 0, Max = 20_000)]
    public virtual int Slides { get; init; } = 1000;

    /// <summary>The statistic by which candidates are ranked; by default <see cref="CoherentRanking"/>.</summary>
    [Option("The statistic by which candidates are ranked.", Default = "coherent")]
    public IRankingStatistic? Ranking { get; init; }

    /// <summary>Tests that throw out triggers.</summary>
    [Option("Tests that throw out triggers.")]
    public IReadOnlyList<IVeto> Vetoes { get; init; } = [];

    /// <summary>What is done about glitches and drifting noise.</summary>
    [Option("What is done about glitches and drifting noise.")]
    public CleaningOptions Cleaning { get; init; } = new();

    internal virtual SearchWindows Windows => new();

    /// <summary>The shortcuts to take. Tests and benchmarks turn them off, to show what they lose.</summary>
    internal Shortcuts Shortcuts { get; init; } = Shortcuts.All;
}
