namespace Precession.Reporting.Pages;

/// <summary>A figure as it is shown.</summary>
internal sealed record DrawnFigure(string Caption, string Svg);

/// <summary>The figures and tables of a report, by the stems of their file names.</summary>
internal sealed class Exhibits
{
    public Exhibits(Report report)
    {
        HashSet<string> figureStems = new(StringComparer.OrdinalIgnoreCase), tableStems = new(StringComparer.OrdinalIgnoreCase);
        foreach (var figure in report.Summary.Figures)
        {
            Figures.Add(Claim(figure.Name, figureStems), new(figure.Caption, FigureDrawing.ToSvg(figure)));
        }

        foreach (var table in report.Summary.Tables)
        {
            Tables.Add(Claim(table.Name, tableStems), table);
        }

        foreach (var source in report.Comparisons.GroupBy(comparison => comparison.Published.Source))
        {
            Comparisons.Add(Claim("published", tableStems), new(source.Key, [.. source]));
        }
    }

    public OrderedDictionary<string, DrawnFigure> Figures { get; } = [];

    public OrderedDictionary<string, Table> Tables { get; } = [];

    public OrderedDictionary<string, ComparisonTable> Comparisons { get; } = [];

    public void WriteFiles(string folder)
    {
        foreach (var (stem, figure) in Figures)
        {
            AtomicFile.Write(Path.Combine(folder, "figures", stem + ".svg"), figure.Svg);
        }

        foreach (var (stem, table) in Tables)
        {
            TableFiles.Write(Path.Combine(folder, "tables", stem), table, table);
        }

        foreach (var (stem, comparison) in Comparisons)
        {
            TableFiles.Write(Path.Combine(folder, "tables", stem), comparison.ForScripts(), comparison.ForPrint());
        }
    }

    private static string Claim(string name, HashSet<string> taken)
    {
        string safe = SafeName.Of(name), stem = safe;
        for (int copy = 2; !taken.Add(stem); copy++)
        {
            stem = $"{safe}-{copy}";
        }

        return stem;
    }
}
