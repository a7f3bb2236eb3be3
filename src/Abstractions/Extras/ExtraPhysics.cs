namespace Precession;

/// <summary>What follows for a model from the terms that act in it, and from the parameters that it and they declare.</summary>
public static class ExtraPhysics
{
    /// <summary>The parameters that a model takes: its own, and those of its terms. Plugins may share one.</summary>
    /// <param name="model">A target model or a family.</param>
    /// <param name="settings">The settings with which it will be used.</param>
    /// <param name="key">The key under which the experiment gives the model.</param>
    /// <exception cref="OptionException">A term cannot be used, or two plugins mean different things by one name.</exception>
    public static IReadOnlyList<ExtraParameter> ExtrasUnder(this IHasExtraParameters model, WaveformSettings settings, string key)
    {
        var terms = (model as IModelWithTerms)?.TermsFor(settings) ?? [];
        foreach (var term in settings.Terms.Union(terms))
        {
            if (TermProbe.FaultOf(term) is { } fault)
            {
                throw new OptionException(settings.Terms.Contains(term) ? "pn-terms" : key + ".terms",
                    $"the PN term '{PluginAttribute.NameOf(term)}' cannot be used: {fault}. Correct the plugin, or remove it.");
            }
        }

        var declared =
            from plugin in terms.Prepend(model)
            from parameter in plugin.ExtraParameters
            group (Plugin: PluginAttribute.NameOf(plugin), Parameter: parameter) by parameter.Name;
        return [.. declared.Select(namesakes => Agreed([.. namesakes], key))];
    }

    /// <summary>The family with the parameters that it takes after its own; the family itself if it gains none.</summary>
    /// <param name="family">The family.</param>
    /// <param name="settings">The settings with which it will be used.</param>
    /// <param name="key">The key under which the experiment gives the family.</param>
    /// <exception cref="OptionException">A term cannot be used, or a range is wrong.</exception>
    public static ISearchFamily WithExtras(this ISearchFamily family, WaveformSettings settings, string key = "search")
    {
        var extras = family.ExtrasUnder(settings, key);
        return family is IExtensibleFamily extensible && extras.Count + (extensible.ExtraRanges?.Count ?? 0) > 0
            ? new ExtendedFamily(extensible, extras, key) : family;
    }

    private static ExtraParameter Agreed((string Plugin, ExtraParameter Parameter)[] namesakes, string key)
    {
        static (bool, double, string) Meaning(ExtraParameter each) => (each.IsPerBody, each.Default, each.Unit);
        var (first, agreed) = namesakes[0];
        foreach (var (plugin, parameter) in namesakes)
        {
            string? fault = parameter.Fault() ?? (Meaning(parameter) == Meaning(agreed) ? null
                : $"means something else by '{agreed.Name}' than '{first}' does");
            if (fault is not null)
            {
                throw new OptionException(key, $"the plugin '{plugin}' {fault}. Correct the plugin, or remove it.");
            }
        }

        return agreed;
    }
}
