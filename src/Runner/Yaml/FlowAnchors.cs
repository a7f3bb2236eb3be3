using YamlDotNet.Core;
using Tokens = YamlDotNet.Core.Tokens;

namespace Precession.Runner.Yaml;

/// <summary>
/// A text with the anchors taken off its scalars between brackets. YamlDotNet's parser loses the comma after such a scalar, as
/// in <c>{a: &amp;x 1, b: *x}</c>, and then refuses the text.
/// </summary>
/// <param name="Text">The text, with spaces where those anchors were, so that every place stays the same.</param>
/// <param name="ByEndOfScalar">The names of the anchors, by the index at which their scalar ends.</param>
internal sealed record FlowAnchors(string Text, IReadOnlyDictionary<long, string> ByEndOfScalar)
{
    public static FlowAnchors TakeFrom(string text)
    {
        char[] letters = text.ToCharArray();
        Dictionary<long, string> names = [];
        Tokens.Anchor? anchor = null;
        int depth = 0;
        foreach (var token in text.Contains('&') ? TokensOf(text) : [])
        {
            if (token is Tokens.Scalar && anchor is not null && depth > 0)
            {
                names[token.End.Index] = anchor.Value.Value;
                letters.AsSpan((int)anchor.Start.Index..(int)anchor.End.Index).Fill(' ');
            }

            anchor = token is Tokens.Tag ? anchor : token as Tokens.Anchor;
            depth += token switch
            {
                Tokens.FlowMappingStart or Tokens.FlowSequenceStart => 1,
                Tokens.FlowMappingEnd or Tokens.FlowSequenceEnd => -1,
                _ => 0,
            };
        }

        return new(new(letters), names);
    }

    private static List<Tokens.Token> TokensOf(string text)
    {
        var scanner = new Scanner(new StringReader(text));
        List<Tokens.Token> tokens = [];
        try
        {
            while (scanner.MoveNext() && scanner.Current is { } token and not Tokens.Error)
            {
                tokens.Add(token);
            }
        }
        catch (Exception)
        {
            // The parser meets the same fault, and reports it with its place.
        }

        return tokens;
    }
}
