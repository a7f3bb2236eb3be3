namespace Precession.Search.Searching;

/// <summary>One case of a search, finished.</summary>
internal sealed record SearchCase(string Name, StrainSearchOptions Options, StrainSearch Search)
{
    public SearchResults Results => Search.Results;

    public IReadOnlyList<Recovery> Recoveries { get; } = Recovery.Of(Search.Results);

    public ISearchFamily Family => Search.Setup.Family;

    /// <summary>The family of the follow-up, if there is one.</summary>
    public ISearchFamily? LargerFamily { get; } = Options.FollowUp?.Family.WithExtras(Search.Setup.Settings);

    /// <summary>The highest-ranked candidate, if there is any.</summary>
    public Candidate? Loudest => Results.Candidates.FirstOrDefault();

    public int ConfidentInjections => Recoveries.Count(each => each.Candidate is { } found && Results.IsConfident(found));

    /// <summary>The masses and spins of a template of the bank.</summary>
    public Binary Describe(Candidate candidate) => Family.Describe(candidate.Template);

    /// <summary>A candidate's false-alarm probability; empty if no time slides can judge it.</summary>
    public Cell Chance(Candidate candidate) => candidate.HasBackground ? Results.FalseAlarmProbability(candidate) : default(Cell);

    /// <summary>The frequency in Hz at which a template without a merger ends in the sensitive band; else empty.</summary>
    public Cell EndInBand(Candidate candidate, ISearchFamily family) => Search.EndInBand(candidate, family) ?? default(Cell);

    /// <summary>The three fits of a follow-up, each with its name and its family.</summary>
    public (string Fit, ISearchFamily Family, Candidate Candidate)[] Fits(FollowUp followUp) =>
    [
        ("bank", Family, followUp.Found),
        ("refined", Family, followUp.Refined),
        ("follow-up", LargerFamily!, followUp.Followed),
    ];

    /// <summary>The stem of a file's name, which tells the cases apart.</summary>
    public string Stem(string name) => Name == "" ? name : $"{name}-{Name}";

    /// <summary>A caption or a finding, led by the case's name.</summary>
    public string Say(string text) => Name == "" ? text : $"{Name}: {text}";
}
