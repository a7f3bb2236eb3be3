namespace Precession.Runner.Options;

internal enum Shape { Number, Integer, Boolean, Text, Choice, Interval, File, Plugin, List, Dictionary, Record }

/// <summary>What an option's C# type means in YAML. Binding, help, starter files and the schema all go by this.</summary>
internal sealed class OptionType
{
    /// <exception cref="NotSupportedException">The type cannot be written in YAML.</exception>
    public OptionType(Type type)
    {
        Type = Nullable.GetUnderlyingType(type) ?? type;
        Shape = ShapeOf(Type);
        Element = Shape is Shape.List or Shape.Dictionary ? new(Type.GetElementType() ?? Type.GenericTypeArguments[^1]) : null;
    }

    /// <summary>The C# type, without <see cref="Nullable{T}"/>.</summary>
    public Type Type { get; }

    public Shape Shape { get; }

    /// <summary>The type of the values in a list or dictionary.</summary>
    public OptionType? Element { get; }

    /// <summary>The type that remains when lists and dictionaries are opened.</summary>
    public OptionType Innermost => Element?.Innermost ?? this;

    public string[] Choices => [.. Enum.GetNames(Type).Select(Spelling.Kebab)];

    public OptionRecord Record => OptionRecord.Of(Type);

    public PluginKind Kind => PluginKind.Of(Type)!;

    /// <summary>What to write, as a noun phrase.</summary>
    public string Description => Shape switch
    {
        Shape.Number => "a number",
        Shape.Integer => "a whole number",
        Shape.Boolean => "true or false",
        Shape.Text => "text",
        Shape.Choice => $"one of {string.Join(", ", Choices)}",
        Shape.Interval => "a range [low, high]",
        Shape.Record when Record.IsRange => "a range [low, high], or a set of keys (low, high)",
        Shape.File => "a file name",
        Shape.Plugin => $"the name of {Kind.WithArticle}",
        Shape.List => $"a list, each {Element!.Description}",
        Shape.Dictionary => $"a set of names, each with {Element!.Description}",
        _ => (Record.Shorthand is { } lone ? $"{lone.Type.Description}, or " : "") + $"a set of keys ({Record.KeyList})",
    };

    private static Shape ShapeOf(Type type) => Type.GetTypeCode(type) switch
    {
        _ when type.IsEnum => Shape.Choice,
        TypeCode.Double or TypeCode.Single or TypeCode.Decimal => Shape.Number,
        >= TypeCode.SByte and <= TypeCode.UInt64 => Shape.Integer,
        TypeCode.Boolean => Shape.Boolean,
        TypeCode.String => Shape.Text,
        _ when type == typeof(Interval) => Shape.Interval,
        _ when type == typeof(InputFile) => Shape.File,
        _ when PluginKind.Of(type) is not null => Shape.Plugin,
        _ when type.IsSZArray || Accepts(type, typeof(List<>)) => Shape.List,
        _ when Accepts(type, typeof(Dictionary<,>)) && type.GenericTypeArguments[0] == typeof(string) => Shape.Dictionary,
        _ when !type.IsAbstract && type.Namespace?.Split('.')[0] != nameof(System) => Shape.Record,
        _ => throw new NotSupportedException($"an option cannot have the type {type.Name}"),
    };

    private static bool Accepts(Type type, Type collection) =>
        type.GenericTypeArguments.Length == collection.GetGenericArguments().Length
        && type.IsAssignableFrom(collection.MakeGenericType(type.GenericTypeArguments));
}
