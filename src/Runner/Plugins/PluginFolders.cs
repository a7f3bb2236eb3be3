namespace Precession.Runner.Plugins;

/// <summary>Where the assemblies of plugins are found.</summary>
internal static class PluginFolders
{
    /// <summary>The plugins that ship with the program, and the user's own.</summary>
    public static string[] Standard => [Path.Combine(AppContext.BaseDirectory, "plugins"), UserFolder];

    private static string UserFolder => Path.Combine(
        Environment.GetEnvironmentVariable("PRECESSION_HOME") is { Length: > 0 } home ? home : Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify),
            ".precession"),
        "plugins");

    /// <summary>The full paths of folders that the user named.</summary>
    public static string[] Resolve(IEnumerable<string> folders) => [.. folders.Select(folder => Path.Exists(folder)
        ? Path.GetFullPath(folder) : throw new InputException($"--plugins {folder}: there is no such folder. Check the path."))];

    /// <summary>This program and all that it references, apart from .NET itself.</summary>
    public static IEnumerable<string> Referenced() =>
        (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "").Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path).Split('.')[0] is not ("" or "System" or "Microsoft"));

    /// <summary>The assemblies in a folder and in its subfolders that are not another's dependency; or the one named.</summary>
    public static IEnumerable<string> Find(string path) =>
        File.Exists(path) ? [path]
        : Directory.Exists(path) ? Directory.GetDirectories(path, "*", new EnumerationOptions()).Order(StringComparer.Ordinal)
            .Prepend(path).SelectMany(EntryPoints)
        : [];

    private static IEnumerable<string> EntryPoints(string folder)
    {
        string[] files = Directory.GetFiles(folder, "*", new EnumerationOptions());
        string[] manifests = Array.FindAll(files, file => file.EndsWith(".deps.json", StringComparison.Ordinal));
        string dependencies = string.Concat(manifests.Select(TextOrNothing));
        return files.Where(file => file.EndsWith(".dll", StringComparison.OrdinalIgnoreCase))
            .Where(file => manifests.Contains(Path.ChangeExtension(file, ".deps.json")) || !IsDependency(Path.GetFileName(file)))
            .Order(StringComparer.Ordinal);

        bool IsDependency(string name) => dependencies.Contains($"/{name}\"", StringComparison.Ordinal)
            || dependencies.Contains($"\"{name}\"", StringComparison.Ordinal);
    }

    // One folder's unreadable manifest must not stop the search. Loading its assembly reports the fault.
    private static string TextOrNothing(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
