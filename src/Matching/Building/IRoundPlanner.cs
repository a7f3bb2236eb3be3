namespace Precession.Matching.Building;

/// <summary>The trials that one work item makes.</summary>
/// <param name="Count">How many they are.</param>
/// <param name="Trials">Lists them, with the item's random numbers.</param>
/// <param name="Record">Takes what came of them.</param>
internal sealed record TrialBatch(int Count, Func<Random, IEnumerable<Trial>> Trials, Action<Placement> Record);

/// <summary>Decides which signals each round of building tries, and when the bank is done.</summary>
internal interface IRoundPlanner
{
    /// <summary>How far building has come, in words.</summary>
    string Progress { get; }

    /// <summary>Of two templates that one round places and that match this well, only the first is kept.</summary>
    double MatchOfTwins { get; }

    /// <summary>The next round's work, once that of the last has been recorded; none if the bank is done.</summary>
    List<TrialBatch> NextRound();
}

/// <summary>Tries each row of a file once.</summary>
internal sealed class RowPlanner(List<Target> rows, Func<Target, Proposal> propose, BankOptions options) : IRoundPlanner
{
    private readonly Tally tally = new(expectedShare: 1);
    private int planned;

    public string Progress => $"{planned} of {rows.Count} signals";

    // A row that lost its template by mistake would not be tried again.
    public double MatchOfTwins => double.PositiveInfinity;

    public List<TrialBatch> NextRound() =>
        [.. tally.BeginRound(Tally.HolesAfter(tally.Holes), 1 - options.Coverage, most: rows.Count - planned).Select(Next)];

    private TrialBatch Next(int count)
    {
        var some = rows.GetRange(planned, count);
        planned += count;
        return new(count, _ => some.Select(row => new Trial(propose(row), [], options.MinimumMatch)), tally.Record);
    }
}
