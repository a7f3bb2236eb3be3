namespace Precession.Reporting;

/// <summary>What was run, as its report tells it.</summary>
/// <param name="Title">The report's heading.</param>
/// <param name="Description">Plain text under the heading; a blank line starts a new paragraph.</param>
/// <param name="Study">The name of the study.</param>
/// <param name="Seed">The experiment's seed.</param>
/// <param name="ResolvedYaml">The experiment with every default filled in.</param>
/// <param name="Plugins">The plugins that took part.</param>
/// <param name="Items">The number of items, failed ones included.</param>
/// <param name="Failed">The number of items that failed.</param>
/// <param name="FirstFailures">The first few failures.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record RunDescription(
    string Title,
    string Description,
    string Study,
    long Seed,
    string ResolvedYaml,
    IReadOnlyList<UsedPlugin> Plugins,
    long Items,
    long Failed,
    IReadOnlyList<FailedItem> FirstFailures)
{
    /// <summary>What the user was told along the way that was not an error.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>The papers behind the plugins.</summary>
    public IReadOnlyList<Paper> Papers { get; init; } = [];
}

/// <summary>A paper behind plugins that took part in a run.</summary>
/// <param name="Reference">The authors, the journal and the year.</param>
/// <param name="Arxiv">Its arXiv identifier, if it has one.</param>
/// <param name="Plugins">The names of those plugins.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record Paper(string Reference, string? Arxiv, IReadOnlyList<string> Plugins);

/// <summary>A plugin that took part in a run.</summary>
/// <param name="Kind">Its extension point, such as <c>noise curve</c>.</param>
/// <param name="Name">Its name in experiment files.</param>
/// <param name="Version">Its version.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record UsedPlugin(string Kind, string Name, string Version);

/// <summary>An item that gave no result.</summary>
/// <param name="Case">Its case; empty if the experiment has none.</param>
/// <param name="Id">Its identity.</param>
/// <param name="Message">What went wrong.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed record FailedItem(string Case, string Id, string Message);
