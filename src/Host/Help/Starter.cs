namespace Precession.Host.Help;

/// <summary>Writes a commented experiment from a study's options. Those that are required or have an example are set.</summary>
internal sealed class Starter(PluginCatalog catalog)
{
    public string Write(Plugin study)
    {
        var host = new Mapping([new("study", new Scalar(study.Name, IsPlain: false))]);
        string[] lines =
        [
            .. OptionText.Wrap("# ", study.Description),
            "# To set a key that is commented out, remove its '# '. Paths are relative to this file.",
            "",
            .. Keys(OptionRecord.Of(typeof(HostOptions)), host, depth: 0),
            .. Keys(study.Options, given: null, depth: 0),
            "# Named variations of the keys above, in one run and one report.",
            "# cases: [{name: first}, {name: second}]",
        ];
        return string.Join('\n', lines) + "\n";
    }

    // The examples of a record's own options apply unless an example of the whole record is given.
    private IEnumerable<string> Keys(OptionRecord record, Mapping? given, int depth)
    {
        string indent = new(' ', 2 * depth);
        foreach (var option in record.Options)
        {
            string[] lines =
            [
                .. OptionText.Wrap($"{indent}# ", $"{OptionText.Explain(option)} {Choices(option.Type)}"),
                .. Key(option, record, given is null ? option.Example : given[option.Key], depth),
            ];
            foreach (string line in depth == 0 ? [.. lines, ""] : lines)
            {
                yield return line;
            }
        }
    }

    private IEnumerable<string> Key(OptionInfo option, OptionRecord owner, Node? given, int depth)
    {
        string indent = new(' ', 2 * depth);
        var value = given ?? option.Example ?? OptionText.DefaultOf(option, owner);
        bool isSet = given is not null || option.IsRequired;
        if (isSet && option.Type.Shape == Shape.Record && value is null or Mapping && depth < YamlReader.MaxDepth)
        {
            string[] inner = [.. Keys(option.Type.Record, value as Mapping, depth + 1)];
            return [$"{indent}{option.Key}:{(inner.All(line => line.TrimStart().StartsWith('#')) ? " {}" : "")}", .. inner];
        }

        string text = value is null ? "" : $" {YamlWriter.Inline(value)}";
        string hint = value is null || (!isSet && option.Type.Shape == Shape.Record) ? $"  # {option.Type.Description}" : "";
        return [$"{indent}{(isSet ? "" : "# ")}{option.Key}:{text}{hint}"];
    }

    private string Choices(OptionType type) => type.Innermost.Shape switch
    {
        Shape.Plugin => $"Choose from: {string.Join(", ", catalog.Of(type.Innermost.Kind).Select(plugin => plugin.Name))}.",
        Shape.Choice => $"Choose from: {string.Join(", ", type.Innermost.Choices)}.",
        _ => "",
    };
}
