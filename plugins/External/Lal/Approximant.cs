namespace Precession.External.Lal;

/// <summary>The spins that a model takes, numbered as LALSuite's SpinSupport.</summary>
internal enum SpinSupport
{
    None,
    FirstOnly,
    Aligned,
    Any,
}

/// <summary>One model in a loaded liblalsimulation, and what the library says of it.</summary>
internal sealed class Approximant
{
    /// <summary>LALSuite's SpinFreq for a model that takes its spins where it starts, whatever the reference frequency.</summary>
    private const int SpinsAtStart = 1;

    /// <exception cref="OptionException">There is no such library, or no such model in it.</exception>
    public Approximant(LalOptions options)
    {
        LibraryPath = Locate(options.Library);
        try
        {
            Library = new(LibraryPath);
            Number = Library.NumberOf(options.Approximant);
        }
        catch (Exception error) when (error is DllNotFoundException or BadImageFormatException or EntryPointNotFoundException)
        {
            // The loader's own reason comes last, after advice on debugging.
            throw new OptionException("library", $"{LibraryPath} cannot be used as LALSuite's liblalsimulation: "
                + $"{error.Message.Trim().Split('\n')[^1].TrimEnd('.')}. Name the liblalsimulation of a working installation.");
        }

        if (Number < 0)
        {
            throw new OptionException("approximant", $"{LibraryPath} has no model '{options.Approximant}'. Spell it as in "
                + "LALSuite, such as IMRPhenomXAS or IMRPhenomXPHM; a recent model needs a recent library.");
        }

        Name = Library.NameOf(Number) ?? options.Approximant;
        if (!Name.Equals(options.Approximant, StringComparison.OrdinalIgnoreCase))
        {
            throw new OptionException("approximant", $"what '{options.Approximant}' adds to the model's name, such as an order, "
                + $"would not be passed on. For the model's defaults, write approximant: {Name}.");
        }

        Domain = ChooseDomain(options.Domain);
        Spins = (SpinSupport?)Library.Ask("XLALSimInspiralGetSpinSupportFromApproximant", Number) ?? SpinSupport.Any;
        TakesSpinsAtStart = Spins == SpinSupport.Any
            && Library.Ask("XLALSimInspiralGetSpinFreqFromApproximant", Number) == SpinsAtStart;
    }

    public string LibraryPath { get; }

    public LalLibrary Library { get; }

    public int Number { get; }

    public string Name { get; }

    public WaveformDomain Domain { get; }

    public SpinSupport Spins { get; }

    public bool TakesSpinsAtStart { get; }

    /// <summary>Whether it has modes above the quadrupole. The library cannot be asked, but the names say.</summary>
    public bool HasHigherModes => NameHas("HM", "XO4", "XPNR", "Sur", "TEOBResumS");

    /// <summary>Whether it is a post-Newtonian series, which must be left to end where it ceases to hold.</summary>
    public bool IsInspiral => NameHas("Taylor", "Eccentric");

    /// <summary>Whether it divides by the eccentricity, and then integrates NaN without end.</summary>
    public bool NeedsEccentricity => NameHas("EccentricTD");

    private static string Locate(string? given) => given switch
    {
        null => new LibraryFinder(Environment.GetEnvironmentVariable).Find() ?? throw new OptionException("library",
            "LALSuite's liblalsimulation was not found. Install it (conda install -c conda-forge lalsimulation, or pip install "
            + "lalsuite) and activate that environment, or give its path as library. The phenom models need no library."),
        _ when File.Exists(given) => Path.GetFullPath(given),
        _ when Directory.Exists(given) && LibraryFinder.Within(Path.GetFullPath(given)) is { } found => found,
        _ => throw new OptionException("library",
            $"there is no liblalsimulation at '{given}'. Give the full path of that file, or of the environment that holds it."),
    };

    private bool NameHas(params string[] parts) => parts.Any(part => Name.Contains(part, StringComparison.Ordinal));

    private WaveformDomain ChooseDomain(WaveformDomain? wanted)
    {
        bool inFrequency = Library.Ask("XLALSimInspiralImplementedFDApproximants", Number) != 0;
        bool inTime = Library.Ask("XLALSimInspiralImplementedTDApproximants", Number) != 0;
        return (wanted, inFrequency, inTime) switch
        {
            (_, false, false) => throw new OptionException("approximant",
                $"LALSuite knows the name {Name}, but cannot generate it. Use another model, such as IMRPhenomXAS."),
            (null or WaveformDomain.Frequency, true, _) => WaveformDomain.Frequency,
            (null or WaveformDomain.Time, _, true) => WaveformDomain.Time,
            _ => throw new OptionException("domain", $"{Name} exists only in {(inTime ? "time" : "frequency")}. Remove domain."),
        };
    }
}
