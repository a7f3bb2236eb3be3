using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Precession.Host.Help;

namespace Precession.Host.Tests.Documents;

/// <summary>Checks experiments against the shipped plugins and those of the template.</summary>
internal static partial class Examples
{
    public static string TemplatePlugins => Cli.FolderOf("Precession.Templates");

    public static PluginCatalog Catalog { get; } = PluginCatalog.Load([Installation.Plugins, TemplatePlugins]);

    public static ExperimentLoader Loader { get; } = new([Installation.Plugins, TemplatePlugins], [], _ => { });

    private static JsonSchema Schema { get; } = JsonSchema.FromText(new Schema(Catalog).Build().ToJsonString());

    public static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md")).Where(File.Exists)
            .Select(path => Path.GetRelativePath(Repository.Root, path)).Order();

    /// <summary>The fenced blocks of one language, each with its first line's number.</summary>
    public static IEnumerable<(int Line, string Text)> Blocks(string page, string language)
    {
        string text = File.ReadAllText(Repository.PathOf(page));
        return Fence().Matches(text).Where(block => block.Groups[1].Value == language)
            .Select(block => (text.AsSpan(0, block.Index).Count('\n') + 2, block.Groups[2].Value));
    }

    public static bool FitsSchema(Node experiment) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(Json(experiment))).IsValid;

    /// <summary>Validates all but the files that may be absent, and what the study would check once it had them.</summary>
    public static void Validate(string path, Mapping keys, Func<string, bool> mayBeAbsent)
    {
        try
        {
            var suite = keys.Find(Suite.Key) is null ? null : Suite.Load(path, keys, Loader);
            foreach (var experiment in suite?.Experiments ?? [Loader.Load(path, keys)])
            {
                Assert.True(Runs.Check(experiment) > 0, $"{experiment.Name} has no items.");
            }
        }
        catch (MistakesException error) when (error.All.All(mistake =>
            mistake.Error.InnerException is FileNotFoundException absent ? mayBeAbsent(absent.FileName!)
                : mistake.Error.Message.Contains(CaseComposer.Tentative, StringComparison.Ordinal)))
        {
        }

        Assert.True(FitsSchema(keys), $"{keys.Place} does not fit the schema.");
    }

    private static JsonNode? Json(Node node) => node switch
    {
        Mapping keys => new JsonObject(keys.Entries.Select(entry => KeyValuePair.Create(entry.Key, Json(entry.Value)))),
        Sequence list => new JsonArray([.. list.Items.Select(Json)]),
        { IsNull: true } => null,
        Scalar { IsPlain: true } plain when bool.TryParse(plain.Text, out bool truth) => truth,
        Scalar { IsPlain: true } plain when double.TryParse(plain.Text, NumberStyles.Float, null, out double number) =>
            JsonNode.Parse(number.ToString(CultureInfo.InvariantCulture)),
        _ => ((Scalar)node).Text,
    };

    [GeneratedRegex(@"^```(\w*)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Fence();
}
