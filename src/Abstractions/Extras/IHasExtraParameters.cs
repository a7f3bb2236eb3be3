namespace Precession;

/// <summary>A term or a model, either of which may bring parameters of its own.</summary>
public interface IHasExtraParameters
{
    /// <summary>
    /// The parameters that it reads from <see cref="Binary.Extras"/>: by default all that its class keeps in static fields or
    /// properties. The host knows only those, so a plugin whose options choose its parameters keeps them all there.
    /// </summary>
    IReadOnlyList<ExtraParameter> ExtraParameters => ExtraParameter.DeclaredBy(GetType());
}

/// <summary>A target model or a family in which PN terms act. It takes their parameters too.</summary>
public interface IModelWithTerms
{
    /// <summary>The terms that were listed for it: its own, and those of the settings if it heeds them.</summary>
    IReadOnlyList<IPnTerm> TermsFor(WaveformSettings settings);
}

/// <summary>A family whose templates gain the extra parameters that it takes, after its own.</summary>
public interface IExtensibleFamily : ISearchFamily
{
    /// <summary>The ranges that the user wants searched, by the names of their columns.</summary>
    IReadOnlyDictionary<string, Interval>? ExtraRanges { get; }

    /// <summary>Fills <paramref name="trajectory"/> with the orbit of a template's binary, which has its extra values.</summary>
    void EvolveBinary(Binary template, WaveformSettings settings, Trajectory trajectory);
}

/// <summary>
/// A parameter of a plugin that is at hand, whether or not an experiment chooses it. The host fills any option that is a list of
/// these, and it is no key.
/// </summary>
/// <param name="Parameter">The parameter.</param>
/// <param name="Kind">The plugin's kind, such as <c>PN term</c>.</param>
/// <param name="Plugin">The plugin's name.</param>
public sealed record InstalledParameter(ExtraParameter Parameter, string Kind, string Plugin);
