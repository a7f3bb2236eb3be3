using System.Runtime.CompilerServices;

namespace Precession.Runner.Experiments;

/// <summary>Makes an experiment of a study that a program built, and checks its options as those in YAML are.</summary>
internal sealed class StudyLoader
{
    // Running a study changes what it holds, so it is known by what it held at first.
    private static readonly ConditionalWeakTable<IStudy, Identity> Identities = [];

    private readonly Bindings bindings = new(Environment.CurrentDirectory);
    private readonly Mistakes mistakes = new();

    /// <param name="study">The study.</param>
    /// <param name="seed">The source of all randomness.</param>
    /// <param name="isKept">Whether it will have a run folder, which must be able to tell it from any other.</param>
    public static Experiment Load(IStudy study, long seed, bool isKept)
    {
        var loader = new StudyLoader();
        loader.CheckPlugin(study, "");
        loader.mistakes.ThrowIfAny();
        string name = PluginAttribute.NameOf(study);
        ExperimentCase[] cases = [new("", study) { Locate = error => Binder.Locate(error, new([]), "").Error }];
        var identity = isKept ? Identities.GetValue(study, Identify) : new("", []);
        string yaml = ExperimentLoader.Resolve(new() { Study = name, Seed = seed }, cases, loader.bindings)
            + $"# Built by a program, so the plugins above may not show all their options. Fingerprint: {identity.State}\n";
        return new(name, name, "", name, seed, cases, yaml, identity.Inputs, loader.bindings.Plugins);
    }

    private static Identity Identify(IStudy study)
    {
        var files = new Bindings("");
        foreach (var file in ObjectState.Parts(study).OfType<InputFile>().Where(file => File.Exists(file.Path)))
        {
            files.Register(file.Path, file);
        }

        return new(ObjectState.Fingerprint(study), files.Inputs);
    }

    private void CheckPlugin(object instance, string path)
    {
        if (Attribute.GetCustomAttributes(instance.GetType(), typeof(PluginAttribute)) is not [PluginAttribute attribute, ..])
        {
            return;
        }

        var plugin = new Plugin(instance.GetType(), attribute, _ => instance);
        object? options = plugin.FindFlaw() is null
            ? ObjectState.Parts(instance).FirstOrDefault(plugin.Options.Type.IsInstanceOfType) : null;
        bindings.Remember(instance, plugin, options);
        if (options is not null)
        {
            CheckRecord(options, plugin.Options, path);
        }
    }

    // A default may lie beyond the limits, as infinity does for "no limit".
    private void CheckRecord(object options, OptionRecord record, string path)
    {
        foreach (var option in record.Options)
        {
            object? value = option.Property.GetValue(options);
            if (value is not ValueType || !value.Equals(record.CodedDefault(option)))
            {
                mistakes.Try(() => Check(value, new(Binder.Join(path, option.Key), option, option.Type, () => null)));
            }
        }
    }

    private void Check(object? value, Slot slot)
    {
        switch (slot.Type.Shape)
        {
            case var _ when value is null:
                break;
            case Shape.Plugin:
                CheckPlugin(value, slot.Path);
                break;
            case Shape.Record:
                CheckRecord(value, slot.Type.Record, slot.Path);
                break;
            case Shape.List or Shape.Dictionary:
                var items = (value as IDictionary)?.Values ?? (IEnumerable)value;
                items.Cast<object>().ToList().ForEach(item => Check(item, slot.Element));
                break;
            case Shape.Number or Shape.Integer or Shape.Interval or Shape.File:
                new Binder(new([], []), bindings).Bind(bindings.Describe(value, slot.Type)!, slot);
                break;
        }
    }

    private sealed record Identity(string State, IReadOnlyList<ExperimentInput> Inputs);
}
