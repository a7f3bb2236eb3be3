namespace Precession;

/// <summary>
/// What a study found, as data. The host turns it into <c>summary.json</c>, the report and the terminal table. All text is
/// plain, except that an underscore after a Greek letter or a lone S starts a subscript, as in θ_LS.
/// </summary>
public sealed record Summary
{
    /// <summary>Paragraphs of plain text that lead the report.</summary>
    public IReadOnlyList<string> Findings { get; init; } = [];

    /// <summary>Named numbers, for scripts and for comparison with published ones.</summary>
    public IReadOnlyList<Statistic> Statistics { get; init; } = [];

    /// <summary>The tables. The first is also shown on the terminal.</summary>
    public IReadOnlyList<Table> Tables { get; init; } = [];

    /// <summary>The figures.</summary>
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    /// <summary>Further files for the run folder, such as a bank.</summary>
    public IReadOnlyList<OutputFile> Files { get; init; } = [];
}

/// <summary>A file for the run folder.</summary>
/// <param name="Name">A file name with its extension.</param>
/// <param name="Write">Writes the content to a stream that can seek.</param>
public sealed record OutputFile(string Name, Action<Stream> Write);
