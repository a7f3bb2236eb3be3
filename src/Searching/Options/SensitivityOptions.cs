namespace Precession.Analysis;

/// <summary>The keys of a measurement of a search's sensitivity. Most are those of <see cref="StrainSearchOptions"/>.</summary>
public sealed record SensitivityOptions : FilterOptions
{
    /// <summary>The false alarms in a day at which a candidate counts as found.</summary>
    [Option("The rate of false alarms at which a candidate counts as found.", Unit = "per day", Above = 0, Example = "100")]
    public double FalseAlarmRate { get; init; } = 1;

    /// <summary>The seconds between two injections. If the data do not hold them all, they are used again.</summary>
    [Option("The time between two injections. If the data do not hold them all, they are used again.", Unit = "s", Min = 2)]
    public double Spacing { get; init; } = 8;

    /// <inheritdoc cref="StrainSearchOptions.Strain"/>
    [Option("The files of strain, of at least two detectors.")]
    public IReadOnlyList<StrainFile> Strain { get; init; } = [];

    /// <inheritdoc cref="StrainSearchOptions.Simulate"/>
    [Option("Gaussian noise with the experiment's noise curve, in place of files.", Example = "{duration: 128}")]
    public SimulationOptions? Simulate { get; init; }

    /// <inheritdoc cref="StrainSearchOptions.Bank"/>
    [Option("The templates: a file, or what a bank built for these data should cover.",
        Example = "{region: {total-mass: [20, 22], eta: [0.24, 0.25], chi: [0, 0.2]}}")]
    public required BankOptions Bank { get; init; }

    /// <inheritdoc cref="StrainSearchOptions.QualityFlags"/>
    [Option("The flags that data in GWOSC's HDF5 files must pass; DATA, CBC_CAT1 and CBC_CAT2 if left out.")]
    public IReadOnlyList<string>? QualityFlags { get; init; }

    /// <inheritdoc cref="StrainSearchOptions.SegmentLength"/>
    [Option("The most time searched with one estimate of the noise. Memory grows with it.", Unit = "s", Min = 8, Max = 2048)]
    public double SegmentLength { get; init; } = 240;

    /// <inheritdoc cref="StrainSearchOptions.SnrThreshold"/>
    [Option("The least SNR of a trigger. Other detectors are read below it.", Min = 4)]
    public double SnrThreshold { get; init; } = 5;

    /// <inheritdoc cref="StrainSearchOptions.ChiSquaredBands"/>
    [Option("The number of frequency bands of the chi-squared test.", Min = 2, Max = 256)]
    public int ChiSquaredBands { get; init; } = 16;

    /// <inheritdoc cref="StrainSearchOptions.Slides"/>
    [Option("The most time slides. Short segments allow fewer.", Min = 10, Max = 20_000)]
    public int Slides { get; init; } = 1000;

    /// <inheritdoc cref="StrainSearchOptions.Ranking"/>
    [Option("The statistic by which candidates are ranked.", Default = "coherent")]
    public IRankingStatistic? Ranking { get; init; }

    /// <inheritdoc cref="StrainSearchOptions.Vetoes"/>
    [Option("Tests that throw out triggers.")]
    public IReadOnlyList<IVeto> Vetoes { get; init; } = [];

    /// <inheritdoc cref="StrainSearchOptions.Cleaning"/>
    [Option("What is done about glitches and drifting noise.")]
    public CleaningOptions Cleaning { get; init; } = new();

    /// <summary>The search whose sensitivity is measured.</summary>
    internal StrainSearchOptions ToSearch() => new(this, Bank)
    {
        Strain = Strain,
        Simulate = Simulate,
        QualityFlags = QualityFlags,
        SegmentLength = SegmentLength,
        SnrThreshold = SnrThreshold,
        ChiSquaredBands = ChiSquaredBands,
        Slides = Slides,
        Ranking = Ranking,
        Vetoes = Vetoes,
        Cleaning = Cleaning,
    };

    /// <inheritdoc/>
    protected override bool Uses(string key) => key != "noise" || Simulate is not null;
}
