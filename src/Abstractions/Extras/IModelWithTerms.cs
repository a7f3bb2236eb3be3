namespace Precession;

/// <summary>A target model or a family in which PN terms act. It takes their parameters too.</summary>
public interface IModelWithTerms
{
    /// <summary>The terms that were listed for it: its own, and those of the settings if it heeds them.</summary>
    IReadOnlyList<IPnTerm> TermsFor(WaveformSettings settings);
}
