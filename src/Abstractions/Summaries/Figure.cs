namespace Precession;

/// <summary>A figure of the report, also written as SVG.</summary>
/// <param name="Name">The stem of its file name.</param>
/// <param name="Caption">What it shows, in plain text.</param>
/// <param name="Panels">The plots, laid out row by row.</param>
public sealed record Figure(string Name, string Caption, IReadOnlyList<Panel> Panels)
{
    /// <summary>The most panels in one row.</summary>
    public int Columns { get; init; } = 2;
}

/// <summary>One plot of a <see cref="Figure"/>.</summary>
/// <param name="X">The horizontal axis.</param>
/// <param name="Y">The vertical axis.</param>
/// <param name="Series">What is drawn, from back to front.</param>
public sealed record Panel(Axis X, Axis Y, IReadOnlyList<Series> Series)
{
    /// <summary>A gap in a figure's grid, as above the diagonal of a corner plot.</summary>
    public static Panel Blank { get; } = new(new(""), new(""), []);

    /// <summary>A heading above the plot.</summary>
    public string Title { get; init; } = "";

    /// <summary>The colour scale, for series that have <see cref="Precession.Series.Values"/>.</summary>
    public Axis? Color { get; init; }
}

/// <summary>An axis of a <see cref="Panel"/>.</summary>
/// <param name="Name">The quantity.</param>
/// <param name="Unit">Its unit, or nothing for a pure number.</param>
public sealed record Axis(string Name, string Unit = "")
{
    /// <summary>Whether the scale is logarithmic.</summary>
    public bool IsLogarithmic { get; init; }

    /// <summary>The range shown; by default, that of the data.</summary>
    public Interval? Range { get; init; }
}
