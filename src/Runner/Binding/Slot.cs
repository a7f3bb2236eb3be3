namespace Precession.Runner.Binding;

/// <summary>An option at one position in an experiment.</summary>
/// <param name="Path">The dotted keys that lead to it.</param>
/// <param name="Option">Its description and limits.</param>
/// <param name="Type">The option's type, or that of its elements.</param>
/// <param name="Default">What the value would be if it were left out, which completes a value given in part.</param>
internal sealed record Slot(string Path, OptionInfo Option, OptionType Type, Func<Node?> Default)
{
    public Slot Element => this with { Type = Type.Element!, Default = () => null };

    public InputException Mismatch(Node node, string advice = "") =>
        node.Place.Error($"'{Path}' must be {Type.Description}, but is {node.Description}.{advice}");
}
