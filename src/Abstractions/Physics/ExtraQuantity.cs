namespace Precession;

/// <summary>One column of an <see cref="ExtraParameter"/>, or a combination of its two.</summary>
/// <param name="Name">The column's name, in snake case.</param>
/// <param name="Description">One sentence for the user.</param>
/// <param name="Of">Gives its value for a binary.</param>
public sealed record ExtraQuantity(string Name, string Description, Func<Binary, double> Of)
{
    /// <summary>The unit, or nothing for a pure number.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The names under which other programs' files hold it.</summary>
    public IReadOnlyList<string> OtherNames { get; init; } = [];

    /// <summary>The name in kebab case, as experiments spell their keys.</summary>
    public string Key => Name.Replace('_', '-');
}
