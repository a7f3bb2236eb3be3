using System.Text.RegularExpressions;

namespace Precession.Foundations.Writers;

/// <summary>
/// PyCBC saves any expression of the sampled parameters under any label, and lists the pairs. So its <c>mass1</c> may be the
/// source's, as in the catalogue 2-OGC.
/// </summary>
internal static partial class PyCbcLabels
{
    /// <summary>The labels of expressions that would be masses in the source's frame.</summary>
    /// <param name="pairs">An expression, its label, the next expression, and so on.</param>
    public static IEnumerable<string> InSourceFrame(Cell[] pairs) =>
        pairs.Chunk(2).Where(pair => IsInSourceFrame(pair[0].ToString())).Select(pair => pair[^1].ToString());

    private static bool IsInSourceFrame(string expression) => expression.Contains("src", StringComparison.Ordinal)
        ? !expression.Contains("redshift", StringComparison.Ordinal) : DividedByRedshift().IsMatch(expression);

    [GeneratedRegex(@"/\s*\(\s*(1\.?0?\s*\+\s*)?redshift")]
    private static partial Regex DividedByRedshift();
}
