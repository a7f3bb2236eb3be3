namespace Precession.Host.Commands;

/// <summary>The <c>--plugins</c> flag of one command.</summary>
internal sealed class PluginsFlag
{
    private readonly Option<string[]> flag = new("--plugins")
    {
        Description = "A folder with more plugins. They run with your rights. May be repeated.",
        HelpName = "DIR",
    };

    public PluginsFlag(Command command) => command.Add(flag);

    /// <summary>The full paths of the folders given.</summary>
    public string[] Folders(ParseResult result) => PluginFolders.Resolve(result.GetValue(flag) ?? []);

    public PluginCatalog Load(ParseResult result)
    {
        var catalog = PluginCatalog.Load(Folders(result));
        catalog.Warn(Console.Error.WriteLine);
        return catalog.WithReadableOptions(Console.Error.WriteLine);
    }
}
