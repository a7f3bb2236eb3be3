namespace Precession;

/// <summary>One intrinsic parameter of a <see cref="ISearchFamily"/>.</summary>
/// <param name="Name">The name in snake case, such as <c>total_mass</c>.</param>
/// <param name="Bounds">Where searches look. A range of no width holds the parameter fixed.</param>
/// <param name="Domain">The values for which the family has a template at all.</param>
/// <param name="Unit">The unit, or nothing for a pure number.</param>
public sealed record TemplateParameter(string Name, Interval Bounds, Interval Domain, string Unit = "")
{
    /// <summary>The column that holds this parameter in input and result files.</summary>
    public string Column => "template_" + Name;

    /// <summary>The value of the templates in a file that lacks the column; nothing if it is required.</summary>
    public double? Default { get; init; }
}
