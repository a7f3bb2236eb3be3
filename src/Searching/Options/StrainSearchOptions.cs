namespace Precession.Analysis;

/// <summary>The keys of a search of detector data.</summary>
public sealed record StrainSearchOptions : SearchOptions
{
    /// <summary>Adds the experiment's population to the data.</summary>
    [Option("Adds the binaries of the population to the data.")]
    public InjectionOptions? Inject { get; init; }

    /// <summary>Of triggers closer than this many seconds, only the highest-ranked is kept.</summary>
    [Option("Of triggers closer than this, only the highest-ranked is kept.", Unit = "s", Min = 0.05, Max = 1000)]
    public double ClusterWindow { get; init; } = SearchWindows.DefaultCluster;

    /// <summary>The most seconds between two triggers of a coincidence; by default the light travel time and 5 ms.</summary>
    [Option("The most time between two triggers of a coincidence; the light travel time and 5 ms if left out.",
        Unit = "s", Above = 0, Max = SlideCircle.Step / 2)]
    public double? CoincidenceWindow { get; init; }

    /// <summary>Fits the loudest candidates again with a larger family.</summary>
    [Option("Fits the loudest candidates again with a larger family, such as double-spin.")]
    public FollowUpOptions? FollowUp { get; init; }

    /// <summary>Measures the sources of the first candidates. The study does that, with <see cref="Measurement"/>.</summary>
    [Option("Measures the masses, spins and place of the first candidates, as the study posterior does.")]
    public CandidatePosteriorOptions? Posterior { get; init; }

    internal override SearchWindows Windows => new(ClusterWindow, CoincidenceWindow);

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
