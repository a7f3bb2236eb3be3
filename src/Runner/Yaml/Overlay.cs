namespace Precession.Runner.Yaml;

/// <summary>Lays a case, or a setting from the command line, over an experiment.</summary>
internal static class Overlay
{
    /// <summary>Merges key by key at every depth. Anything else replaces what was there, and so does another plugin.</summary>
    public static Mapping Merge(Mapping under, Mapping over)
    {
        var kept = under.Entries.Select(entry =>
            over.Find(entry.Key) is { } change ? change with { Value = Merge(entry.Value, change.Value) } : entry);
        return under with { Entries = [.. kept, .. over.Entries.Where(entry => under.Find(entry.Key) is null)] };
    }

    /// <summary>Reads <c>key.path=value</c> as nested keys. The value is YAML.</summary>
    public static Mapping ParseSetting(string setting)
    {
        var place = new Place($"--set {setting}");
        if (setting.Split('=', 2) is not [var path, var text] || path.Split('.').Any(string.IsNullOrWhiteSpace))
        {
            throw place.Error("write a setting as key.path=value, such as population.count=10.");
        }

        Node node = YamlReader.Parse(text, $"{place}", hasLines: false);
        foreach (string key in path.Split('.').Reverse())
        {
            node = new Mapping([new(key.Trim(), node, place)], place);
        }

        return (Mapping)node;
    }

    /// <summary>The entries along a dotted path, as far as they exist.</summary>
    public static IEnumerable<Entry> Follow(Node node, string path)
    {
        foreach (string key in path.Split('.'))
        {
            var entry = node switch
            {
                Mapping mapping => mapping.Find(key),
                Sequence list when int.TryParse(key, out int index) && (uint)index < list.Items.Count =>
                    new Entry(key, list.Items[index], list.Items[index].Place),
                _ => null,
            };
            if (entry is null)
            {
                yield break;
            }

            yield return entry;
            node = entry.Value;
        }
    }

    /// <summary>The start of a dotted path, as far as it leads through keys that exist.</summary>
    public static string WrittenPart(Mapping keys, string path) => path.Split('.', 2) switch
    {
        [var key, var rest] when keys.Find(key)?.Value is Mapping inner && WrittenPart(inner, rest) is not "" and var more =>
            $"{key}.{more}",
        [var key, ..] when keys.Find(key) is not null => key,
        _ => "",
    };

    /// <summary>The keys without the one at a dotted path.</summary>
    public static Mapping Without(Mapping keys, string path) => path.Split('.', 2) is [var outer, var rest]
        ? keys with
        {
            Entries = [.. keys.Entries.Select(entry =>
                entry.Key == outer && entry.Value is Mapping inner ? entry with { Value = Without(inner, rest) } : entry)],
        }
        : keys.Where(key => key != path);

    /// <summary>The name of the plugin, if the value stands for one.</summary>
    public static Node? PluginName(Node? node) =>
        node is Mapping mapping ? mapping[Mapping.Use] ?? mapping.ShortForm : node is { IsNull: false } ? node : null;

    private static Node Merge(Node under, Node over) => (under, over) switch
    {
        _ when PluginName(under) is Scalar before && PluginName(over) is Scalar after && before.Text != after.Text => over,
        (Mapping keys, Mapping changes) => Merge(keys, changes),
        (Mapping keys, Scalar) when keys[Mapping.Use] is Scalar && !over.IsNull => under,
        ({ IsNull: false }, Mapping changes) => changes with { ShortForm = under },
        _ => over,
    };
}
