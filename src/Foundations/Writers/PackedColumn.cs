namespace Precession.Foundations.Writers;

/// <summary>
/// A column of text that holds further ones, as LALSuite reads <c>numrel_data</c>: <c>lambda1=600,order:INT4=7</c>.
/// </summary>
internal static class PackedColumn
{
    /// <summary>A column for each key that any row has. It is 0 in the other rows.</summary>
    /// <param name="file">The table, before its first row.</param>
    /// <param name="packed">Its column.</param>
    /// <param name="reopen">Opens the table once more, to look through its rows.</param>
    public static IEnumerable<FileColumn> Unpack(RowSource file, FileColumn packed, Func<RowSource> reopen)
    {
        SortedSet<string> keys = new(StringComparer.Ordinal);
        using var all = reopen();
        int at = all.Use(packed.Spelling);
        while (all.Next())
        {
            keys.UnionWith(Entries(all.Text(at)).Select(entry => entry.Key));
        }

        return keys.Select(key =>
            FileColumn.Of(file, key, () => Entries(packed.Text()).LastOrDefault(entry => entry.Key == key).Value ?? "0"));
    }

    // Without an equals sign, the text names a file of numerical relativity.
    private static IEnumerable<(string Key, string Value)> Entries(string text) =>
        from entry in text.Split(',')
        let sides = entry.Split('=', 2, StringSplitOptions.TrimEntries)
        where sides.Length == 2
        select (sides[0].Split(':')[0].Trim(), sides[1]);
}
