namespace Precession.Matching.Building;

/// <summary>How many signals of one kind needed a template, round by round.</summary>
/// <param name="expectedShare">The share to assume until some have been tried.</param>
internal sealed class Tally(double expectedShare)
{
    /// <summary>The latest signals from which the share of holes is estimated, to plan a round.</summary>
    private const int SignalsToPlan = 256;

    private readonly List<(int Drawn, int Tried, int Holes)> rounds = [];

    /// <summary>The share of the latest signals that needed a template.</summary>
    public double RecentShare => ShareOfHoles(SignalsToPlan) ?? expectedShare;

    public int Holes => rounds.Sum(round => round.Holes);

    /// <summary>Notes how many signals a round draws. Those with nothing in the band will not be tried.</summary>
    public void BeginRound(int drawn) => rounds.Add((drawn, 0, 0));

    /// <summary>Adds to the record of the latest round.</summary>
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
