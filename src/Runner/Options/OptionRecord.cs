using System.Reflection;

namespace Precession.Runner.Options;

/// <summary>The keys of a record of options, and the means to make one.</summary>
internal sealed class OptionRecord
{
    private static readonly ConcurrentDictionary<Type, OptionRecord> Known = [];
    private readonly ConstructorInfo? constructor;
    private readonly PropertyInfo? installed;
    private readonly OptionInfo[] all;

    private OptionRecord(Type type)
    {
        Type = type;
        constructor = type.GetConstructors().MaxBy(candidate => candidate.GetParameters().Length);
        var parameters = constructor?.GetParameters()
            ?? (type.IsValueType ? [] : throw new NotSupportedException($"{type.Name} has no public constructor"));
        PropertyInfo[] settable = [.. type.GetProperties(BindingFlags.Instance | BindingFlags.Public)
            .OrderBy(property => Ancestors(property.DeclaringType)).ThenBy(property => property.MetadataToken)
            .Where(property => property.SetMethod is { IsPublic: true } || ParameterOf(property) is not null)];
        installed = Array.Find(settable, property => property.PropertyType == typeof(IReadOnlyList<InstalledParameter>));
        all = [.. settable.Where(property => property != installed).Select(each => new OptionInfo(each, ParameterOf(each)))];
        Extras = Array.Find(all, option => option.Attribute.HoldsExtras);
        Options = Array.FindAll(all, option => option != Extras);
        if (Extras is { Type.Shape: not Shape.Dictionary })
        {
            throw new NotSupportedException($"{Extras.Property.Name} holds extras, so it must be a dictionary");
        }

        if (parameters.FirstOrDefault(parameter => all.All(option => option.Parameter != parameter)) is { } hidden)
        {
            throw new NotSupportedException($"{type.Name} has no public property for '{hidden.Name}'; make it a record");
        }

        ParameterInfo? ParameterOf(PropertyInfo property) =>
            parameters.FirstOrDefault(parameter => property.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>The options of a plugin that takes none.</summary>
    public static OptionRecord Empty => Of(typeof(object));

    public Type Type { get; }

    /// <summary>In the order of their declaration, inherited ones first.</summary>
    public IReadOnlyList<OptionInfo> Options { get; }

    /// <summary>The dictionary whose entries stand among the keys, under the names of the plugins' extra parameters.</summary>
    public OptionInfo? Extras { get; }

    public OptionInfo? Shorthand => Options.FirstOrDefault(option => option.Attribute.IsShorthand);

    /// <summary>Whether the options are the two ends of a range, which may then be written like an interval.</summary>
    public bool IsRange => Options is [{ Key: "low" }, { Key: "high" }];

    public IEnumerable<string> Keys => Options.Select(option => option.Key);

    public string KeyList => string.Join(", ", Keys);

    /// <exception cref="NotSupportedException">The type cannot be written in YAML.</exception>
    public static OptionRecord Of(Type type) => Known.GetOrAdd(type, static type => new(type));

    /// <summary>The keys that a value stands for when it is written in place of the record; or nothing.</summary>
    public Mapping? Expand(Node lone) => (lone, Shorthand) switch
    {
        (Sequence { Items.Count: 2 } ends, _) when IsRange =>
            new([.. Keys.Zip(ends.Items, (key, end) => new Entry(key, end, end.Place))], lone.Place),
        (_, null) or (Sequence, { Type.Shape: not (Shape.List or Shape.Interval or Shape.Record) }) => null,
        _ => new([new(Shorthand!.Key, lone, lone.Place)], lone.Place),
    };

    /// <summary>Makes the record from the values given. The other options keep the defaults that the code states.</summary>
    /// <remarks>It is told the parameters of the plugins at hand, if it has a place for them.</remarks>
    public object Create(IReadOnlyDictionary<OptionInfo, object?> values, IReadOnlyList<InstalledParameter>? parameters = null)
    {
        object?[] arguments = [.. all.Where(option => option.Parameter is not null)
            .OrderBy(option => option.Parameter!.Position)
            .Select(option => values.TryGetValue(option, out object? value) ? value
                : option.Parameter!.HasDefaultValue ? System.Type.Missing : null)];
        object record = constructor?.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
            ?? Activator.CreateInstance(Type)!;
        foreach (var option in all.Where(option => option.Parameter is null && values.ContainsKey(option)))
        {
            option.Property.SetValue(record, values[option], BindingFlags.DoNotWrapExceptions, null, null, null);
        }

        installed?.SetValue(record, parameters ?? []);
        return record;
    }

    /// <summary>What a record of this type has to say about the keys that were not given.</summary>
    public IEnumerable<string> AdviceOf(object? options, Mapping given) =>
        (options as IAdvisingOptions)?.AdviseOn(Keys.Where(key => given[key] is null).ToHashSet()) ?? [];

    /// <summary>The default that the code states for an option, if it can be known without the required ones.</summary>
    public object? CodedDefault(OptionInfo option)
    {
        try
        {
            return option.IsRequired ? null : option.Property.GetValue(Create(new Dictionary<OptionInfo, object?>()));
        }
        catch (Exception)
        {
            // The record checks its values, and refuses to exist without them.
            return option.Parameter is { HasDefaultValue: true } parameter ? parameter.DefaultValue : null;
        }
    }

    /// <summary>Throws unless these options, and all nested ones, can be written in YAML.</summary>
    public void Examine(HashSet<Type> seen)
    {
        foreach (var option in seen.Add(Type) ? all : [])
        {
            _ = (option.StatedDefault, option.Example);
            if (option.Type.Innermost is { Shape: Shape.Record } inner)
            {
                inner.Record.Examine(seen);
            }
        }
    }

    private static int Ancestors(Type? type) => type is null ? 0 : 1 + Ancestors(type.BaseType);
}
