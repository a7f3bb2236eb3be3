namespace Precession.Runner.Yaml;

/// <summary>Where a value was written: a position in a file, a source without lines such as a flag, or else code.</summary>
internal readonly record struct Place(string? Source, long Line = 0, long Column = 0)
{
    public InputException Error(string message, Exception? cause = null) => new($"{this}: {message}", cause);

    public override string ToString() => Line > 0 ? $"{Source}:{Line}:{Column}" : Source ?? "options";
}

/// <summary>A YAML value that remembers its place, with aliases and merge keys already applied.</summary>
internal abstract record Node(Place Place)
{
    public bool IsNull => this is Scalar { IsPlain: true, Text: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>What a message calls this value.</summary>
    public string Description => this switch
    {
        Scalar { Text: "" } => "empty",
        Scalar scalar => Spelling.Quote(scalar.Text),
        Sequence sequence => $"a list of {sequence.Items.Count}",
        _ => "a set of keys",
    };
}

/// <summary>Text whose meaning the option's type decides, so a name such as <c>9+3</c> or <c>no</c> stays as written.</summary>
internal sealed record Scalar(string Text, bool IsPlain = true, Place Place = default) : Node(Place);

internal sealed record Sequence(IReadOnlyList<Node> Items, Place Place = default) : Node(Place);

internal sealed record Entry(string Key, Node Value, Place Place = default);

internal sealed record Mapping(IReadOnlyList<Entry> Entries, Place Place = default) : Node(Place)
{
    /// <summary>The key that names a plugin.</summary>
    public const string Use = "use";

    /// <summary>The short form, such as a plugin's name, that these keys were laid over. Only its type knows its keys.</summary>
    public Node? ShortForm { get; init; }

    /// <summary>The value of a key, unless it is absent or null.</summary>
    public Node? this[string key] => Find(key)?.Value is { IsNull: false } value ? value : null;

    public Entry? Find(string key) => Entries.FirstOrDefault(entry => entry.Key == key);

    public Mapping Where(Func<string, bool> keep) => this with { Entries = [.. Entries.Where(entry => keep(entry.Key))] };
}
