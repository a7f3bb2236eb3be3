using Microsoft.Win32.SafeHandles;

namespace Precession.Runner.Storage;

/// <summary>
/// Finished items, appended as they come. An item's slot is its place in the order in which the run lists its items, and the
/// last record of a slot counts. Only the offsets stay in memory. The lock on this file marks a live run, and the operating
/// system drops it however the process ends.
/// </summary>
internal sealed class Journal : IDisposable
{
    public const string FileName = "journal.bin";

    private readonly SafeFileHandle file;
    private readonly string path;
    private readonly List<Entry> entries = [], replaced = [];
    private readonly Lock gate = new();
    private long end;

    private Journal(string folder, FileMode mode, FileAccess access, FileShare share)
    {
        path = Path.Combine(folder, FileName);
        try
        {
            file = File.OpenHandle(path, mode, access, share);
        }
        catch (IOException error) when (IsLocked(error))
        {
            throw new InputException($"{folder}: another run is using this folder. Wait for it to end, or stop it.", error);
        }

        long length = RandomAccess.GetLength(file);
        while (ReadIntactRecord(length - end) is { } record)
        {
            Index(record);
        }

        DamagedBytes = length - end;
    }

    /// <summary>How much followed the last intact record when the journal was opened.</summary>
    public long DamagedBytes { get; }

    public bool IsEmpty => end == 0;

    /// <summary>The first slot that holds a failure or once did; beyond all slots if there is none.</summary>
    public int FirstSlotThatEverFailed { get; private set; } = int.MaxValue;

    public static Journal OpenToWrite(string folder) => new(folder, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None);

    /// <summary>Opens a journal to write, or gives nothing if another process has it open.</summary>
    public static Journal? TryOpenToWrite(string folder)
    {
        try
        {
            return OpenToWrite(folder);
        }
        catch (InputException)
        {
            return null;
        }
    }

    public static Journal OpenToRead(string folder) => new(folder, FileMode.Open, FileAccess.Read, FileShare.Read);

    public void DropDamage() => RandomAccess.SetLength(file, end);

    public bool HasSucceeded(int slot) => Find(slot) is { Length: > 0, HasFailed: false };

    public bool HasFailed(int slot) => Find(slot).HasFailed;

    /// <summary>The item in a slot, or nothing if it has not been stored.</summary>
    public ItemResult? Read(int slot) => Read(Find(slot));

    /// <summary>The stored items of a range of slots, read anew on every pass.</summary>
    public IEnumerable<ItemResult> ReadRange(int first, int count) =>
        Enumerable.Range(first, count).Select(Read).OfType<ItemResult>();

    /// <summary>The items that later records replaced, and those beyond a number of slots.</summary>
    public IEnumerable<ItemResult> ReadDiscarded(int slots) =>
        replaced.Concat(entries.Skip(slots)).Select(Read).OfType<ItemResult>();

    /// <summary>Hands an item to the operating system, from where it survives the end of this process.</summary>
    public void Append(int slot, ItemResult result)
    {
        byte[] record = JournalRecord.Encode(slot, result);
        lock (gate)
        {
            Disk.Guard(path, () => RandomAccess.Write(file, record, end));
            Index(record);
        }
    }

    /// <summary>Waits until the items so far would also survive a loss of power.</summary>
    public void Flush() => Disk.Guard(path, () => RandomAccess.FlushToDisk(file));

    public void Dispose() => file.Dispose();

    // EWOULDBLOCK on Linux and on macOS, and ERROR_SHARING_VIOLATION.
    public static bool IsLocked(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);

    private ItemResult? Read(Entry entry) =>
        entry.Length > 0 ? JournalRecord.Decode(ReadBytes(entry.Offset, entry.Length)) : null;

    private Entry Find(int slot)
    {
        lock (gate)
        {
            return slot < entries.Count ? entries[slot] : default;
        }
    }

    private void Index(byte[] record)
    {
        int slot = JournalRecord.Slot(record);
        while (entries.Count <= slot)
        {
            entries.Add(default);
        }

        if (entries[slot].Length > 0)
        {
            replaced.Add(entries[slot]);
        }

        entries[slot] = new(end, record.Length, JournalRecord.HasFailed(record));
        FirstSlotThatEverFailed = entries[slot].HasFailed ? Math.Min(FirstSlotThatEverFailed, slot) : FirstSlotThatEverFailed;
        end += record.Length;
    }

    private byte[]? ReadIntactRecord(long left)
    {
        int length = left < JournalRecord.HeaderLength ? 0 : JournalRecord.Length(ReadBytes(end, JournalRecord.HeaderLength));
        if (length < JournalRecord.HeaderLength || length > left)
        {
            return null;
        }

        byte[] record = ReadBytes(end, length);
        return JournalRecord.IsIntact(record) ? record : null;
    }

    private byte[] ReadBytes(long offset, int length)
    {
        byte[] bytes = new byte[length];
        for (int done = 0; done < length;)
        {
            int read = RandomAccess.Read(file, bytes.AsSpan(done), offset + done);
            done += read > 0 ? read : throw new IOException($"{path}: the file shrank while in use. Run the command again.");
        }

        return bytes;
    }

    private readonly record struct Entry(long Offset, int Length, bool HasFailed);
}
