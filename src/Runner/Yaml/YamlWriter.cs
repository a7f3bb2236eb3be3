using YamlDotNet.Core;
using Events = YamlDotNet.Core.Events;

namespace Precession.Runner.Yaml;

/// <summary>Writes nodes as YAML, the same on every platform.</summary>
internal static class YamlWriter
{
    /// <summary>An indented document.</summary>
    public static string Block(Node node) => Write(node, isInline: false);

    /// <summary>One line, without its end.</summary>
    public static string Inline(Node node) => Write(new Sequence([node]), isInline: true).TrimEnd()[1..^1];

    private static string Write(Node node, bool isInline)
    {
        using var text = new StringWriter();
        var emitter = new Emitter(text, new EmitterSettings().WithNewLine("\n"));
        emitter.Emit(new Events.StreamStart());
        emitter.Emit(new Events.DocumentStart());
        Emit(emitter, node, isInline);
        emitter.Emit(new Events.DocumentEnd(isImplicit: true));
        emitter.Emit(new Events.StreamEnd());
        return text.ToString();
    }

    private static bool NeedsQuotes(Scalar scalar) =>
        !scalar.IsPlain && ((scalar with { IsPlain = true }).IsNull || scalar.Text.Any(char.IsControl));

    private static void Emit(Emitter emitter, Node node, bool isInline)
    {
        switch (node)
        {
            case Scalar scalar:
                emitter.Emit(new Events.Scalar(
                    default, default, scalar.Text, NeedsQuotes(scalar) ? ScalarStyle.DoubleQuoted : ScalarStyle.Any, true, true));
                break;
            case Sequence sequence:
                isInline |= sequence.Items.All(item => item is Scalar);
                emitter.Emit(new Events.SequenceStart(
                    default, default, true, isInline ? Events.SequenceStyle.Flow : Events.SequenceStyle.Block));
                foreach (var item in sequence.Items)
                {
                    Emit(emitter, item, isInline);
                }

                emitter.Emit(new Events.SequenceEnd());
                break;
            case Mapping mapping:
                emitter.Emit(new Events.MappingStart(
                    default, default, true, isInline ? Events.MappingStyle.Flow : Events.MappingStyle.Block));
                foreach (var entry in mapping.Entries)
                {
                    Emit(emitter, new Scalar(entry.Key, IsPlain: false), isInline);
                    Emit(emitter, entry.Value, isInline);
                }

                emitter.Emit(new Events.MappingEnd());
                break;
        }
    }
}
