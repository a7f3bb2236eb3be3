namespace Precession;

/// <summary>A study's options that can tell when a default is unlikely to be what the user meant.</summary>
public interface IAdvisingOptions
{
    /// <summary>The notices for an experiment that left out some of these options.</summary>
    /// <param name="leftOut">Their keys, such as <c>start-frequency</c>.</param>
    IEnumerable<string> AdviseOn(IReadOnlySet<string> leftOut);
}
