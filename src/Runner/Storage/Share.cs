namespace Precession.Runner.Storage;

/// <summary>How the shards of a run divide a batch.</summary>
internal enum Division
{
    /// <summary>Each takes every Nth item, which shares out costly cases.</summary>
    Interleaved,

    /// <summary>Each takes a run of items, because neighbours often use the same data.</summary>
    Consecutive,

    /// <summary>Each needs all the results before it can go on.</summary>
    AllToEach,

    /// <summary>None can do it, because it is built on results that only the merge brings together.</summary>
    LeftToMerge,
}

/// <summary>Evenly spaced items of a batch.</summary>
/// <param name="First">The position of the first in the batch.</param>
/// <param name="Step">The distance from one to the next.</param>
/// <param name="Count">How many there are.</param>
internal readonly record struct Share(int First, int Step, int Count)
{
    public static Share All(int items) => new(0, 1, items);

    public int PositionOf(int index) => First + index * Step;

    /// <summary>The place within this share of a position in the batch, or nothing if the share lacks it.</summary>
    public int? IndexOf(int position)
    {
        var (index, rest) = Math.DivRem(position - First, Step);
        return position >= First && rest == 0 && index < Count ? index : null;
    }
}
