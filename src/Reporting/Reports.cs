namespace Precession.Reporting;

/// <summary>Turns a study's summary into <c>summary.json</c>, <c>report.html</c>, figures and tables.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Reports
{
    /// <summary>Writes the report of one run into its folder.</summary>
    /// <param name="folder">The run folder.</param>
    /// <param name="run">What was run.</param>
    /// <param name="summary">What the study found. Its <see cref="Summary.Files"/> are left to the caller.</param>
    /// <param name="published">A table of published values to show beside the study's statistics.</param>
    public static void Write(string folder, RunDescription run, Summary summary, InputFile? published)
    {
        var report = new Report(run, summary, published is null ? [] : PublishedFile.Read(published.Path));
        FiguresFile.Write(folder, summary.Figures);
        SummaryFile.Write(folder, report);
        Render(folder, report);
    }

    /// <summary>Throws an <see cref="InputException"/> unless a file is a valid table of published values.</summary>
    public static void CheckPublished(InputFile published) => PublishedFile.Read(published.Path);

    /// <summary>Writes the report of a run or a suite again, from the data stored in its folder alone.</summary>
    /// <exception cref="InputException">The folder holds no finished run, or one from a newer release.</exception>
    public static void Rebuild(string folder)
    {
        if (SummaryFile.ReadSuite(folder) is not { } suite)
        {
            Render(folder, SummaryFile.ReadReport(folder));
            return;
        }

        foreach (string run in suite.Subfolders.Select(name => Path.Combine(folder, name)).Where(SummaryFile.ExistsIn))
        {
            Render(run, SummaryFile.ReadReport(run));
        }

        SuitePage.Write(folder, suite);
    }

    /// <summary>A name that is safe as a file name everywhere. Different names stay different.</summary>
    public static string SafeFileName(string name) => SafeName.Of(name);

    /// <summary>A table's cell as readers see it.</summary>
    public static string Format(Cell cell, Column column) => CellText.Of(cell, column);

    /// <summary>Writes one report for experiments that were run into subfolders.</summary>
    /// <param name="folder">The folder that holds them.</param>
    /// <param name="title">The report's heading.</param>
    /// <param name="description">Plain text under the heading.</param>
    /// <param name="subfolders">The run folders, relative to <paramref name="folder"/>. Some may be unfinished.</param>
    public static void WriteSuite(string folder, string title, string description, IReadOnlyList<string> subfolders)
    {
        var suite = new SuiteReport(title, description, subfolders);
        SummaryFile.Write(folder, suite);
        SuitePage.Write(folder, suite);
    }

    private static void Render(string folder, Report report)
    {
        var exhibits = new Exhibits(report);
        exhibits.WriteFiles(folder);
        Page.Write(folder, report.Run.Title, new RunSection(report, exhibits).ToHtml());
    }
}
