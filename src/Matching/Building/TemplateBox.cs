namespace Precession.Analysis;

/// <summary>Reads a region of template space from options.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TemplateBox
{
    /// <summary>The range of each of the family's parameters: the one given under its name, or else its bounds.</summary>
    /// <param name="setup">The experiment.</param>
    /// <param name="ranges">Ranges by name, such as <c>total-mass</c>.</param>
    /// <param name="key">The key under which the experiment gives them.</param>
    /// <exception cref="OptionException">A name is unknown, the family has no such templates, or they are too long.</exception>
    public static Interval[] Read(ExperimentSetup setup, IReadOnlyDictionary<string, Interval> ranges, string key)
    {
        var parameters = setup.Family.Parameters;
        Interval[] box = [.. parameters.Select(parameter => parameter.Bounds)];
        List<string> names = [.. parameters.Select(parameter => parameter.Name.Replace('_', '-'))];
        foreach (var (name, range) in ranges)
        {
            // Only an extra parameter, which has a default, may be spelt as its column too.
            var extra = parameters.FirstOrDefault(parameter => parameter.Default is not null && parameter.Name == name);
            int at = names.IndexOf(extra is null ? name : name.Replace('_', '-'));
            var domain = at >= 0 ? parameters[at].Domain : throw new OptionException($"{key}.{name}",
                $"the search family has no parameter '{name}'. It has {string.Join(", ", names)}.");
            box[at] = domain.Contains(range.Low) && domain.Contains(range.High) ? range : throw new OptionException(
                $"{key}.{name}", $"the search family has {name} only from {domain.Low} to {domain.High}. Narrow the range.");
        }

        if (parameters.PlaceOf(Usual.TotalMass) is { } mass && !ranges.ContainsKey(names[mass])
            && box[mass].High > 100 * box[mass].Low)
        {
            throw new OptionException(key, "the region needs a range of total mass, such as total-mass: [20, 30].");
        }

        setup.CheckLength(setup.Family.Describe([.. box.Select(range => range.Low)]), "the lightest template of", key);
        return box;
    }
}
