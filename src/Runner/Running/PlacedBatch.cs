namespace Precession.Runner.Running;

/// <summary>An item with its position in its batch and its slot in a journal.</summary>
internal readonly record struct PlacedItem(CaseItem Item, int Position, int Slot);

/// <summary>A share of a batch, as it lies in consecutive slots of a store.</summary>
internal sealed record PlacedBatch(Batch Batch, Share Share, ItemStore Store, int FirstSlot)
{
    /// <summary>The items of the share, listed anew on every pass.</summary>
    public IEnumerable<PlacedItem> Items
    {
        get
        {
            int listed = 0;
            foreach (var (position, item) in Batch.Items.Index())
            {
                listed++;
                if (Share.IndexOf(position) is { } index)
                {
                    yield return new(item, position, FirstSlot + index);
                }
            }

            if (listed != Batch.Count)
            {
                throw ListChanged();
            }
        }
    }

    /// <summary>The results in order, once every item has one.</summary>
    public IEnumerable<ItemResult> Results => Store.Journal.ReadRange(FirstSlot, Share.Count);

    /// <summary>Whether every item has a result, be it a failure.</summary>
    public bool IsComplete => Items.All(item => Find(item) is not null);

    /// <summary>The stored result of an item, unless it was built on other results than the present ones.</summary>
    public ItemResult? Find(PlacedItem placed)
    {
        if (Store.Finished(placed.Slot) is not { } stored)
        {
            return null;
        }

        if (stored.Case != placed.Item.Case || stored.Id != placed.Item.Work.Id)
        {
            return Batch.MayHaveMoved ? null : throw ListChanged();
        }

        // Release 0.1 stored no basis. Only a failure that is now tried again can have changed it.
        bool isOldAndSound = stored.Basis == Basis.None && Store.Journal.FirstSlotThatEverFailed >= FirstSlot;
        return stored.Basis == placed.Item.Basis || isOldAndSound ? stored : null;
    }

    /// <summary>How many items have a result that counts.</summary>
    public int CountStored(bool withFailures)
    {
        var journal = Store.Journal;
        bool Counts(int slot) => journal.HasSucceeded(slot) || (withFailures && journal.HasFailed(slot));
        int stored = Enumerable.Range(FirstSlot, Share.Count).Count(Counts);
        return stored > 0 && Batch.MayHaveMoved ? Items.Count(item => Counts(item.Slot) && Find(item) is not null) : stored;
    }

    /// <summary>
    /// Takes from another share of the batch whatever has not succeeded here, and returns how many items that share had. The
    /// items are not listed, which would take a pass over the whole batch for every shard.
    /// </summary>
    public int Import(PlacedBatch source)
    {
        int found = 0;
        for (int index = 0; index < source.Share.Count; index++)
        {
            if (source.Store.Finished(source.FirstSlot + index) is not { } theirs || !Batch.IsBuiltOnPresentResults(theirs))
            {
                continue;
            }

            found++;
            int slot = FirstSlot + Share.IndexOf(source.Share.PositionOf(index))!.Value;
            if (Store.Finished(slot) is not { } ours || !IsAsGood(ours, theirs))
            {
                Store.Copy(theirs, source.Store, slot);
            }
        }

        return found;
    }

    private static bool IsAsGood(ItemResult ours, ItemResult theirs) =>
        (ours.Case, ours.Id, ours.Basis) == (theirs.Case, theirs.Id, theirs.Basis)
        && (ours.Failure is null || theirs.Failure is not null);

    private InputException ListChanged() => new(
        $"{Store.Root}: the study no longer lists the items it listed before. Either an input file changed during the run, " +
        "or the study does not take its random numbers from the seed. Start again in another folder.");
}
