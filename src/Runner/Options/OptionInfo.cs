using System.Reflection;
using System.Runtime.CompilerServices;

namespace Precession.Runner.Options;

/// <summary>One key of a record of options: a property, which the constructor may set.</summary>
internal sealed class OptionInfo(PropertyInfo property, ParameterInfo? parameter)
{
    public string Key { get; } = Spelling.Kebab(property.Name);

    public OptionType Type { get; } = new(property.PropertyType);

    public OptionAttribute Attribute { get; } =
        parameter?.GetCustomAttribute<OptionAttribute>() ?? property.GetCustomAttribute<OptionAttribute>()
        ?? InheritedParameter(property)?.GetCustomAttribute<OptionAttribute>() ?? new("");

    public PropertyInfo Property => property;

    public ParameterInfo? Parameter => parameter;

    /// <summary>The default that the attribute states in YAML.</summary>
    public Node? StatedDefault => Attribute.Default is { } yaml
        ? field ??= YamlReader.Parse(yaml, $"the default of '{Key}'", hasLines: false) : null;

    public Node? Example =>
        Attribute.Example is { } yaml ? YamlReader.Parse(yaml, $"the example of '{Key}'", hasLines: false) : null;

    public bool IsRequired => Attribute.Default is null
        && (parameter is null ? property.IsDefined(typeof(RequiredMemberAttribute)) : !parameter.HasDefaultValue && !IsNullable);

    public bool IsNullable => new NullabilityInfoContext().Create(property).ReadState == NullabilityState.Nullable;

    /// <summary>The limits in words, such as <c>above 0 and at most 1</c>; empty if there are none.</summary>
    public string Limits => string.Join(" and ",
        new[] { Limit("at least", Attribute.Min), Limit("above", Attribute.Above), Limit("at most", Attribute.Max) }
            .OfType<string>());

    public bool Allows(double value) => value >= Attribute.Min && value > Attribute.Above && value <= Attribute.Max;

    private static string? Limit(string words, double value) => double.IsFinite(value) ? $"{words} {value}" : null;

    // An attribute on a positional parameter of a base record stays on that record's constructor.
    private static ParameterInfo? InheritedParameter(PropertyInfo property) => property.DeclaringType!
        .GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)
        .SelectMany(constructor => constructor.GetParameters()).FirstOrDefault(parameter => parameter.Name == property.Name);
}
