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
        type.GetConstructors()[0].GetParameters() is [var options] ? OptionRecord.Of(options.ParameterType) : OptionRecord.Empty;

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
