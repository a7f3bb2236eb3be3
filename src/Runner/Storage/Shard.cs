namespace Precession.Runner.Storage;

/// <summary>Part <paramref name="Index"/> of the <paramref name="Count"/> into which a run is split.</summary>
internal sealed record Shard(int Index, int Count)
{
    public static Shard Parse(string text)
    {
        if (text.Split('/') is not [var left, var right] || !TryParse(left, out int index) || !TryParse(right, out int count))
        {
            throw new InputException($"--shard: '{text}' is not of the form I/N. The first of four shards is 0/4.");
        }

        return index < count
            ? new(index, count)
            : throw new InputException($"--shard: there is no shard {text}. I counts from 0 and is less than N, as in 0/4.");
    }

    /// <summary>How many of an experiment's items belong to this shard.</summary>
    public int ShareOf(int items) => items / Count + (Index < items % Count ? 1 : 0);

    public Share ShareOf(int items, Division division) => division switch
    {
        Division.Interleaved => new(Index, Count, ShareOf(items)),
        Division.Consecutive => new(Index * (items / Count) + Math.Min(Index, items % Count), 1, ShareOf(items)),
        Division.AllToEach => Share.All(items),
        _ => Share.All(0),
    };

    public override string ToString() => $"{Index}/{Count}";

    private static bool TryParse(string text, out int number) =>
        int.TryParse(text.Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out number);
}
