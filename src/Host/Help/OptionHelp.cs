namespace Precession.Host.Help;

/// <summary>The lines that describe a record of options, with the records inside it.</summary>
internal sealed class OptionHelp
{
    private readonly bool opensRecords;
    private readonly Dictionary<Type, int> uses = [];

    /// <param name="record">The options.</param>
    /// <param name="path">The dotted keys that lead to them, with a final dot; empty at the top.</param>
    /// <param name="opensRecords">Whether the keys of inner records are described, or only named.</param>
    public OptionHelp(OptionRecord record, string path, bool opensRecords)
    {
        this.opensRecords = opensRecords;
        CountUses(record);
        Lines = [.. Describe(record, path, []), .. uses.Keys.Where(IsForm).SelectMany(DescribeForm)];
    }

    public IReadOnlyList<string> Lines { get; }

    /// <summary>One key, with its type, default, meaning and limits.</summary>
    public static IEnumerable<string> Entry(string key, string type, OptionInfo option, OptionRecord owner)
    {
        string fallback = option.IsRequired ? "; required"
            : OptionText.DefaultOf(option, owner) is { } value ? $"; default {YamlWriter.Inline(value)}" : "";
        return OptionText.Hang($"{key}: {type}{fallback}. {OptionText.Explain(option)}");
    }

    private static string NameOf(Type form) => Spelling.Kebab(form.Name).Replace('-', ' ');

    /// <summary>A record that many keys take, such as a distribution, is described once, at the end.</summary>
    private bool IsForm(Type type) => uses.GetValueOrDefault(type) > 3;

    private void CountUses(OptionRecord record)
    {
        foreach (var inner in record.Options.Select(option => option.Type.Innermost).Where(type => type.Shape == Shape.Record))
        {
            uses[inner.Type] = uses.GetValueOrDefault(inner.Type) + 1;
            if (uses[inner.Type] == 1)
            {
                CountUses(inner.Record);
            }
        }
    }

    private IEnumerable<string> DescribeForm(Type form)
    {
        var record = OptionRecord.Of(form);
        string lone = record.Shorthand is { } shorthand ? $"{shorthand.Type.Description}, or " : "";
        return
        [
            "",
            $"Each {NameOf(form)} is {lone}a set of these keys:",
            .. record.Options.SelectMany(option => Entry(option.Key, option.Type.Description, option, record)),
        ];
    }

    private List<string> Describe(OptionRecord record, string path, Dictionary<Type, string> shown) =>
    [
        .. record.Options.SelectMany(option => Describe(option, record, path + option.Key, shown)),
        .. record.Extras is { } extras ? DescribeExtras(extras, path) : [],
    ];

    private IEnumerable<string> DescribeExtras(OptionInfo extras, string path)
    {
        var value = extras.Type.Element!;
        string type = IsForm(value.Type) ? NameOf(value.Type) : value.Description;
        return OptionText.Hang($"{path}PARAMETER: {type}. {OptionText.Explain(extras)} `precession plugins` lists them.");
    }

    private IEnumerable<string> Describe(OptionInfo option, OptionRecord owner, string key, Dictionary<Type, string> shown)
    {
        var inner = option.Type.Innermost;
        if (inner.Shape != Shape.Record)
        {
            return Entry(key, option.Type.Description, option, owner);
        }

        string Is(string type) => option.Type.Description.Replace(inner.Description, type, StringComparison.Ordinal);
        if (IsForm(inner.Type))
        {
            return Entry(key, Is(NameOf(inner.Type)), option, owner);
        }

        if (!shown.TryAdd(inner.Type, key))
        {
            return Entry(key, Is($"like {shown[inner.Type]}"), option, owner);
        }

        string lone = inner.Record.Shorthand is { } first ? $"{first.Type.Description} (short for '{first.Key}'), or " : "";
        return opensRecords
            ? [.. Entry(key, Is($"{lone}the keys below"), option, owner), .. Describe(inner.Record, $"{key}.", shown)]
            : Entry(key, option.Type.Description, option, owner);
    }
}
