namespace Precession;

/// <summary>What the targets and templates of one experiment share.</summary>
/// <param name="StartFrequency">The wave frequency in Hz at which signals switch on.</param>
public sealed record WaveformSettings(double StartFrequency)
{
    /// <summary>A <see cref="Tolerance"/> for uses that read the orbit itself, or differentiate it.</summary>
    public const double FineTolerance = 1e-11;

    private readonly double? referenceFrequency;

    /// <summary>
    /// The wave frequency in Hz at which the spins and angles are given, and the orbital phase is 0. Unless it is set, it is
    /// the start frequency.
    /// </summary>
    public double ReferenceFrequency
    {
        get => referenceFrequency ?? StartFrequency;
        init => referenceFrequency = value;
    }

    /// <summary>
    /// A rate in Hz that is enough for a model that gives samples or a spectrum. Whatever lies above half of it is out of the
    /// band, and should be left out, or it would alias.
    /// </summary>
    public double SampleRate { get; init; } = 8192;

    /// <summary>Post-Newtonian terms to add to those of the model.</summary>
    public IReadOnlyList<IPnTerm> Terms { get; init; } = [];

    /// <summary>The wave cycles over which signals fade in and, unless they ring down, out; 0 for abrupt ends.</summary>
    public double TaperCycles { get; init; }

    /// <summary>The error allowed in one integration step, in radians. The default is enough for matches.</summary>
    public double Tolerance { get; init; } = 3e-4;
}
