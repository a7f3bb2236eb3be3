using System.Text.RegularExpressions;

namespace Precession.Detectors.Files;

/// <summary>Finds the names of detectors, such as H1, in file names, channel names and comments.</summary>
internal static partial class DetectorName
{
    /// <summary>Every detector that a text names, each once.</summary>
    public static string[] AllIn(string text) => Conventional().Match(text) is { Success: true } first
        ? [first.Groups["detector"].Value]
        : [.. Anywhere().Matches(text).Select(found => found.Value.ToUpperInvariant()).Distinct()];

    /// <summary>The detector that a text names, if it names just one.</summary>
    public static string? OnlyOneIn(string text) => AllIn(text) is [var only] ? only : null;

    /// <summary>The start of a file named like H-H1_GWOSC…, or of a channel named like H1:GDS….</summary>
    [GeneratedRegex(@"^(?:[A-Z]-(?<detector>[A-Z][0-9])_|(?<detector>[A-Z][0-9]):)")]
    private static partial Regex Conventional();

    // Releases are numbered too, as in _V1 and -v1, so these two forms are not taken for Virgo.
    [GeneratedRegex(@"(?<![A-Za-z0-9])(?:[Hh][12]|[LGKlgk]1|(?<!_)V1|^v1)(?![A-Za-z0-9])")]
    private static partial Regex Anywhere();
}
