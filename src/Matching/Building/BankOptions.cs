namespace Precession.Analysis;

/// <summary>A bank to read, to build, or to read and then extend.</summary>
public sealed record BankOptions
{
    /// <summary>The default of <see cref="MinimumMatch"/>.</summary>
    public const double DefaultMinimumMatch = 0.97;

    /// <summary>The default of <see cref="Coverage"/>.</summary>
    public const double DefaultCoverage = 0.98;

    /// <summary>A bank in CSV or HDF5. With a region or a population, it is extended.</summary>
    [Option("A bank in CSV or HDF5. With a region or a population, it is extended.", IsShorthand = true)]
    public InputFile? File { get; init; }

    /// <summary>The templates to cover, as a range for each parameter. One left out has the family's bounds.</summary>
    [Option("The templates to cover: a range for each parameter, such as total-mass; the family's bounds if left out.")]
    public IReadOnlyDictionary<string, Interval>? Region { get; init; }

    /// <summary>The binaries to cover.</summary>
    [Option("The binaries to cover, in place of a region.", Example = "{mass1: 6, mass2: 3, chi1: 0.2, chi2: 0.2}")]
    public Population? Population { get; init; }

    /// <summary>The model of the population's signals; nothing for that of the experiment's targets.</summary>
    [Option("The model of that population's signals; that of the experiment's targets if left out.")]
    public ITargetModel? Target { get; init; }

    /// <summary>The match that the bank should reach.</summary>
    [Option("The match that the bank should reach.", Min = 0.5, Max = 0.999)]
    public double MinimumMatch { get; init; } = DefaultMinimumMatch;

    /// <summary>Building stops when, in every part, this share of fresh signals needs no new template.</summary>
    [Option("The share of fresh signals that must need no new template, in every part.", Min = 0.5, Max = 0.9999)]
    public double Coverage { get; init; } = DefaultCoverage;
}
