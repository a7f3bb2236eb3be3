namespace Precession.Host.Help;

/// <summary>What help, starter files and the schema say about an option.</summary>
internal static class OptionText
{
    private const int Width = 110;

    /// <summary>The value that the option has when it is left out, if any.</summary>
    public static Node? DefaultOf(OptionInfo option, OptionRecord owner) =>
        option.StatedDefault ?? new Bindings("").Describe(owner.CodedDefault(option), option.Type);

    /// <summary>The description, then the unit and the limits.</summary>
    public static string Explain(OptionInfo option)
    {
        string facts = string.Join("; ", new[] { option.Attribute.Unit, option.Limits }.Where(fact => fact != ""));
        return $"{option.Attribute.Description} {(facts == "" ? "" : $"[{facts}]")}".Trim();
    }

    /// <summary>An entry of a list, whose later lines are indented further.</summary>
    public static IEnumerable<string> Hang(string text) =>
        Wrap("      ", text).Select((line, index) => index == 0 ? $"  {line.TrimStart()}" : line);

    /// <summary>The text in lines that fit a terminal, each after a prefix.</summary>
    public static IEnumerable<string> Wrap(string prefix, string text)
    {
        string line = "";
        foreach (string word in text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            if (line != "" && prefix.Length + line.Length + word.Length >= Width)
            {
                yield return prefix + line;
                line = "";
            }

            line += line == "" ? word : $" {word}";
        }

        if (line != "")
        {
            yield return prefix + line;
        }
    }
}
