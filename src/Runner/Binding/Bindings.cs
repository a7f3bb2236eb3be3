namespace Precession.Runner.Binding;

/// <summary>The files and plugins that one experiment's options name, and the way back from bound values to YAML.</summary>
/// <param name="folder">The folder that paths are relative to.</param>
/// <param name="locate">Gives the path of a file's name, or nothing to go by that rule.</param>
internal sealed class Bindings(string folder, Func<string, string?>? locate = null)
{
    private readonly Dictionary<object, Composition> composed = new(ReferenceEqualityComparer.Instance);
    private readonly OrderedDictionary<string, ExperimentInput> inputs = [];
    private readonly Lock gate = new();

    /// <summary>The files so far. Those that other files name join the list as the study asks for them.</summary>
    public IReadOnlyList<ExperimentInput> Inputs => inputs.Values;

    public Plugin[] Plugins => [.. composed.Values.Select(composition => composition.Plugin).DistinctBy(plugin => plugin.Title)
        .OrderBy(plugin => $"{plugin.Kind} {plugin.Name}", StringComparer.Ordinal)];

    public static Bindings For(string experiment, Func<string, string?>? locate = null) =>
        new(Path.GetDirectoryName(Path.GetFullPath(experiment))!, locate);

    public object Remember(object instance, Plugin plugin, object? options)
    {
        composed[instance] = new(plugin, options);
        return instance;
    }

    public InputFile FindFile(string name, Place place)
    {
        string path = locate?.Invoke(name) ?? Resolve(name, place);
        if (!File.Exists(path))
        {
            throw Directory.Exists(path) ? place.Error($"{Spelling.Quote(name)} is a folder. Name a file.")
                : Missing("file", name, path, place);
        }

        return Register(name, new(path));
    }

    /// <summary>Counts a file as an input, and with it the files that it is asked to name from now on.</summary>
    public InputFile Register(string name, InputFile file)
    {
        lock (gate)
        {
            file.FindNamed = other => FindBeside(name, file.Path, other);
            inputs.TryAdd(name, new(name, file));
            return inputs[name].File;
        }
    }

    private InputFile FindBeside(string parentName, string parentPath, string other)
    {
        string portable = other.Replace('\\', '/');
        string folderName = parentName[..(parentName.LastIndexOfAny(['/', '\\']) + 1)];
        string name = Path.IsPathRooted(portable) ? portable : folderName + portable;
        string path = locate?.Invoke(name) ?? Path.Combine(Path.GetDirectoryName(parentPath)!, portable);
        return File.Exists(path) ? Register(name, new(path)) : new(path);
    }

    public string FindFolder(string name, Place place) =>
        Resolve(name, place) is var path && Path.Exists(path) ? path : throw Missing("folder", name, path, place);

    private static InputException Missing(string what, string name, string path, Place place) => place.Error(
        $"there is no {what} {Spelling.Quote(name)}.{Spelling.SuggestFile(path)}" +
        (Path.IsPathRooted(name) ? "" : $" Paths are relative to the experiment file, so it was sought at {path}."),
        new FileNotFoundException(null, path));

    // A name typed on the command line may also be relative to the working folder.
    private string Resolve(string name, Place place)
    {
        if (string.IsNullOrWhiteSpace(name) || name.Any(char.IsControl))
        {
            throw place.Error($"{Spelling.Quote(name)} is not a path. Write a path with forward slashes.");
        }

        string portable = name.Replace('\\', '/');
        string home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        string path = Path.GetFullPath(portable is ['~', '/', .. var rest] ? Path.Combine(home, rest) : portable, folder);
        return place.Line == 0 && !Path.Exists(path) && Path.Exists(portable) ? Path.GetFullPath(portable) : path;
    }

    /// <summary>Every option of a plugin, if they are known here.</summary>
    public Mapping OptionsOf(object instance) =>
        composed.GetValueOrDefault(instance) is (var plugin, { } options) ? Describe(options, plugin.Options) : new([]);

    /// <summary>What the options of a plugin that was composed here have to say about the keys that were not given.</summary>
    public IEnumerable<string> AdviceOf(object instance, Mapping given) =>
        composed[instance].Plugin.Options.AdviceOf(composed[instance].Options, given);

    /// <summary>A value in its one canonical spelling; nothing for null.</summary>
    public Node? Describe(object? value, OptionType type) => value is null ? null : type.Shape switch
    {
        Shape.Number or Shape.Integer => Number(value),
        Shape.Boolean => new Scalar(value is true ? "true" : "false"),
        Shape.Text => Text((string)value),
        Shape.Choice => Text(Spelling.Kebab(Enum.ToObject(type.Type, value).ToString()!)),
        Shape.File =>
            Text(inputs.Values.FirstOrDefault(input => ReferenceEquals(input.File, value))?.Name ?? ((InputFile)value).Path),
        Shape.Interval => new Sequence([Number(((Interval)value).Low), Number(((Interval)value).High)]),
        Shape.List =>
            new Sequence([.. ((IEnumerable)value).Cast<object>().Select(x => Describe(x, type.Element!)).OfType<Node>()]),
        Shape.Dictionary => Keys(((IDictionary)value).Keys.Cast<string>(), key => key,
            key => Describe(((IDictionary)value)[key], type.Element!)),
        Shape.Plugin => DescribePlugin(value),
        _ => Describe(value, type.Record),
    };

    private Node DescribePlugin(object instance)
    {
        var name = Text(PluginAttribute.NameOf(instance));
        var options = OptionsOf(instance).Entries;
        return options.Count == 0 ? name : new Mapping([new(Mapping.Use, name), .. options]);
    }

    private Mapping Describe(object value, OptionRecord record)
    {
        Node? Of(OptionInfo? option) => option is null ? null : Describe(option.Property.GetValue(value), option.Type);
        return new([.. Keys(record.Options, option => option.Key, Of).Entries, .. (Of(record.Extras) as Mapping)?.Entries ?? []]);
    }

    // An infinite default means "no limit", which an experiment states by leaving the key out.
    private static Mapping Keys<T>(IEnumerable<T> members, Func<T, string> key, Func<T, Node?> value) =>
        new([.. members.Select(member => value(member) is { } node && IsFinite(node) ? new Entry(key(member), node) : null)
            .OfType<Entry>()]);

    private static bool IsFinite(Node node) => node is Sequence list ? list.Items.All(IsFinite)
        : node is not Scalar { IsPlain: true, Text: "Infinity" or "-Infinity" or "NaN" };

    private static Scalar Number(object value) => new(Convert.ToString(value, CultureInfo.InvariantCulture)!.Replace('E', 'e'));

    private static Scalar Text(string text) => new(text, IsPlain: false);

    private sealed record Composition(Plugin Plugin, object? Options);
}

/// <summary>An input file, as the experiment spells it and as found.</summary>
internal sealed record ExperimentInput(string Name, InputFile File);
