namespace Precession.Runner.Binding;

/// <summary>Turns YAML into records of options and the plugins that they name, or says where and why it cannot.</summary>
internal sealed class Binder(PluginCatalog catalog, Bindings bindings)
{
    /// <summary>Makes a plugin from its options. The path is empty for a study, which lies at the top level.</summary>
    public object Compose(Plugin plugin, Mapping keys, string path, IReadOnlyList<string> otherKeys)
    {
        try
        {
            var unknown = UnknownKeys(keys, plugin.Options, path, plugin.Title, otherKeys);
            object options = BindOptions(keys, plugin.Options, path, () => null, unknown);
            return bindings.Remember(plugin.Create(options), plugin, options);
        }
        catch (OptionException error)
        {
            throw new MistakesException([Locate(error, keys, path)]);
        }
        catch (Exception error) when (error is not (InputException or PluginException))
        {
            throw new PluginException($"{keys.Place}: {plugin.Title} of {plugin.Location} failed to start", error);
        }
    }

    /// <summary>Makes a record that belongs to no plugin, and names none.</summary>
    public static T Bind<T>(Mapping keys, string owner, Bindings bindings) =>
        new Binder(new([], []), bindings).Bind<T>(keys, owner);

    /// <summary>Makes a record that belongs to no plugin.</summary>
    public T Bind<T>(Mapping keys, string owner)
    {
        var record = OptionRecord.Of(typeof(T));
        return (T)BindOptions(keys, record, "", () => null, UnknownKeys(keys, record, "", owner, []));
    }

    /// <summary>Gives a plugin's complaint the place of its key, or of the nearest key that the experiment has.</summary>
    public static Mistake Locate(OptionException error, Mapping keys, string path)
    {
        // The key of an extra parameter may be spelt as its column, or in kebab case.
        string key = new[] { error.Key, error.Key.Replace('_', '-') }.MaxBy(each => Overlay.Follow(keys, each).Count())!;
        var place = Overlay.Follow(keys, key).LastOrDefault()?.Place ?? keys.Place;
        return new(place.Error($"{Join(path, key)}: {error.Message}", error), Join(path, key));
    }

    public object Bind(Node node, Slot slot) => slot.Type.Shape switch
    {
        _ when node.IsNull => throw slot.Mismatch(node),
        Shape.Number or Shape.Integer => ScalarBinder.TypedNumber(node, slot),
        Shape.Boolean => ScalarBinder.Boolean(node, slot),
        Shape.Text => ScalarBinder.Text(node, slot),
        Shape.Choice => ScalarBinder.Choice(node, slot),
        Shape.File => bindings.FindFile(ScalarBinder.Text(node, slot), node.Place),
        Shape.Interval => BindInterval(node, slot),
        Shape.List => BindList(node, slot),
        Shape.Dictionary => BindDictionary(node, slot, key => key),
        Shape.Plugin => BindPlugin(node, slot),
        _ => BindRecord(node, slot),
    };

    private Interval BindInterval(Node node, Slot slot)
    {
        if (node is Mapping keys)
        {
            UnknownKeys(keys, OptionRecord.Of(typeof(Interval)), slot.Path, $"'{slot.Path}'", []).ThrowIfAny();
        }

        double[] bounds = Mistakes.Map([(Key: "low", Index: 0), (Key: "high", Index: 1)], end => End(end.Key, end.Index));
        var (low, high) = (bounds[0], bounds[1]);
        return low <= high ? new(low, high)
            : throw node.Place.Error($"'{slot.Path}' runs from {low} down to {high}. Put the lower end first.");

        double End(string key, int index) => ScalarBinder.Number(
            EndOf(node, key, index) ?? (node is Mapping
                ? EndOf(slot.Default(), key, index) ?? throw node.Place.Error($"'{slot.Path}' has no '{key}'. Give both ends.")
                : throw slot.Mismatch(node)),
            slot with { Path = Join(slot.Path, key), Type = new(typeof(double)) });

        static Node? EndOf(Node? range, string key, int index) => range switch
        {
            Sequence { Items.Count: 2 } ends => ends.Items[index],
            Mapping ends => ends[key] ?? EndOf(ends.ShortForm, key, index),
            _ => null,
        };
    }

    private object BindList(Node node, Slot slot)
    {
        var items = node switch
        {
            Sequence list => list.Items,
            Mapping { ShortForm: Sequence } => throw slot.Mismatch(node, " Give the whole list."),
            _ => [node],
        };
        var array = Array.CreateInstance(slot.Type.Type.GetElementType() ?? slot.Type.Type.GenericTypeArguments[0], items.Count);
        Mistakes.Map(items, item => Bind(item, slot.Element)).CopyTo(array, 0);
        return slot.Type.Type.IsInstanceOfType(array) ? array : Activator.CreateInstance(slot.Type.Type, array)!;
    }

    private IDictionary BindDictionary(Node node, Slot slot, Func<string, string> nameOf)
    {
        var type = typeof(Dictionary<,>).MakeGenericType(slot.Type.Type.GenericTypeArguments);
        var dictionary = (IDictionary)Activator.CreateInstance(type)!;
        var mistakes = new Mistakes();
        foreach (var entry in (node as Mapping ?? throw slot.Mismatch(node)).Entries)
        {
            var element = slot.Element with { Path = Join(slot.Path, entry.Key) };
            mistakes.Try(() => Add(entry, element), element.Path);
        }

        mistakes.ThrowIfAny();
        return dictionary;

        void Add(Entry entry, Slot element)
        {
            // Of two spellings of one name the later counts, as it does if a case or --set repeats a key.
            dictionary.Remove(nameOf(entry.Key));
            if (IsGiven(entry, element))
            {
                dictionary[nameOf(entry.Key)] = Bind(entry.Value, element);
            }
        }
    }

