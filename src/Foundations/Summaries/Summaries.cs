namespace Precession.Analysis;

/// <summary>Builds a summary from parts.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Summaries
{
    /// <summary>One summary from its sections, without the tables and figures that have nothing to show.</summary>
    public static Summary Join(params Summary[] sections) => new()
    {
        Findings = [.. sections.SelectMany(section => section.Findings)],
        Statistics = [.. sections.SelectMany(section => section.Statistics)],
        Tables = [.. sections.SelectMany(section => section.Tables).Where(table => table.Rows.Count > 0)],
        Figures = [.. sections.SelectMany(section => section.Figures).Where(figure => figure.Panels.Count > 0)],
    };
}
