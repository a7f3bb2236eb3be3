namespace Precession.Runner.Running;

/// <summary>An item with the name of its case, and the <see cref="Running.Basis"/> that it is built on.</summary>
internal sealed record CaseItem(string Case, WorkItem Work, long Basis)
{
    /// <summary>How the names of the item's files begin.</summary>
    public string FileStem => SafeName.Of(Case.Length == 0 ? Work.Id : $"{Case}-{Work.Id}");
}

/// <summary>
/// Items that may run at the same time: one stage, or the items of all cases. They are counted and checked on construction,
/// and only a hash of each is held meanwhile.
/// </summary>
internal sealed class Batch
{
    public const int MaxItems = 10_000_000;

    private const long HashPrime = 0x100000001B3;

    private readonly HashSet<string> ambiguousStems = new(StringComparer.OrdinalIgnoreCase);
    private readonly IReadOnlyDictionary<string, long> bases;

    /// <param name="stage">The name of the stage; nothing for the items of the results.</param>
    /// <param name="items">The items, each on the basis of its case.</param>
    /// <param name="bases">The basis of each case that has stages.</param>
    public Batch(string? stage, IEnumerable<CaseItem> items, IReadOnlyDictionary<string, long> bases)
    {
        (Stage, Items, this.bases) = (stage, items, bases);
        List<long> stems = [.. Items.Take(MaxItems + 1).Select(HashStem)];
        RequireWithinLimit(stems.Count);
        Count = stems.Count;
        stems.Sort();
        HashSet<long> shared = [.. stems.Where((stem, i) => i > 0 && stem == stems[i - 1])];
        if (shared.Count > 0)
        {
            InspectSharedStems(shared);
        }
    }

    /// <summary>The name of the stage; nothing for the items of the results.</summary>
    public string? Stage { get; }

    public IEnumerable<CaseItem> Items { get; }

    public int Count { get; }

    public Division Division { get; init; } = Division.Interleaved;

    /// <summary>Whether its slots may have held other items, since the number of stages depends on their results.</summary>
    public bool MayHaveMoved => bases.Count > 0;

    /// <summary>A name that no other stage has, nor this one if it is built on other results.</summary>
    public string Key => string.Join('-', bases.Values.Select(basis => $"{basis:x16}"));

    public bool IsBuiltOnPresentResults(ItemResult result) =>
        result.Basis == bases.GetValueOrDefault(result.Case) && result.Stage is null == Stage is null;

    public static void RequireWithinLimit(long count)
    {
        if (count > MaxItems)
        {
            throw new InputException(
                $"The experiment has more than {Wording.Count(MaxItems, "item")}, the most that one run takes. " +
                "Lower the count, or split the cases over several experiments.");
        }
    }

    /// <summary>A start for the names of an item's files that no other item has, even on a disk that ignores case.</summary>
    public string FileStemOf(CaseItem item, int position) =>
        Stage is not null || ambiguousStems.Contains(item.FileStem) ? $"{item.FileStem}~{position}" : item.FileStem;

    // With the 32 bits of GetHashCode, most large runs would have a chance meeting and be listed once more.
    private static long HashStem(CaseItem item) =>
        item.FileStem.Aggregate(0L, (hash, letter) => (hash ^ char.ToUpperInvariant(letter)) * HashPrime + 1);

    // Equal ids have equal stems, so only the few items whose hashes met need a closer look.
    private void InspectSharedStems(HashSet<long> shared)
    {
        HashSet<(string, string)> ids = [];
        HashSet<string> stems = new(StringComparer.OrdinalIgnoreCase);
        foreach (var item in Items.Where(item => shared.Contains(HashStem(item))))
        {
            if (!ids.Add((item.Case, item.Work.Id)))
            {
                throw new InputException($"Two items have the {Wording.Item(item.Case, item.Work.Id)}. Give each its own id.");
            }

            if (!stems.Add(item.FileStem))
            {
                ambiguousStems.Add(item.FileStem);
            }
        }
    }
}
