using System.Text.Json.Nodes;

namespace Precession.Host.Help;

/// <summary>
/// A JSON Schema (draft 7, which editors know best) of experiment files. It requires few keys, since a case may supply any.
/// </summary>
internal sealed class Schema(PluginCatalog catalog)
{
    private readonly JsonObject definitions = [];
    private readonly Dictionary<Type, string> names = [];

    public JsonObject Build()
    {
        var study = new JsonObject { ["anyOf"] = List(catalog.Of(PluginKind.Study).Select(Name)) };
        var suite = Keys(OptionRecord.Of(typeof(SuiteOptions)));
        return new()
        {
            ["$schema"] = "http://json-schema.org/draft-07/schema#",
            ["title"] = "Precession experiment",
            ["type"] = "object",
            ["if"] = Requires(Suite.Key),
            ["then"] = suite,
            ["else"] = With(Requires("study"), "properties", new JsonObject { ["study"] = study }),
            ["allOf"] = List(catalog.Of(PluginKind.Study).Select(plugin => When("study", plugin, Experiment(plugin)))),
            ["definitions"] = definitions,
        };
    }

    private JsonObject Experiment(Plugin study)
    {
        var variation = With(Keys(study.Options), "required", List([CaseList.NameKey]));
        variation["properties"]![CaseList.NameKey] = Scalar();
        var experiment = Keys(OptionRecord.Of(typeof(HostOptions)), study.Options);
        experiment["properties"]![CaseList.Key] = new JsonObject
        {
            ["description"] = "Named variations of the experiment, in one run and one report.",
            ["type"] = List(["array", "null"]),
            ["maxItems"] = CaseList.MaxCases,
            ["items"] = variation,
        };
        return experiment;
    }

    private JsonObject Keys(params OptionRecord[] records)
    {
        JsonObject properties = [];
        foreach (var (record, option) in records.SelectMany(record => record.Options.Select(option => (record, option))))
        {
            var fallback = OptionText.DefaultOf(option, record);
            string note = fallback is null ? "" : $" Default: {YamlWriter.Inline(fallback)}.";
            properties[option.Key] = With(OrNull(Value(option.Type, option)), "description", OptionText.Explain(option) + note);
        }

        foreach (var extras in records.Select(record => record.Extras).OfType<OptionInfo>())
        {
            foreach (var (key, description) in ExtraHelp.Keys(catalog).Where(each => !properties.ContainsKey(each.Key)))
            {
                properties[key] = With(OrNull(Value(extras.Type.Element!, extras)), "description", description);
            }
        }

        return Closed(properties);
    }

    private JsonObject Value(OptionType type, OptionInfo option) => type.Shape switch
    {
        Shape.Number => Number("number", option),
        Shape.Integer => Number("integer", option),
        Shape.Boolean => Typed("boolean"),
        Shape.Text or Shape.File => Scalar(),
        Shape.Choice => new() { ["enum"] = List([.. type.Choices]) },
        Shape.Interval =>
            AnyOf(Pair(option), Closed(new() { ["low"] = Number("number", option), ["high"] = Number("number", option) })),
        Shape.Record when type.Record.IsRange => AnyOf(Pair(option), Keys(type.Record)),
        Shape.List => AnyOf(With(Typed("array"), "items", Value(type.Element!, option)), Value(type.Element!, option)),
        Shape.Dictionary => With(Typed("object"), "additionalProperties", OrNull(Value(type.Element!, option))),
        Shape.Plugin => Define(type.Type, () => AnyPlugin(type.Kind)),
        _ => Define(type.Type, () =>
            type.Record.Shorthand is { } lone ? AnyOf(Value(lone.Type, lone), Keys(type.Record)) : Keys(type.Record)),
    };

    private JsonObject AnyPlugin(PluginKind kind)
    {
        Plugin[] plugins = [.. catalog.Of(kind), .. catalog.Implied(kind)];
        var keys = With(Typed("object"), "properties", new JsonObject { [Mapping.Use] = AnyOf([.. plugins.Select(Name)]) });
        keys["allOf"] = List([.. plugins.Select(plugin => When(Mapping.Use, plugin, Options(plugin))), true]);
        return AnyOf([.. plugins.Select(Name), keys]);

        JsonObject Options(Plugin plugin)
        {
            var options = Keys(plugin.Options);
            options["properties"]![Mapping.Use] = Name(plugin);
            return options;
        }
    }

    // Records and plugins may contain themselves, so each is written once and referred to.
    private JsonObject Define(Type type, Func<JsonObject> describe)
    {
        if (names.TryAdd(type, $"{string.Concat(type.Name.Where(char.IsAsciiLetterOrDigit))}-{names.Count}"))
        {
            definitions[names[type]] = describe();
        }

        return new() { ["$ref"] = $"#/definitions/{names[type]}" };
    }

    private static JsonObject Number(string type, OptionInfo option)
    {
        var (number, limits) = (Typed(type), option.Attribute);
        (string Key, double Value)[] all = [("minimum", limits.Min), ("exclusiveMinimum", limits.Above), ("maximum", limits.Max)];
        foreach (var limit in all.Where(limit => double.IsFinite(limit.Value)))
        {
            number[limit.Key] = limit.Value;
        }

        return number;
    }

    private static JsonObject Pair(OptionInfo option) =>
        new() { ["type"] = "array", ["items"] = Number("number", option), ["minItems"] = 2, ["maxItems"] = 2 };

    private static JsonObject When(string key, Plugin plugin, JsonObject then) =>
        new() { ["if"] = With(Requires(key), "properties", new JsonObject { [key] = Name(plugin) }), ["then"] = then };

    private static JsonObject Name(Plugin plugin) => new() { ["const"] = plugin.Name, ["description"] = plugin.Description };

    private static JsonObject Closed(JsonObject properties) =>
        new() { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };

    private static JsonObject Scalar() => new() { ["type"] = List(["string", "number", "boolean"]) };

    private static JsonObject Typed(string type) => new() { ["type"] = type };

    private static JsonObject Requires(string key) => new() { ["required"] = List([key]) };

    private static JsonObject OrNull(JsonObject schema) => AnyOf(schema, Typed("null"));

    private static JsonObject AnyOf(params JsonObject[] choices) =>
        new() { ["anyOf"] = choices is [] ? List([false]) : List(choices) };

    private static JsonArray List(IEnumerable<JsonNode> items) => new([.. items]);

    private static JsonObject With(JsonObject schema, string key, JsonNode value)
    {
        schema[key] = value;
        return schema;
    }
}
