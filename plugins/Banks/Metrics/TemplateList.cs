namespace Precession.Banks;

/// <summary>Templates from a file, or written in the experiment.</summary>
public sealed record TemplateList
{
    /// <summary>A table or an HDF5 file with <c>template_*</c> columns.</summary>
    [Option("A table or an HDF5 file with template_* columns.", IsShorthand = true)]
    public InputFile? File { get; init; }

    /// <summary>The templates, each as the family's parameters in order.</summary>
    [Option("In place of a file, the templates, each as the family's parameters in order.")]
    public IReadOnlyList<IReadOnlyList<double>>? Values { get; init; }

    internal IEnumerable<(string Id, double[] Template)> Read(ExperimentSetup setup, StudyContext context)
    {
        var parameters = setup.Family.Parameters;
        var templates = this switch
        {
            { File: { } file, Values: null } => TemplateTable.Read(file, parameters, context.Notify),
            { File: null, Values: [_, ..] values } => values.Select(template => Checked([.. template], parameters)),
            _ => throw new OptionException("templates", "give either {file: templates.csv} or {values: [[12, 0.2, 1, 0.3]]}."),
        };
        foreach (var (number, template) in templates.Index())
        {
            setup.CheckLength(setup.Family.Describe(template), "template", $"{number}");
            yield return ($"{number}", template);
        }
    }

    private static double[] Checked(double[] template, IReadOnlyList<TemplateParameter> parameters) =>
        template.Length == parameters.Count && parameters.Zip(template).All(pair => pair.First.Domain.Contains(pair.Second))
            ? template
            : throw new OptionException("templates.values", $"[{string.Join(", ", template)}] is no template of the family. "
                + $"Give {string.Join(", ", parameters.Select(p => $"{p.Name} ({p.Domain.Low} to {p.Domain.High})"))}.");
}
