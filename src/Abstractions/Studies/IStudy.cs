namespace Precession;

/// <summary>
/// A question to answer. A study only lists independent items and sums up their results; the host gives it threads,
/// progress, resuming and shards. Its options are the top-level keys of the experiment, and each case has its own instance.
/// </summary>
[PluginKind("study", Order = 1)]
public interface IStudy
{
    /// <summary>Lists the items lazily, alike on every call, without doing their work. Validation reads the whole list.</summary>
    IEnumerable<WorkItem> ListItems(StudyContext context);

    /// <summary>Sums up the results of all cases. It is called on the first case's instance.</summary>
    Summary Summarize(IReadOnlyList<CaseResults> cases);
}

/// <summary>Marks an <see cref="IStudy"/> as a plugin.</summary>
/// <param name="name">The name used in experiment files.</param>
/// <param name="description">One sentence for the list of plugins.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class StudyAttribute(string name, string description)
    : PluginAttribute(typeof(IStudy), name, description);
