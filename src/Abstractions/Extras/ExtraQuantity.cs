namespace Precession;

/// <summary>One column of an <see cref="ExtraParameter"/>, or a combination of its two. It is its own estimator.</summary>
/// <param name="Name">The column's name, in snake case.</param>
/// <param name="Description">One sentence for the user.</param>
/// <param name="Of">Gives its value for a binary.</param>
public sealed record ExtraQuantity(string Name, string Description, Func<Binary, double> Of) : IEstimator, INamed
{
    /// <inheritdoc/>
    public string Unit { get; init; } = "";

    /// <summary>The names under which other programs' files hold it.</summary>
    public IReadOnlyList<string> OtherNames { get; init; } = [];

    /// <summary>The name in kebab case, as experiments spell their keys.</summary>
    public string Key => Name.Replace('_', '-');

    string INamed.PluginName => Key;

    /// <inheritdoc/>
    double IEstimator.Observe(Binary target) => Of(target);
}
