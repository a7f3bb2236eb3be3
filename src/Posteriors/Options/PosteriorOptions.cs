namespace Precession.Analysis;

/// <summary>The keys of a measurement of one event in detector data, or of each of some injections.</summary>
public sealed record PosteriorOptions : MeasurementOptions
{
    /// <summary>The files of strain, of any number of detectors.</summary>
    [Option("The files of strain, of any number of detectors.")]
    public IReadOnlyList<StrainFile> Strain { get; init; } = [];

    /// <summary>The GPS time of the event. Injections need none.</summary>
    [Option("The GPS time of the event. Injections need none.", Unit = "s", Min = 0, Max = 9e9)]
    public double? Time { get; init; }

    /// <summary>The flags that data in GWOSC's HDF5 files must pass; by default DATA, CBC_CAT1 and CBC_CAT2.</summary>
    [Option("The flags that data in GWOSC's HDF5 files must pass; DATA, CBC_CAT1 and CBC_CAT2 if left out.")]
    public IReadOnlyList<string>? QualityFlags { get; init; }

    /// <summary>What is done about glitches and drifting noise.</summary>
    [Option("What is done about glitches and drifting noise.")]
    public CleaningOptions Cleaning { get; init; } = new();

    /// <summary>Gaussian noise with the noise curve, in place of files. Each injection gets its own.</summary>
    [Option("Gaussian noise with the noise curve, in place of files. Each injection gets its own.", Example = "{duration: 16}")]
    public SimulationOptions? Simulate { get; init; }

    /// <summary>Whether simulated data hold only the signal. The noise curve still weighs it.</summary>
    [Option("Whether simulated data hold only the signal. The noise curve still weighs it.")]
    public bool ZeroNoise { get; init; }

    /// <summary>
    /// The noise curve of simulated data, and of files that have none of their own; by default theirs is estimated.
    /// </summary>
    [Option("The noise curve of simulated data, and of files without their own. That of files is estimated if left out.",
        Example = "advanced-ligo")]
    public INoiseCurve? Noise { get; init; }

    /// <summary>Adds each binary of the population to the data, alone and from the sky, and measures it.</summary>
    [Option("Adds each binary of the population to the data, alone and from the sky, and measures it.", Example = "{snr: 15}")]
    public InjectionOptions? Inject { get; init; }

    /// <summary>The binaries to inject.</summary>
    [Option("The binaries to inject.", Example = "{count: 1, mass1: 45, mass2: 30, chi1: 0.5, chi2: 0.5}")]
    public Population? Population { get; init; }

    /// <summary>The model of the injections; by default that of the measurement.</summary>
    [Option("The model of the injections; that of the measurement if left out.")]
    public ITargetModel? Target { get; init; }
}
