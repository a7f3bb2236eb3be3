namespace Precession;

/// <summary>A family's templates, each followed by a value for every column of some extra parameters.</summary>
internal sealed class ExtendedFamily : ISearchFamily, ILimitedModel, INamed
{
    private readonly IExtensibleFamily family;
    private readonly ExtraQuantity[] columns;
    private readonly int own;

    /// <exception cref="OptionException">A range is for no such column or leaves its parameter's, or a name is taken.</exception>
    public ExtendedFamily(IExtensibleFamily family, IReadOnlyList<ExtraParameter> extras, string key)
    {
        (this.family, ExtraParameters, own) = (family, extras, family.Parameters.Count);
        columns = [.. extras.SelectMany(extra => extra.Columns)];
        if (family.ExtraRanges?.Keys.Except(columns.Select(column => column.Name)).FirstOrDefault() is { } stray)
        {
            throw new OptionException($"{key}.{stray}", $"no term that acts in the family '{PluginName}' has the parameter "
                + $"{stray}. List that term under {key}.terms, or remove the range.");
        }

        Parameters = [.. family.Parameters, .. extras.SelectMany(extra => extra.Columns, (e, column) => Axis(e, column, key))];
    }

    public IReadOnlyList<TemplateParameter> Parameters { get; }

    public IReadOnlyList<ExtraParameter> ExtraParameters { get; }

    public string? Approximant => family.Approximant;

    public string PluginName => PluginAttribute.NameOf(family);

    public Binary Describe(ReadOnlySpan<double> template) =>
        family.Describe(template[..own]) with { Extras = ExtraValues.Of(ExtraParameters, template[own..]) };

    public void Confine(Span<double> template) => family.Confine(template[..own]);

    public IEnumerable<double[]> FirstGuesses(Binary target) =>
        family.FirstGuesses(target).Select(guess => (double[])[.. guess, .. columns.Select(column => column.Of(target))]);

    public void Evolve(ReadOnlySpan<double> template, WaveformSettings settings, Trajectory trajectory) =>
        family.EvolveBinary(Describe(template), settings, trajectory);

    public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
        (family as ILimitedModel)?.Check(binary, settings, notify);

    private TemplateParameter Axis(ExtraParameter extra, ExtraQuantity column, string key)
    {
        if (family.Parameters.Any(parameter => parameter.Name == column.Name))
        {
            throw new OptionException(key, $"a term brings the parameter {column.Name}, but the family '{PluginName}' has one "
                + "of that name. Rename the term's.");
        }

        var bounds = family.ExtraRanges?.TryGetValue(column.Name, out var given) is true ? given : extra.Searched;
        return extra.Range.Contains(bounds.Low) && extra.Range.Contains(bounds.High)
            ? new(column.Name, bounds, extra.Range, extra.Unit) { Default = extra.Default }
            : throw new OptionException($"{key}.{column.Name}",
                $"{column.Name} lies from {extra.Range.Low} to {extra.Range.High}. Narrow the range.");
    }
}
