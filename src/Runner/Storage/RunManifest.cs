using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Precession.Runner.Storage;

/// <summary>What a run folder was computed from: the content of <c>run.json</c>.</summary>
/// <param name="FormatVersion">The version of this file and of the journal.</param>
/// <param name="Name">The name of the experiment.</param>
/// <param name="Title">The heading of its report.</param>
/// <param name="Description">The text that introduces its report.</param>
/// <param name="Published">The file of published values that its report shows, if any.</param>
/// <param name="SettingsSha256">The hash of the resolved experiment.</param>
/// <param name="Inputs">The input files.</param>
/// <param name="Plugins">The plugins in use.</param>
/// <param name="PluginFolders">Where further plugins were loaded from.</param>
/// <param name="Shard">The part of the items in this folder, or nothing for all.</param>
/// <param name="Notices">The notices that reading the experiment gave, which its stored copy would not give again.</param>
internal sealed record RunManifest(
    int FormatVersion,
    string Name,
    string Title,
    string Description,
    StoredInput? Published,
    string SettingsSha256,
    IReadOnlyList<StoredInput> Inputs,
    IReadOnlyList<StoredPlugin> Plugins,
    IReadOnlyList<string> PluginFolders,
    Shard? Shard,
    IReadOnlyList<string>? Notices = null)
{
    public const int CurrentFormat = 1;
    public const string FileName = "run.json";

    public static RunManifest Of(Experiment experiment) => new(
        CurrentFormat,
        experiment.Name,
        experiment.Title,
        experiment.Description,
        experiment.Published is { Path: var path } ? new(Path.GetFileName(path), HashFile(path)) : null,
        HashText(experiment.ResolvedYaml),
        [.. experiment.Inputs.Select(input => new StoredInput(input.Name, HashFile(input.File.Path)))],
        [.. experiment.Plugins.Select(StoredPlugin.Of)],
        experiment.PluginFolders,
        Shard: null,
        experiment.Notices);

    public static string HashText(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public static string HashFile(string path)
    {
        using var stream = File.OpenRead(path);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>The manifest of a folder, or nothing if it has none.</summary>
    public static RunManifest? Read(string folder)
    {
        string path = Path.Combine(folder, FileName);
        if (!File.Exists(path))
        {
            return null;
        }

        try
        {
            string json = File.ReadAllText(path);
            int format = (JsonSerializer.Deserialize(json, ManifestJson.Default.StoredFormat) ?? throw new JsonException())
                .FormatVersion;
            if (format > CurrentFormat)
            {
                throw new InputException(
                    $"{path}: a newer Precession wrote this run in format {format}, and this one reads up to format " +
                    $"{CurrentFormat}. Use the newer release.");
            }

            var manifest = JsonSerializer.Deserialize(json, ManifestJson.Default.RunManifest)!;
            return manifest.IsWellFormed() ? manifest : throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new InputException($"{path}: damaged, or not Precession's. Restore it, or use another folder.", error);
        }
    }

    public void Write(string folder) =>
        Disk.WriteText(Path.Combine(folder, FileName), JsonSerializer.Serialize(this, ManifestJson.Default.RunManifest) + "\n");

    /// <summary>Why this run's items cannot stand beside another's, or nothing if they can.</summary>
    public string? DifferenceFrom(RunManifest other)
    {
        // A new release may add settings, so it would otherwise be taken for a change of the experiment.
        if (Plugins.FirstOrDefault(ours => other.Plugins.Any(ours.IsAnotherVersionOf)) is { } older)
        {
            return $"another version of the plugin '{older.Name}' ({older.Assembly} {older.Version})";
        }

        if (SettingsSha256 != other.SettingsSha256)
        {
            return "other settings";
        }

        if (FirstUnshared(Inputs, other.Inputs) is { } input)
        {
            return $"other content in the input file '{input.Name}'";
        }

        return FirstUnshared(Plugins, other.Plugins) is { } plugin
            ? $"another build of the plugin '{plugin.Name}' ({plugin.Assembly} {plugin.Version})"
            : null;
    }

    private bool IsWellFormed() =>
        FormatVersion > 0
        && (Shard is null || (Shard.Index >= 0 && Shard.Index < Shard.Count))
        && Inputs.All(input => input is not null)
        && Plugins.All(plugin => plugin is not null)
        && PluginFolders.Concat(Notices ?? []).All(text => text is not null);

    private static T? FirstUnshared<T>(IReadOnlyList<T> ours, IReadOnlyList<T> theirs) =>
        ours.Except(theirs).Concat(theirs.Except(ours)).FirstOrDefault();
}

internal sealed record StoredInput(string Name, string Sha256);

internal sealed record StoredPlugin(string Kind, string Name, string Assembly, string Version, string Sha256)
{
    // Code that was compiled in memory, as in a notebook, has no file.
    public static StoredPlugin Of(Plugin plugin) => new(plugin.Kind.Name, plugin.Name, plugin.Assembly, plugin.Version,
        plugin.Location == "" ? $"{plugin.Type.Module.ModuleVersionId}" : RunManifest.HashFile(plugin.Location));

    public bool IsAnotherVersionOf(StoredPlugin other) => (Kind, Name) == (other.Kind, other.Name) && Version != other.Version;

    /// <summary>Whether this is one of Precession's own plugins, and the other is the same of an earlier release.</summary>
    public bool IsLaterReleaseOf(StoredPlugin other) => IsAnotherVersionOf(other) && Assembly == other.Assembly
        && Assembly.StartsWith("Precession.", StringComparison.Ordinal)
        && System.Version.TryParse(other.Version, out var earlier) && earlier < System.Version.Parse(Version);
}

/// <summary>The one key that the manifest of every release has.</summary>
internal sealed record StoredFormat(int FormatVersion);

[JsonSourceGenerationOptions(
    WriteIndented = true,
    NewLine = "\n",
    PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true)]
[JsonSerializable(typeof(RunManifest))]
[JsonSerializable(typeof(StoredFormat))]
internal sealed partial class ManifestJson : JsonSerializerContext;
