namespace Precession.Host.Help;

/// <summary>What help and the schema say about the parameters that terms and models bring.</summary>
internal static class ExtraHelp
{
    /// <summary>Each spelling of each parameter's keys, with what it means and who takes it.</summary>
    public static IEnumerable<(string Key, string Description)> Keys(PluginCatalog catalog) =>
        from each in catalog.Installed
        from column in each.Parameter.Columns
        group each by column.Name into takers
        from key in new[] { takers.Key.Replace('_', '-'), takers.Key }.Distinct()
        let owners = string.Join(" and ", takers.Select(taker => $"the {taker.Kind} '{taker.Plugin}'"))
        select (key, $"{Explain(takers.First().Parameter)} Taken by {owners}.");

    /// <summary>The lines on one plugin's parameters; none if it has none.</summary>
    public static IEnumerable<string> Of(Plugin plugin) => plugin.Extras is [] ? [] :
    [
        "It brings these parameters. Each is a key of populations, priors and families, a column, and an estimator:",
        .. plugin.Extras.GroupBy(Explain).SelectMany(alike => OptionText.Hang($"{Names(alike)}: {alike.Key}")),
        "",
    ];

    /// <summary>The lines on those of all plugins; none if there are none.</summary>
    public static IEnumerable<string> List(PluginCatalog catalog) => catalog.Installed is [] ? [] :
    [
        "parameters that plugins bring, each also an estimator:",
        .. catalog.Installed.GroupBy(each => each.Plugin, each => each.Parameter)
            .SelectMany(plugin => OptionText.Hang($"{plugin.Key}: {Names(plugin)}")),
        "",
    ];

    private static string Names(IEnumerable<ExtraParameter> parameters) =>
        string.Join(", ", parameters.SelectMany(parameter => parameter.Columns, (_, column) => column.Name).Distinct());

    private static string Explain(ExtraParameter parameter)
    {
        string unit = parameter.Unit == "" ? "" : parameter.Unit + "; ";
        var (low, high) = parameter.Range;
        return $"{parameter.Description} [{unit}from {(Cell)low} to {(Cell)high}; default {(Cell)parameter.Default}]";
    }
}
