namespace Precession.Runner.Storage;

/// <summary>A folder of finished items: their journal, and the files that they attached.</summary>
internal class ItemStore(string root, Journal journal) : IDisposable
{
    public string Root => root;

    public Journal Journal => journal;

    public string PathOf(string name) => Path.Combine(root, name);

    /// <summary>The item in a slot, if it is stored and its files are whole.</summary>
    public ItemResult? Finished(int slot) => journal.Read(slot) is { } result && result.Files.All(IsWhole) ? result : null;

    /// <summary>Stores an item of another store, with its files.</summary>
    public void Copy(ItemResult result, ItemStore from, int slot)
    {
        foreach (var file in result.Files)
        {
            Disk.Copy(from.PathOf(file.Name), PathOf(file.Name));
        }

        journal.Append(slot, result);
    }

    /// <summary>Deletes the files of items that were replaced, or that lie beyond the slots now in use.</summary>
    public void DeleteStaleFiles(int slots)
    {
        HashSet<string> stale = [.. NamesOfFiles(journal.ReadDiscarded(slots))];
        if (stale.Count > 0)
        {
            stale.ExceptWith(NamesOfFiles(journal.ReadRange(0, slots)));
            stale.Select(PathOf).ToList().ForEach(File.Delete);
        }
    }

    public void Dispose() => journal.Dispose();

    private static IEnumerable<string> NamesOfFiles(IEnumerable<ItemResult> results) =>
        results.SelectMany(result => result.Files).Where(IsInside).Select(file => file.Name);

    private static bool IsInside(AttachedFile file) => file.Name == Path.GetFileName(file.Name);

    private bool IsWhole(AttachedFile file) =>
        IsInside(file) && new FileInfo(PathOf(file.Name)) is { Exists: true } found && found.Length == file.Length;
}
