using System.Text;

namespace Precession.Host.Help;

/// <summary>The experiments that come with the program.</summary>
internal sealed class ShippedExperiments(string root)
{
    private const string Extension = ".yaml";

    /// <summary>Each one's path from the root, without the extension.</summary>
    public IReadOnlyList<string> Names { get; } = !Directory.Exists(root) ? []
        : [.. Directory.GetFiles(root, "*" + Extension, SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(root, path)[..^Extension.Length].Replace('\\', '/'))
            .Order(StringComparer.Ordinal)];

    public string TitleOf(string name) => (YamlFile.Read(PathOf(name))["title"] as Scalar)?.Text ?? "";

    /// <summary>The full name for one that may have the extension or lack its folder; or nothing.</summary>
    public string? Find(string typed)
    {
        string name = typed.Replace('\\', '/');
        name = name.EndsWith(Extension, StringComparison.Ordinal) ? name[..^Extension.Length] : name;
        return Names.Contains(name) ? name
            : Names.Where(known => Path.GetFileName(known) == name).ToArray() is [var only] ? only : null;
    }

    /// <summary>The experiment, then every file that it needs, named so that their relative paths still hold.</summary>
    public NewFile[] FilesOf(string name)
    {
        List<string> paths = [PathOf(name)];
        for (int i = 0; i < paths.Count; i++)
        {
            paths.AddRange([.. NamedBy(paths[i]).Except(paths)]);
        }

        string folder = Path.GetDirectoryName(paths[0])!;
        while (!paths.All(path => IsInside(path, folder)))
        {
            folder = Path.GetDirectoryName(folder)!;
        }

        return [.. paths.Select(path => new NewFile(Path.GetRelativePath(folder, path), File.ReadAllBytes(path)))];
    }

    /// <summary>A starter experiment, then the sample files that it names.</summary>
    public NewFile[] WithSamples(string name, string starter) =>
    [
        new(name + Extension, Encoding.UTF8.GetBytes(starter)),
        .. NamedBy(YamlFile.Parse(starter, name), Path.Combine(root, "samples"))
            .Select(path => new NewFile(Path.GetFileName(path), File.ReadAllBytes(path))),
    ];

    private IEnumerable<string> NamedBy(string path) =>
        Path.GetExtension(path) == Extension ? NamedBy(YamlFile.Read(path), Path.GetDirectoryName(path)!) : [];

    private IEnumerable<string> NamedBy(Node experiment, string folder) => Texts(experiment)
        .Select(text => Path.GetFullPath(text, folder)).Where(path => IsInside(path, root) && File.Exists(path)).Distinct();

    private static IEnumerable<string> Texts(Node node) => node switch
    {
        Mapping mapping => mapping.Entries.SelectMany(entry => Texts(entry.Value)),
        Sequence sequence => sequence.Items.SelectMany(Texts),
        _ => [((Scalar)node).Text],
    };

    private static bool IsInside(string path, string folder) =>
        path.StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private string PathOf(string name) => Path.GetFullPath(name + Extension, root);
}

/// <summary>A file to write, with a relative path.</summary>
internal sealed record NewFile(string Name, byte[] Content);
