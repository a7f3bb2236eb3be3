namespace Precession.Host.Help;

/// <summary>The lines of <c>precession plugins</c>.</summary>
internal static class PluginHelp
{
    private const int TwoScreens = 48;

    public static IEnumerable<string> List(PluginCatalog catalog)
    {
        int width = catalog.Plugins.Select(plugin => plugin.Name.Length).DefaultIfEmpty().Max();
        return catalog.Kinds.SelectMany(kind => catalog.Of(kind)
                .Select(plugin => $"  {plugin.Name.PadRight(width)}  {plugin.Description}").Prepend($"{kind}:").Append(""))
            .Concat(ExtraHelp.List(catalog)).Append("`precession plugins NAME` shows a plugin's options.");
    }

    /// <summary>A plugin's options. If they would not fit two screens, the keys inside other keys are only named.</summary>
    public static IEnumerable<string> Describe(Plugin plugin)
    {
        var lines = new OptionHelp(plugin.Options, "", opensRecords: true).Lines;
        var records = plugin.Options.Options.Where(IsRecord).ToList();
        if (lines.Count > TwoScreens && records.Count > 0)
        {
            string example = records.MaxBy(option => option.Type.Innermost.Record.Options.Count)!.Key;
            lines =
            [
                .. new OptionHelp(plugin.Options, "", opensRecords: false).Lines,
                "",
                $"To see the keys inside a key, name it: `precession plugins {plugin.Name} {example}`.",
            ];
        }

        return
        [
            $"{plugin.Name} ({plugin.Kind}; {plugin.Assembly} {plugin.Version})",
            .. OptionText.Wrap("", plugin.Description),
            "",
            .. lines.DefaultIfEmpty("It has no options."),
            "",
            .. ExtraHelp.Of(plugin),
        ];
    }

    /// <summary>One of a plugin's keys, by its dotted path, and the keys inside it.</summary>
    public static IEnumerable<string> Describe(Plugin plugin, string path)
    {
        var (owner, option) = (plugin.Options, default(OptionInfo));
        foreach (string key in path.Split('.'))
        {
            owner = option is null ? owner : IsRecord(option) ? option.Type.Innermost.Record : OptionRecord.Empty;
            option = owner.Options.FirstOrDefault(each => each.Key == key) ?? throw new InputException(
                $"The {plugin.Title} has no key {Spelling.Quote(path)}.{Spelling.Suggest(key, owner.Keys)} " +
                $"Run `precession plugins {plugin.Name}` for its keys.");
        }

        return IsRecord(option!)
            ? new OptionHelp(option!.Type.Innermost.Record, $"{path}.", opensRecords: true).Lines
            : OptionHelp.Entry(path, option!.Type.Description, option, owner);
    }

    private static bool IsRecord(OptionInfo option) => option.Type.Innermost.Shape == Shape.Record;
}
