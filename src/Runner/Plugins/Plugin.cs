using System.Reflection;

namespace Precession.Runner.Plugins;

/// <summary>A class that an experiment can name.</summary>
/// <remarks>Its instances are created from a record of options.</remarks>
internal sealed class Plugin(Type type, PluginAttribute attribute, Func<object, object> create)
{
    public PluginKind Kind { get; } = PluginKind.Of(attribute.Contract)!;

    public string Name => attribute.Name;

    /// <summary>What messages call it, such as <c>noise curve 'ligo-i'</c>.</summary>
    public string Title => $"{Kind} '{Name}'";

    public string Description => attribute.Description;

    public Type Type => type;

    public string Location => type.Assembly.Location;

    public string Assembly => type.Assembly.GetName().Name!;

    public string Version => type.Assembly.GetName().Version!.ToString(3);

    public IReadOnlyList<CitesAttribute> Papers => [.. type.GetCustomAttributes<CitesAttribute>()];

    /// <exception cref="NotSupportedException">The options cannot be written in YAML.</exception>
    public OptionRecord Options =>
        ConstructorOf(type)?.GetParameters() is [var options] ? OptionRecord.Of(options.ParameterType) : OptionRecord.Empty;

    /// <summary>The extra parameters that its class declares. Its options may choose among them.</summary>
    public IReadOnlyList<ExtraParameter> Extras => field ??= ExtrasOf(type);

    /// <summary>A class's one public constructor, not counting one that takes nothing beside it; or nothing.</summary>
    public static ConstructorInfo? ConstructorOf(Type type) =>
        type.GetConstructors().OrderBy(constructor => constructor.GetParameters().Length).ToArray() switch
        {
            [var only] => only,
            [var first, var second] when first.GetParameters() is [] => second,
            _ => null,
        };

    public static IReadOnlyList<ExtraParameter> ExtrasOf(Type type) =>
        type.IsAssignableTo(typeof(IHasExtraParameters)) ? ExtraParameter.DeclaredBy(type) : [];

    /// <summary>Why the options cannot be written in YAML; nothing if they can.</summary>
    public string? FindFlaw()
    {
        try
        {
            Options.Examine([]);
            return null;
        }
        catch (Exception error)
        {
            return error.Message.TrimEnd('.');
        }
    }

    public object Create(object options) => create(options);
}

/// <summary>A fault of a plugin's code, not of the experiment.</summary>
internal sealed class PluginException(string message, Exception cause)
    : Exception($"{message}: {cause.GetBaseException().Message.Trim()}", cause);
