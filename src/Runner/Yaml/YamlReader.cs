using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Precession.Runner.Yaml;

/// <summary>Builds nodes from YamlDotNet's events, since its own model has no limits on nesting or aliases.</summary>
internal sealed class YamlReader(FlowAnchors flowAnchors, string source, bool hasLines)
{
    public const int MaxDepth = 32;
    public const int MaxValues = 100_000;
    private const string MergeKey = "<<";

    private readonly Dictionary<string, Anchored> anchors = [];
    private readonly Parser parser = new(new StringReader(flowAnchors.Text));
    private int values, deepest;

    /// <summary>Reads one document; an empty one is null.</summary>
    public static Node Parse(string text, string source, bool hasLines = true)
    {
        var reader = new YamlReader(FlowAnchors.TakeFrom(text), source, hasLines);
        try
        {
            return reader.ReadDocument();
        }
        catch (Exception error) when (error is not InputException)
        {
            // The scanner reports some faults as exceptions of the base library, without a position.
            var mark = error is YamlException known ? known.Start : reader.parser.Current?.End ?? Mark.Empty;
            string cause = error is YamlException ? error.Message.TrimEnd('.') : "It cannot be read from here on";
            throw reader.PlaceOf(mark).Error(
                $"this is not valid YAML. {cause}. Check the indentation and brackets, put a space after each colon, " +
                "and quote text that holds punctuation.", error);
        }
    }

    private Node ReadDocument()
    {
        Node? document = null;
        parser.Consume<Events.StreamStart>();
        while (parser.TryConsume<Events.DocumentStart>(out _))
        {
            var next = Read(depth: 0);
            parser.Consume<Events.DocumentEnd>();
            document = document is null or { IsNull: true } ? next : next.IsNull ? document
                : throw next.Place.Error("a second YAML document starts here. Keep one experiment in a file.");
        }

        return document ?? new Scalar("", Place: PlaceOf(Mark.Empty));
    }

    private Node Read(int depth)
    {
        var next = parser.Consume<Events.ParsingEvent>();
        var place = PlaceOf(next.Start);
        if (next is Events.AnchorAlias alias)
        {
            var anchored = anchors.GetValueOrDefault(alias.Value.Value) ?? throw place.Error(
                $"no anchor {Spelling.Quote("&" + alias.Value)} ends before this alias. Define it first, or quote the text.");
            Count(anchored.Values, depth + anchored.Height, place);
            return anchored.Node;
        }

        var start = (Events.NodeEvent)next;
        RefuseTag(start.Tag, place);
        (int valuesBefore, int deepestBefore) = (values, deepest);
        deepest = 0;
        Count(1, depth, place);
        Node node = start switch
        {
            Events.Scalar scalar => new Scalar(scalar.Value, scalar.Style == ScalarStyle.Plain && scalar.Tag.IsEmpty, place),
            Events.SequenceStart => ReadSequence(place, depth),
            _ => ReadMapping(place, depth),
        };
        if (AnchorOf(start) is { } name)
        {
            anchors[name] = new(node, values - valuesBefore, deepest - depth);
        }

        deepest = Math.Max(deepest, deepestBefore);
        return node;
    }

    private string? AnchorOf(Events.NodeEvent start) => !start.Anchor.IsEmpty ? start.Anchor.Value
        : start is Events.Scalar ? flowAnchors.ByEndOfScalar.GetValueOrDefault(start.End.Index)
        : null;

    private Sequence ReadSequence(Place place, int depth)
    {
        List<Node> items = [];
        while (!parser.TryConsume<Events.SequenceEnd>(out _))
        {
            items.Add(Read(depth + 1));
        }

        return new(items, place);
    }

    private Mapping ReadMapping(Place place, int depth)
    {
        OrderedDictionary<string, Entry> entries = [];
        while (!parser.TryConsume<Events.MappingEnd>(out _))
        {
            var name = Read(depth + 1);
            string key = (name as Scalar)?.Text ?? throw name.Place.Error($"a key must be a name, but is {name.Description}.");
            if (entries.TryGetValue(key, out var first))
            {
                throw name.Place.Error($"duplicate key {Spelling.Quote(key)}, first given at {first.Place}. Remove one.");
            }

            entries[key] = new(key, Read(depth + 1), name.Place);
        }

        if (entries.Remove(MergeKey, out var merged))
        {
            foreach (var entry in Inherited(merged))
            {
                entries.TryAdd(entry.Key, entry);
            }
        }

        return new([.. entries.Values], place);
    }

    private static IEnumerable<Entry> Inherited(Entry merged) =>
        ((merged.Value as Sequence)?.Items ?? [merged.Value]).SelectMany(parent => (parent as Mapping)?.Entries
            ?? throw merged.Place.Error($"'<<' merges keys, but is given {parent.Description}. Write '<<: *anchor'."));

    private static void RefuseTag(TagName tag, Place place)
    {
        const string standard = "tag:yaml.org,2002:";
        if (!tag.IsEmpty && tag.Value.Replace(standard, "") is not ("str" or "int" or "float" or "bool" or "seq" or "map"))
        {
            throw place.Error($"the tag {Spelling.Quote(tag.Value.Replace(standard, "!!"))} has no meaning here. Remove it.");
        }
    }

    private void Count(int more, int depth, Place place)
    {
        (values, deepest) = (values + more, Math.Max(deepest, depth));
        if (depth > MaxDepth)
        {
            throw place.Error($"values are nested more than {MaxDepth} deep, which is the limit. Check the brackets.");
        }

        if (values > MaxValues)
        {
            throw place.Error($"with its aliases expanded, this holds more than {MaxValues:N0} values, which is the limit. " +
                "Split the experiment, or move long lists to a table file.");
        }
    }

    private Place PlaceOf(Mark mark) => hasLines ? new(source, mark.Line, mark.Column) : new(source);

    private sealed record Anchored(Node Node, int Values, int Height);
}
