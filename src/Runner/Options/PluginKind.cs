using System.Reflection;

namespace Precession.Runner.Options;

/// <summary>An extension point: a contract, and what its <see cref="PluginKindAttribute"/> says.</summary>
internal sealed record PluginKind(Type Contract, string Name, int Order)
{
    public static PluginKind Study { get; } = Of(typeof(IStudy))!;

    public string WithArticle => (Name is [var first, ..] && "aeiouAEIOU".Contains(first) ? "an " : "a ") + Name;

    public static PluginKind? Of(Type contract) =>
        contract.IsInterface && contract.GetCustomAttribute<PluginKindAttribute>() is { } kind
            ? new(contract, kind.Name, kind.Order) : null;

    public override string ToString() => Name;
}