    private object BindPlugin(Node node, Slot slot)
    {
        var name = Overlay.PluginName(node) ?? Overlay.PluginName(slot.Default())
            ?? throw node.Place.Error($"'{slot.Path}' does not say which {slot.Type.Kind} it is. Add 'use: NAME'.");
        var plugin = catalog.Find(slot.Type.Kind, name as Scalar ?? throw slot.Mismatch(name));
        var keys = node as Mapping ?? new([], node.Place);
        if (Overlay.PluginName(node) is null && slot.Default() is Mapping defaults)
        {
            keys = Overlay.Merge(defaults, keys) with { Place = keys.Place };
        }

        return Compose(plugin, keys, slot.Path, [Mapping.Use]);
    }

    private object BindRecord(Node node, Slot slot)
    {
        var record = slot.Type.Record;
        var keys = node as Mapping ?? record.Expand(node) ?? throw slot.Mismatch(node);

        // Keys laid over an optional shorthand, such as a fixed value, are alternatives to it.
        if (keys.ShortForm is { } lone && record.Shorthand is not { IsRequired: false } && record.Expand(lone) is { } earlier)
        {
            keys = Overlay.Merge(earlier, keys);
        }

        var unknown = UnknownKeys(keys, record, slot.Path, $"'{slot.Path}'", []);
        try
        {
            return BindOptions(keys, record, slot.Path, () => slot.Default() as Mapping, unknown);
        }
        catch (OptionException error) when (record.Keys.Contains(error.Key.Split('.')[0]))
        {
            throw new MistakesException([Locate(error, keys, slot.Path)]);
        }
    }

    private object BindOptions(Mapping keys, OptionRecord record, string path, Func<Mapping?> outerDefault, Mistakes mistakes)
    {
        Dictionary<OptionInfo, object?> values = [];
        foreach (var option in record.Options)
        {
            mistakes.Try(() => BindOption(option), Join(path, option.Key));
        }

        if (record.Extras is { } extras && keys.Where(key => IsExtra(record, key)) is { Entries.Count: > 0 } given)
        {
            mistakes.Try(() => values[extras] = BindDictionary(given, new(path, extras, extras.Type, () => null), ColumnOf));
        }

        mistakes.ThrowIfAny();
        return record.Create(values, catalog.Installed);

        void BindOption(OptionInfo option)
        {
            // Options that may be null are often alternatives to each other, so the enclosing default does not fill them.
            Node? Inherited() => outerDefault()?[option.Key] is { } outer && !option.IsNullable ? outer : option.StatedDefault;
            var slot = new Slot(Join(path, option.Key), option, option.Type,
                () => Inherited() ?? bindings.Describe(record.CodedDefault(option), option.Type));
            var node = keys.Find(option.Key) is { } entry && IsGiven(entry, slot) ? entry.Value : Inherited();
            if (node is { IsNull: false })
            {
                values[option] = Bind(node, slot);
            }
            else if (option.IsRequired && !(mistakes.Found.Count > 0 && IsMisspelled(option)))
            {
                throw keys.Place.Error(
                    $"'{slot.Path}' is missing. Add it as {option.Type.Description}. {option.Attribute.Description}".TrimEnd());
            }
        }

        bool IsMisspelled(OptionInfo option) =>
            keys.Entries.Any(entry => !record.Keys.Contains(entry.Key) && Spelling.Suggest(entry.Key, [option.Key]) != "");
    }

    // A list whose items are all commented out is left out, but a number that was never filled in is a slip.
    private static bool IsGiven(Entry entry, Slot slot) =>
        entry.Value is Scalar { IsPlain: true, Text: "" } && slot.Type.Shape is not (Shape.List or Shape.Dictionary or Shape.Text)
            ? throw entry.Place.Error($"'{slot.Path}' has no value. Give {slot.Type.Description}, or remove the key.")
            : !entry.Value.IsNull;

    private static string ColumnOf(string key) => key.Replace('-', '_');

    private IEnumerable<ExtraQuantity> ExtrasOf(OptionRecord record) => record.Extras is null ? [] : catalog.ExtraColumns;

    private bool IsExtra(OptionRecord record, string key) =>
        !record.Keys.Contains(key) && key != Mapping.Use && ExtrasOf(record).Any(column => column.Name == ColumnOf(key));

    private Mistakes UnknownKeys(Mapping keys, OptionRecord record, string path, string owner, IReadOnlyList<string> otherKeys)
    {
        string[] known = [.. record.Keys, .. otherKeys];
        var mistakes = new Mistakes();
        foreach (var unknown in keys.Entries.Where(entry => !known.Contains(entry.Key) && !IsExtra(record, entry.Key)))
        {
            string advice = unknown.Key switch
            {
                [>= '0' and <= '9', ..] when unknown.Value.IsNull => " Write a decimal point, not a comma.",
                _ when unknown.Key.Contains(':') || unknown.Key.Contains('=') => " Write 'key: value', with the space.",
                _ => Spelling.Suggest(unknown.Key, known.Concat(ExtrasOf(record).Select(column => column.Key))),
            };
            string list = record.Options.Count == 0 ? "It has no options." : $"Its keys are {record.KeyList}.";
            string message = $"unknown key {Spelling.Quote(unknown.Key)} for {owner}.{advice}";
            var error = unknown.Place.Error(mistakes.Found.Count > 0 ? message : $"{message} {list}");
            mistakes.Add(new(error, Join(path, unknown.Key)));
        }

        return mistakes;
    }

    public static string Join(string path, string key) => path == "" || key == "" ? path + key : $"{path}.{key}";
}
