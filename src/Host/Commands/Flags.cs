namespace Precession.Host.Commands;

/// <summary>The argument and the flags that several commands share, and how they are read.</summary>
internal static class Flags
{
    public static readonly Argument<string> Experiment = new("EXPERIMENT") { Description = "The experiment's YAML file." };

    public static readonly Option<string[]> Set =
        Of<string[]>("--set", "key.path=value", "Changes a key, as if the file were edited. May be repeated.");

    public static readonly Option<string[]> Plugins =
        Of<string[]>("--plugins", "DIR", "A folder with more plugins. They run with your rights. May be repeated.");

    public static Option<T> Of<T>(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<int?> Threads(string description) => Of<int?>("--threads", "N", description);

    /// <summary>The number given, if any.</summary>
    public static int? ThreadCount(this ParseResult result, Option<int?> threads) =>
        result.GetValue(threads) is { } count ? WorkerPool.CheckThreads(count) : null;

    public static string[] Settings(this ParseResult result) => result.GetValue(Set) ?? [];

    /// <summary>The full paths of the folders given.</summary>
    public static string[] FoldersOfPlugins(this ParseResult result) => PluginFolders.Resolve(result.GetValue(Plugins) ?? []);

    public static ExperimentLoader Loader(this ParseResult result, RunConsole console) =>
        new(result.FoldersOfPlugins(), result.Settings(), console.Warn);

    public static PluginCatalog LoadPlugins(this ParseResult result)
    {
        var catalog = PluginCatalog.Load(result.FoldersOfPlugins());
        catalog.Warn(Console.Error.WriteLine);
        return catalog.WithReadableOptions(Console.Error.WriteLine);
    }
}
