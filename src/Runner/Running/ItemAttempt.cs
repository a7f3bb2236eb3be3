namespace Precession.Runner.Running;

/// <summary>
/// The outcome of computing one item. Attached files wait in memory, so that a failed item leaves none and a full disk is
/// never taken for the item's fault.
/// </summary>
internal sealed record ItemAttempt(IReadOnlyList<Row> Rows, IReadOnlyDictionary<string, byte[]> Files, string? Failure)
{
    // A study may hand the notifier of its context to its items. What they tell through it must be stored with them too.
    private static readonly AsyncLocal<Action<string>?> CurrentNotify = new();

    /// <summary>Where the notices go of the item that the calling code belongs to, if it belongs to one.</summary>
    public static Action<string>? NotifyOfCaller => CurrentNotify.Value;

    public static ItemAttempt Make(WorkItem work, long seed, Action<string> notify, Action<int, Action<int>> inParallel)
    {
        CurrentNotify.Value = notify;
        Dictionary<string, byte[]> files = [];
        try
        {
            // Without the case in the key, cases share their random numbers and so differ by their settings alone.
            var context = new ItemContext(new RandomStream(seed, $"item:{work.Id}"), Attach)
            {
                Notify = notify,
                InParallel = inParallel,
            };
            List<Row> rows = [.. work.Compute(context)];
            return FindNonFinite(rows) is { } reason ? Failed(reason) : new(rows, files, null);
        }
        catch (Exception error)
        {
            // Plugins throw these two on purpose, with a message for the user. The type of any other helps to find the bug.
            bool isDeliberate = error is InputException or InvalidOperationException;
            return Failed(isDeliberate ? error.Message : $"{error.Message} ({error.GetType().Name})");
        }
        finally
        {
            CurrentNotify.Value = null;
        }

        void Attach(OutputFile file) => files.Add(SafeName.WithExtension(file.Name), ContentOf(file));
    }

    private static ItemAttempt Failed(string reason) => new([], new Dictionary<string, byte[]>(), reason);

    public static byte[] ContentOf(OutputFile file)
    {
        using var content = new MemoryStream();
        file.Write(content);
        return content.ToArray();
    }

    private static string? FindNonFinite(List<Row> rows) => rows.SelectMany(row => row.Cells)
        .Where(pair => !double.IsFinite(pair.Value.Number ?? 0))
        .Select(pair => $"The result '{pair.Key}' is {pair.Value}, not a finite number.")
        .FirstOrDefault();
}
