namespace Precession.Runner.Messages;

/// <summary>Notices from any thread, each once, in the order in which they first came.</summary>
internal sealed class NoticeList
{
    private readonly OrderedDictionary<string, string> known = [];
    private readonly Lock gate = new();

    public IReadOnlyList<string> All
    {
        get
        {
            lock (gate)
            {
                return [.. known.Keys];
            }
        }
    }

    /// <summary>Says whether the notice is new.</summary>
    public bool Add(string notice)
    {
        lock (gate)
        {
            return known.TryAdd(notice, notice);
        }
    }
}
