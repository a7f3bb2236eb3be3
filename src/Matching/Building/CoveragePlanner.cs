namespace Precession.Matching.Building;

/// <summary>
/// Draws signals in each <see cref="Part"/> until it is covered: first for deep holes, then for ever shallower ones, and last
/// near the edges.
/// </summary>
internal sealed class CoveragePlanner(ISignalSource source, BankOptions options) : IRoundPlanner
{
    /// <summary>
    /// A part's coverage is judged on as many signals as would leave this many holes at its goal. Where the parts are few, they
    /// share the larger number, which fixes what the whole lacks to about an eighth.
    /// </summary>
    private const double EvidenceOfPart = 12, EvidenceOfWhole = 60;

    /// <summary>A part that holds more signals than the average may lack less in proportion, down to this share.</summary>
    private const double Strictest = 1.0 / 3;

    /// <summary>Holes are rare in a part once they are at most this many times as frequent as its goal allows.</summary>
    private const double Rare = 3;

    /// <summary>
    /// The deepest holes are filled first, which puts templates nearer their middles and saves one in twenty. The depth sought
    /// starts at this multiple of the allowed mismatch, and falls by this factor whenever holes have become rare.
    /// </summary>
    private const double FirstDepth = 2, DepthStep = 0.88;

    /// <summary>
    /// Last, a part is probed for holes of this depth. Most lie on edges, which random signals hardly ever reach. A template
    /// there is half wasted, so shallower ones are left.
    /// </summary>
    private const double DepthOfProbes = 1.45;

    /// <summary>Probing ends when this share of what the coverage allows finds such a hole, judged on so many holes.</summary>
    private const double StrictnessOfProbes = 0.05, EvidenceOfProbes = 4;

    /// <summary>It also ends once it has grown a part by this share. With precession, deep holes thin out only slowly.</summary>
    private const double MostOfProbes = 0.12;

    private List<Part> parts = [new(source.Dimensions, FirstDepth)];

    public string Progress => $"{parts.Count(IsCovered)} of {parts.Count} parts covered";

    // A hole that loses its template by mistake is found again.
    public double MatchOfTwins => options.MinimumMatch;

    public List<TrialBatch> NextRound()
    {
        foreach (var part in parts.Where(part => part.Depth > 1 && part.Signals.IsAtMost(RareShare(part), Tally.HolesPerItem)))
        {
            part.SeekShallower(Math.Max(1, DepthStep * part.Depth), expectedShare: Math.Min(1, 2 * RareShare(part)));
        }

        parts = [.. parts.SelectMany(part => part.SplitIfFull())];
        return [.. parts.SelectMany(part => IsCovered(part) ? Probe(part) : Draw(part))];
    }

    /// <summary>The share of a part's signals that may need a template in the end.</summary>
    private double AllowedShare(Part part) =>
        (1 - options.Coverage) * Math.Clamp(1 / (part.Volume * parts.Count), Strictest, 1);

    private double RareShare(Part part) => Rare * AllowedShare(part);

    private bool IsCovered(Part part) =>
        part.Depth == 1 && part.Signals.IsAtMost(AllowedShare(part), Math.Max(EvidenceOfPart, EvidenceOfWhole / parts.Count));

    private IEnumerable<TrialBatch> Draw(Part part) =>
        from count in part.Signals.BeginRound(Tally.HolesAfter(part.Holes), AllowedShare(part))
        select Batch(count, part.Anywhere, part.Depth, part.Record);

    private IEnumerable<TrialBatch> Probe(Part part)
    {
        double allowedShare = StrictnessOfProbes * (1 - options.Coverage);
        bool areRare = part.Probes.IsAtMost(allowedShare, EvidenceOfProbes);
        bool hasGrownEnough = part.Probes.Holes > MostOfProbes * part.Holes;
        return areRare || hasGrownEnough ? [] : part.Probes.BeginRound(EvidenceOfProbes / 2, allowedShare)
            .Select(count => Batch(count, part.NearEdges, DepthOfProbes, part.Probes.Record));
    }

    /// <summary>Signals at random points, which count as holes only from a depth on.</summary>
    private TrialBatch Batch(int count, Func<Random, double[]> drawPoint, double depth, Action<Placement> record)
    {
        double goal = options.MinimumMatch - (depth - 1) * (1 - options.MinimumMatch);
        Trial TrialAt(double[] point, Random random) => new(source.At(point, random), point, goal);
        return new(count, random => Enumerable.Range(0, count).Select(_ => TrialAt(drawPoint(random), random)), record);
    }
}
