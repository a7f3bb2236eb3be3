namespace Precession.Formats;

/// <summary>How the names of columns are compared.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ColumnName
{
    /// <summary>Whether two names are the same but for case, spaces, hyphens and underscores.</summary>
    public static bool Same(string a, string b) => MayStartAlike(a, b) && Key(a) == Key(b);

    /// <summary>
    /// Whether a name in a file looks like a slip for another: one letter added, dropped, changed or swapped, or a unit
    /// in brackets after it.
    /// </summary>
    public static bool IsNearMiss(string found, string wanted)
    {
        ReadOnlySpan<char> a = Key(found.Split('(', '[', '/')[0]), b = Key(wanted);
        int start = a.CommonPrefixLength(b);
        a = a[start..];
        b = b[start..];
        while (!a.IsEmpty && !b.IsEmpty && a[^1] == b[^1])
        {
            a = a[..^1];
            b = b[..^1];
        }

        bool isSwap = a.Length == 2 && b.Length == 2 && a[0] == b[1] && a[1] == b[0];
        return !Same(found, wanted) && (isSwap || (a.Length <= 1 && b.Length <= 1));
    }

    private static bool Counts(char letter) => letter is not ('_' or '-') && !char.IsWhiteSpace(letter);

    private static string Key(string name) => string.Concat(name.Where(Counts)).ToLowerInvariant();

    // The search for a header compares thousands of cells, and nearly all differ at once.
    private static bool MayStartAlike(string a, string b) =>
        a is not [var first, ..] || b is not [var second, ..] || !Counts(first) || !Counts(second)
        || char.ToLowerInvariant(first) == char.ToLowerInvariant(second);
}
