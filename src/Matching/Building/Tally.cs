namespace Precession.Matching.Building;

/// <summary>How many signals of one kind needed a template, round by round.</summary>
/// <param name="expectedShare">The share to assume until some have been tried.</param>
internal sealed class Tally(double expectedShare)
{
    /// <summary>The holes that a work item should find.</summary>
    public const double HolesPerItem = 4;

    /// <summary>The latest signals from which the share of holes is estimated, to plan a round.</summary>
    private const int SignalsToPlan = 256;

    /// <summary>The share by which a round should add to the holes so far. Its templates can overlap, so it is small.</summary>
    private const double Growth = 0.04;

    private const int LeastPerItem = 16, MostPerItem = 512, MostPerRound = 16384;

    private readonly List<(int Drawn, int Tried, int Holes)> rounds = [];

    /// <summary>The share of the latest signals that needed a template.</summary>
    public double RecentShare => ShareOfHoles(SignalsToPlan) ?? expectedShare;

    public int Holes => rounds.Sum(round => round.Holes);

    /// <summary>The holes that a round should find where some have been found before.</summary>
    public static double HolesAfter(int found) => Math.Max(2 * HolesPerItem, Growth * found);

    /// <summary>Begins a round, and returns how many signals each of its work items draws.</summary>
    /// <param name="holes">The holes that it should find.</param>
    /// <param name="finalShare">The share of holes at which drawing will end.</param>
    /// <param name="most">The most signals.</param>
    public int[] BeginRound(double holes, double finalShare, int most = MostPerRound)
    {
        double share = Math.Max(RecentShare, finalShare);
        int signals = Math.Min(most, (int)Math.Ceiling(Math.Clamp(holes / share, 2 * LeastPerItem, MostPerRound)));
        int perItem = (int)Math.Clamp(HolesPerItem / share, LeastPerItem, MostPerItem);
        rounds.Add((signals, 0, 0));
        return [.. Enumerable.Range(0, signals).Chunk(perItem).Select(item => item.Length)];
    }

    /// <summary>Adds to the record of the latest round. Signals with nothing in the band were not tried.</summary>
    public void Record(Placement found) =>
        rounds[^1] = (rounds[^1].Drawn, rounds[^1].Tried + found.Signals, rounds[^1].Holes + found.Holes.Count);

    /// <summary>
    /// Whether at most a share of the latest signals needed a template. It is judged on as many as would then hold some holes.
    /// </summary>
    public bool IsAtMost(double share, double holes) =>
        rounds.Sum(round => round.Drawn) >= holes / share && (ShareOfHoles(holes / share) ?? 0) <= share;

    /// <summary>The share in the latest rounds that together drew enough signals; nothing if they tried none.</summary>
    private double? ShareOfHoles(double enough)
    {
        double drawn = 0, tried = 0, holes = 0;
        for (int i = rounds.Count - 1; i >= 0 && drawn < enough; i--)
        {
            (drawn, tried, holes) = (drawn + rounds[i].Drawn, tried + rounds[i].Tried, holes + rounds[i].Holes);
        }

        return tried == 0 ? null : holes / tried;
    }
}
