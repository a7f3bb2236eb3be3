namespace Precession.Matching.Indexing;

/// <summary>Numbered points, sorted along x. Banks are long in that direction, the chirp time, and thin in the others.</summary>
internal sealed class NeighbourList
{
    private static readonly Comparer<(Vec3 Place, int Number)> AlongX =
        Comparer<(Vec3 Place, int Number)>.Create((a, b) => (a.Place.X, a.Number).CompareTo((b.Place.X, b.Number)));

    private readonly List<(Vec3 Place, int Number)> points = [];

    /// <summary>Adds points, numbered on from those before. No listing may be under way.</summary>
    public void Add(IEnumerable<Vec3> places)
    {
        foreach (var place in places)
        {
            points.Add((place, points.Count));
        }

        points.Sort(AlongX);
    }

    /// <summary>Lists the points lazily, the nearest first, looking no further along x than it must.</summary>
    public IEnumerable<int> Nearest(Vec3 place)
    {
        PriorityQueue<int, double> seen = new();
        int above = ~points.BinarySearch((place, -1), AlongX), below = above - 1;
        double Gap(int at) => at >= 0 && at < points.Count ? Math.Abs(points[at].Place.X - place.X) : double.PositiveInfinity;
        for (int listed = 0; listed < points.Count; listed++)
        {
            while (!seen.TryPeek(out _, out double least) || least > Math.Min(Gap(below), Gap(above)))
            {
                var next = points[Gap(below) < Gap(above) ? below-- : above++];
                seen.Enqueue(next.Number, (next.Place - place).Length);
            }

            yield return seen.Dequeue();
        }
    }
}
