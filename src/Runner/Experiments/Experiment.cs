namespace Precession.Runner.Experiments;

/// <summary>A validated experiment, composed from plugins and ready to run.</summary>
/// <param name="Name">The file name without its extension.</param>
/// <param name="Title">The heading of its report.</param>
/// <param name="Description">Plain text that introduces its report; may be empty.</param>
/// <param name="Study">The name of the study.</param>
/// <param name="Seed">The source of all randomness.</param>
/// <param name="Cases">At least one; an experiment without cases has one with an empty name.</param>
/// <param name="ResolvedYaml">Every setting of every case, defaults included; equal for equal experiments.</param>
/// <param name="Inputs">Every file that an option names.</param>
/// <param name="Plugins">Every plugin in use.</param>
internal sealed record Experiment(
    string Name,
    string Title,
    string Description,
    string Study,
    long Seed,
    IReadOnlyList<ExperimentCase> Cases,
    string ResolvedYaml,
    IReadOnlyList<ExperimentInput> Inputs,
    IReadOnlyList<Plugin> Plugins)
{
    /// <summary>The file of published values that the report shows beside ours, if any.</summary>
    public InputFile? Published { get; init; }

    /// <summary>The full paths of the plugin folders that the command line and the experiment name.</summary>
    public IReadOnlyList<string> PluginFolders { get; init; } = [];

    /// <summary>The notices that reading the experiment gave.</summary>
    public IReadOnlyList<string> Notices { get; init; } = [];

    /// <summary>A text with the input files named as in the experiment, so that it is the same wherever they lie.</summary>
    public string WithInputNames(string text) => Inputs.OrderByDescending(input => input.File.Path.Length)
        .Aggregate(text, (named, input) => named.Replace(input.File.Path, input.Name, StringComparison.Ordinal));
}
