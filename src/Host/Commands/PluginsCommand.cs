namespace Precession.Host.Commands;

internal static class PluginsCommand
{
    public static Command Create()
    {
        var name = new Argument<string>("NAME") { Description = "The plugin to describe.", Arity = ArgumentArity.ZeroOrOne };
        var key = new Argument<string>("KEY") { Description = "One of its keys, in full.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("plugins", "List the plugins, or show one's options, defaults and units.")
        {
            name, key, Flags.Plugins,
        };
        command.SetAction(result =>
        {
            var catalog = result.LoadPlugins();
            var lines = (result.GetValue(name), result.GetValue(key)) switch
            {
                (null, _) => PluginHelp.List(catalog),
                (var plugin, null) => Named(plugin, catalog).SelectMany(PluginHelp.Describe),
                var (plugin, path) => PluginHelp.Describe(Named(plugin, catalog).MaxBy(each => Has(each, path))!, path),
            };
            Console.WriteLine(string.Join(Environment.NewLine, lines).TrimEnd());
        });
        return command;
    }

    private static bool Has(Plugin plugin, string path) => plugin.Options.Keys.Contains(path.Split('.')[0]);

    // A target model and a search family may share a name.
    private static Plugin[] Named(string name, PluginCatalog catalog) =>
        catalog.Plugins.Where(plugin => plugin.Name == name).ToArray() is [_, ..] found ? found
            : throw new InputException($"There is no plugin {Spelling.Quote(name)}." +
                Spelling.Suggest(name, catalog.Plugins.Select(plugin => plugin.Name)) +
                " Run `precession plugins` for the list.");
}
