namespace Precession.Analysis;

/// <summary>The keys that all experiments share. A study's options derive from this and add its own.</summary>
public record ExperimentOptions : IAdvisingOptions
{
    /// <summary>The wave frequency in Hz at which targets and templates start.</summary>
    [Option("The wave frequency at which targets and templates start.", Unit = "Hz", Above = 0, Example = "60")]
    public double StartFrequency { get; init; } = 40;

    /// <summary>The wave frequency in Hz at which spins and angles are given; by default the start frequency.</summary>
    [Option("Where spins, angles and the phase are given; the start frequency if left out. A row's own f_ref wins.",
        Unit = "Hz", Above = 0)]
    public double? ReferenceFrequency { get; init; }

    /// <summary>The frequencies of the inner product.</summary>
    [Option("The frequencies of the inner product.")]
    public BandOptions Band { get; init; } = new();

    /// <summary>The detector's noise.</summary>
    [Option("The detector's noise curve.", Default = "ligo-i", Example = "ligo-i")]
    public required INoiseCurve Noise { get; init; }

    /// <summary>The model of the signals.</summary>
    [Option("The model of the signals.", Default = "double-spin", Example = "{use: double-spin, pn-order: 2}")]
    public required ITargetModel Target { get; init; }

    /// <summary>The template family.</summary>
    [Option("The template family.", Default = "single-spin", Example = "{use: single-spin, pn-order: 2}")]
    public required ISearchFamily Search { get; init; }

    /// <summary>The method that maximises over templates.</summary>
    [Option("The method that maximises over templates.", Default = "simplex")]
    public required IOptimizer Optimizer { get; init; }

    /// <summary>The binaries to detect.</summary>
    [Option("The binaries to detect.", Example = "{count: 20, mass1: 6, mass2: 3, chi1: 1, chi2: 1}")]
    public virtual Population? Population { get; init; }

    /// <summary>The observables to estimate from best fits.</summary>
    [Option("The observables to estimate from best fits.", Example = "[chirp-mass, eta]")]
    public IReadOnlyList<IEstimator> Estimators { get; init; } = [];

    /// <summary>Post-Newtonian terms added to targets and templates alike.</summary>
    [Option("Post-Newtonian terms added to targets and templates alike.")]
    public IReadOnlyList<IPnTerm> PnTerms { get; init; } = [];

    /// <summary>The wave cycles over which signals fade in and out.</summary>
    [Option("The wave cycles over which signals fade in and, unless they ring down, out; 0 for abrupt ends.",
        Unit = "cycles", Min = 0, Max = 1000)]
    public double Taper { get; init; }

    /// <summary>The parameters of all plugins at hand, so that a refusal can name the one that would take a column.</summary>
    public IReadOnlyList<InstalledParameter> Installed { get; init; } = [];

    /// <inheritdoc/>
    public IEnumerable<string> AdviseOn(IReadOnlySet<string> leftOut) =>
        OldDefaults.Notices(this, key => leftOut.Contains(key) && Uses(key));

    internal bool UsesKey(string key) => Uses(key);

    /// <summary>Whether the study uses a shared key such as <c>noise</c>, and so needs advice on it.</summary>
    protected virtual bool Uses(string key) => true;
}
