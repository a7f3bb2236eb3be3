namespace Precession.Runner.Messages;

/// <summary>How names appear in experiment files and in messages.</summary>
internal static class Spelling
{
    private const int LongestQuote = 80;

    /// <summary><c>PnOrder</c> as <c>pn-order</c>.</summary>
    public static string Kebab(string name)
    {
        var kebab = new StringBuilder();
        for (int i = 0; i < name.Length; i++)
        {
            bool startsWord = i > 0 && char.IsUpper(name[i])
                && (!char.IsUpper(name[i - 1]) || (i + 1 < name.Length && char.IsLower(name[i + 1])));
            kebab.Append(startsWord ? "-" : "").Append(char.ToLowerInvariant(name[i]));
        }

        return kebab.ToString();
    }

    /// <summary>A user's text in quotes, cut short, with the characters that cannot be seen spelled out.</summary>
    public static string Quote(string text)
    {
        var shown = text.Take(LongestQuote).Select(letter => IsInvisible(letter) ? $"\\u{(int)letter:X4}" : letter.ToString());
        return $"'{string.Concat(shown)}{(text.Length > LongestQuote ? "..." : "")}'";
    }

    /// <summary>A line without the control characters that a terminal would obey.</summary>
    public static string Printable(string text) => string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>A sentence, after a space, that offers the nearest name; or nothing if none is near.</summary>
    public static string Suggest(string wrong, IEnumerable<string> names) =>
        Nearest(wrong, names) is { } name ? $" Did you mean '{name}'?" : "";

    /// <summary>Like <see cref="Suggest"/>, among the files beside a missing one.</summary>
    public static string SuggestFile(string path)
    {
        var folder = new DirectoryInfo(Path.GetDirectoryName(path) is { Length: > 0 } parent ? parent : ".");
        var files = folder.Exists ? folder.EnumerateFiles("*", new EnumerationOptions()).Take(1000) : [];
        return Suggest(Path.GetFileName(path), files.Select(file => file.Name));
    }

    private static string? Nearest(string wrong, IEnumerable<string> names)
    {
        string typed = wrong.Length > LongestQuote ? "" : wrong.ToLowerInvariant();
        return names.OrderBy(Distance).ThenBy(name => name, StringComparer.Ordinal).FirstOrDefault(name =>
            Distance(name) <= (typed.Length + 2) / 3 || (typed.Length > 3 && name.Contains(typed, StringComparison.Ordinal)));

        int Distance(string name) => Fastenshtein.Levenshtein.Distance(typed, name.ToLowerInvariant());
    }

    private static bool IsInvisible(char letter) => letter != ' ' && (char.IsControl(letter) || char.IsWhiteSpace(letter)
        || char.GetUnicodeCategory(letter) == System.Globalization.UnicodeCategory.Format);
}
