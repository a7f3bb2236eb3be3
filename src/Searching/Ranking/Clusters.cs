namespace Precession.Searching.Ranking;

/// <summary>
/// Keeps the highest-scoring candidate in each window of time. What remains does not depend on how the candidates were split
/// among work items, and is at most one for each window.
/// </summary>
internal sealed class Clusters(double window, Func<Candidate, double> score)
{
    private readonly Dictionary<long, Candidate> best = [];

    /// <summary>The best of each window on a fixed grid.</summary>
    public IEnumerable<Candidate> Kept => best.OrderBy(entry => entry.Key).Select(entry => entry.Value);

    /// <summary>Those of <see cref="Kept"/> that no neighbour within a window outranks, in order of time.</summary>
    public IEnumerable<Candidate> Peaks => Kept.Where(candidate => !IsOutranked(candidate, -1) && !IsOutranked(candidate, 1));

    public void Add(Candidate candidate)
    {
        long bin = BinOf(candidate);
        if (!best.TryGetValue(bin, out var holder) || score(candidate) > score(holder))
        {
            best[bin] = candidate;
        }
    }

    /// <summary>Those of <see cref="Kept"/> that lie within some seconds, at most a window, of a candidate.</summary>
    public IEnumerable<Candidate> Near(Candidate candidate, double seconds) =>
        Enumerable.Range(-1, 3).Select(side => Neighbour(candidate, side, seconds)).OfType<Candidate>();

    /// <summary>Puts a candidate in the place of all within a window of it, whatever their rank.</summary>
    public void Impose(Candidate candidate)
    {
        Near(candidate, window).ToList().ForEach(other => best.Remove(BinOf(other)));
        best[BinOf(candidate)] = candidate;
    }

    private long BinOf(Candidate candidate) => (long)Math.Floor(candidate.Time / window);

    private Candidate? Neighbour(Candidate candidate, int side, double seconds) =>
        best.GetValueOrDefault(BinOf(candidate) + side) is { } other && Math.Abs(other.Time - candidate.Time) < seconds
            ? other : null;

    // Of two equals, the later wins.
    private bool IsOutranked(Candidate candidate, int side) =>
        Neighbour(candidate, side, window) is { } other && (score(other), side).CompareTo((score(candidate), 0)) > 0;
}
