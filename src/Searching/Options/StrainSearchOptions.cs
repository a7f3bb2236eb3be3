using System.Diagnostics.CodeAnalysis;

namespace Precession.Analysis;

/// <summary>The keys of a search of detector data.</summary>
public sealed record StrainSearchOptions : FilterOptions
{
    /// <summary>The seconds by which noise may shift the peak of a faint signal.</summary>
    private const double TimingError = 0.005;

    /// <summary>The default keys.</summary>
    public StrainSearchOptions()
    {
    }

    /// <summary>The keys that a search shares with another study of noisy data, and a bank.</summary>
    [SetsRequiredMembers]
    internal StrainSearchOptions(FilterOptions shared, BankOptions bank) : base(shared) => Bank = bank;

    /// <summary>The files of strain, of any number of detectors.</summary>
    [Option("The files of strain, of any number of detectors.")]
    public IReadOnlyList<StrainFile> Strain { get; init; } = [];

    /// <summary>Gaussian noise with the experiment's noise curve, in place of files.</summary>
    [Option("Gaussian noise with the experiment's noise curve, in place of files.", Example = "{duration: 32}")]
    public SimulationOptions? Simulate { get; init; }

    /// <summary>Adds the experiment's population to the data.</summary>
    [Option("Adds the binaries of the population to the data.")]
    public InjectionOptions? Inject { get; init; }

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

    /// <summary>Of triggers closer than this many seconds, only the highest-ranked is kept.</summary>
    [Option("Of triggers closer than this, only the highest-ranked is kept.", Unit = "s", Min = 0.05, Max = 1000)]
    public double ClusterWindow { get; init; } = 0.5;

    /// <summary>The most seconds between two triggers of a coincidence; by default the light travel time and 5 ms.</summary>
    [Option("The most time between two triggers of a coincidence; the light travel time and 5 ms if left out.",
        Unit = "s", Above = 0, Max = SlideCircle.Step / 2)]
    public double? CoincidenceWindow { get; init; }

    /// <summary>The most time slides. Short data allow fewer.</summary>
    [Option("The most time slides. Short data allow fewer.", Min = 0, Max = 20_000)]
    public int Slides { get; init; } = 1000;

    /// <summary>The statistic by which candidates are ranked; by default <see cref="CoherentRanking"/>.</summary>
    [Option("The statistic by which candidates are ranked.", Default = "coherent")]
    public IRankingStatistic? Ranking { get; init; }

    /// <summary>Tests that throw out triggers.</summary>
    [Option("Tests that throw out triggers.")]
    public IReadOnlyList<IVeto> Vetoes { get; init; } = [];

    /// <summary>What is done about glitches and drifting noise.</summary>
    [Option("What is done about glitches and drifting noise.")]
    public CleaningOptions Cleaning { get; init; } = new();

    /// <summary>Fits the loudest candidates again with a larger family.</summary>
    [Option("Fits the loudest candidates again with a larger family, such as double-spin.")]
    public FollowUpOptions? FollowUp { get; init; }

    /// <summary>The most seconds between two detectors' peaks of one signal.</summary>
    internal double WindowBetween(string first, string second) =>
        CoincidenceWindow ?? Detector.TravelTime(first, second) + TimingError;

    /// <inheritdoc/>
    protected override bool Uses(string key) => key switch
    {
        "noise" => Simulate is not null,
        "target" => Inject is not null || Bank is { Population: not null, Target: null },
        _ => true,
    };
}

/// <summary>The follow-up of the loudest candidates.</summary>
public sealed record FollowUpOptions
{
    /// <summary>A family that contains the search family.</summary>
    [Option("A family that contains the search family, so with the same PN order.", Default = "double-spin", IsShorthand = true)]
    public required ISearchFamily Family { get; init; }

    /// <summary>How many candidates to follow up.</summary>
    [Option("How many candidates to follow up.", Min = 1, Max = 1000)]
    public int Candidates { get; init; } = 1;
}
