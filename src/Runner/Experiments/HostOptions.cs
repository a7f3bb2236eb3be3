namespace Precession.Runner.Experiments;

/// <summary>The keys of an experiment that do not belong to its study, apart from its cases.</summary>
internal sealed record HostOptions
{
    [Option("The question to answer; `precession plugins` lists the studies.")]
    public required string Study { get; init; }

    [Option("The source of all randomness.")]
    public long Seed { get; init; } = 1;

    [Option("The heading of the report; by default the file's name.")]
    public string? Title { get; init; }

    [Option("Plain text that introduces the report.")]
    public string? Description { get; init; }

    [Option("Folders with more plugins. They run with your rights.")]
    public IReadOnlyList<string>? Plugins { get; init; }

    [Option("Published values for the report to show beside the results.")]
    public InputFile? Published { get; init; }
}

/// <summary>The keys of a suite.</summary>
internal sealed record SuiteOptions
{
    [Option("The heading of the report; by default the file's name.")]
    public string? Title { get; init; }

    [Option("Plain text that introduces the report.")]
    public string? Description { get; init; }

    [Option("The experiment files to run, for one report.")]
    public required IReadOnlyList<InputFile> Experiments { get; init; }
}
