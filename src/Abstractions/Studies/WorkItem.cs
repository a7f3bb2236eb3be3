namespace Precession;

/// <summary>One piece of work that depends on no other.</summary>
/// <param name="Id">Its identity, unique within its case or stage.</param>
/// <param name="Inputs">Its parameters, which lead each of its rows in the results and are recorded if it fails.</param>
/// <param name="Compute">
/// Does the work, on any thread, and gives any number of rows. An exception or a value that is not finite fails the item.
/// </param>
public sealed record WorkItem(string Id, Row Inputs, Func<ItemContext, IEnumerable<Row>> Compute);

/// <summary>What an item may use while it runs.</summary>
/// <param name="Random">A stream that depends only on the seed and the item's id.</param>
/// <param name="Attach">Stores a file beside the results. The host puts the item's case and id before its name.</param>
public sealed record ItemContext(RandomStream Random, Action<OutputFile> Attach)
{
    /// <summary>
    /// Tells the user something that is not an error. The notice is stored with the item's results and kept in the report; a
    /// repeated one is shown once.
    /// </summary>
    public Action<string> Notify { get; init; } = _ => { };

    /// <summary>
    /// Does a number of independent parts of a long item, each given its index, and returns when all are done. Threads of the run
    /// that have no item help, so a result must not depend on the order of the parts.
    /// </summary>
    public Action<int, Action<int>> InParallel { get; init; } = OneByOne;

    internal static void OneByOne(int count, Action<int> part)
    {
        for (int index = 0; index < count; index++)
        {
            part(index);
        }
    }
}
