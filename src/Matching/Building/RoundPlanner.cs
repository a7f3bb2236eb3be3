namespace Precession.Matching.Building;

/// <summary>Some trials that one item makes.</summary>
/// <param name="First">The number of the first.</param>
/// <param name="Trials">Lists them, with the item's random numbers.</param>
/// <param name="Record">Takes what came of them.</param>
internal sealed record TrialBatch(int First, Func<Random, IEnumerable<Trial>> Trials, Action<Placement> Record);

/// <summary>Decides where each round of building draws its signals, how many, and when the bank is done.</summary>
internal sealed class RoundPlanner(ISignalSource source, BankOptions options)
{
    /// <summary>The share by which a round should grow a part. Templates of one round can overlap, so it is small.</summary>
    private const double Growth = 0.04;

    /// <summary>The holes that an item should find. A round should find at least twice as many in each part.</summary>
    private const double HolesPerItem = 4;

    private const int LeastPerItem = 16, MostPerItem = 512, MostPerPart = 16384;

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
    private int drawn;

    /// <summary>How far building has come, in words.</summary>
    public string Progress =>
        source.Count is { } count ? $"{drawn} of {count} signals" : $"{parts.Count(IsCovered)} of {parts.Count} parts covered";

    private double AllowedShareOfProbes => StrictnessOfProbes * (1 - options.Coverage);

    /// <summary>The next round's work, once that of the last has been recorded; none if the bank is done.</summary>
    public List<TrialBatch> NextRound()
    {
        if (source.Count is { } count)
        {
            var whole = parts[0];
            return Round(
                whole.Signals, AllowedShare(whole), HolesWanted(whole), whole.Record, (number, _) => new(number, [], MatchAt(1)),
                most: count - drawn);
        }

        foreach (var part in parts.Where(part => part.Depth > 1 && part.Signals.IsAtMost(RareShare(part), HolesPerItem)))
        {
            part.SeekShallower(Math.Max(1, DepthStep * part.Depth), expectedShare: Math.Min(1, 2 * RareShare(part)));
        }

        parts = [.. parts.SelectMany(part => part.SplitIfFull())];
        return [.. parts.SelectMany(part => IsCovered(part) ? Probe(part) : Draw(part))];
    }

    private static double HolesWanted(Part part) => Math.Max(2 * HolesPerItem, Growth * part.Holes);

    /// <summary>The share of a part's signals that may need a template in the end.</summary>
    private double AllowedShare(Part part) =>
        (1 - options.Coverage) * Math.Clamp(1 / (part.Volume * parts.Count), Strictest, 1);

    private double RareShare(Part part) => Rare * AllowedShare(part);

    private bool IsCovered(Part part) =>
        part.Depth == 1 && part.Signals.IsAtMost(AllowedShare(part), Math.Max(EvidenceOfPart, EvidenceOfWhole / parts.Count));

    /// <summary>The match below which a hole has a depth.</summary>
    private double MatchAt(double depth) => options.MinimumMatch - (depth - 1) * (1 - options.MinimumMatch);

    private List<TrialBatch> Draw(Part part)
    {
        double goal = MatchAt(part.Depth);
        return Round(
            part.Signals, AllowedShare(part), HolesWanted(part), part.Record,
            (number, random) => new(number, part.Anywhere(random), goal));
    }

    private List<TrialBatch> Probe(Part part)
    {
        bool areRare = part.Probes.IsAtMost(AllowedShareOfProbes, EvidenceOfProbes);
        bool hasGrownEnough = part.Probes.Holes > MostOfProbes * part.Holes;
        return areRare || hasGrownEnough ? [] : Round(
            part.Probes, AllowedShareOfProbes, EvidenceOfProbes / 2, part.Probes.Record,
            (number, random) => new(number, part.NearEdges(random), MatchAt(DepthOfProbes)));
    }

    /// <summary>Begins a round with enough trials to find some holes, and shares them out among items.</summary>
    /// <param name="tally">The record of such trials.</param>
    /// <param name="allowedShare">The share of holes at which they will end.</param>
    /// <param name="holes">The holes to find.</param>
    /// <param name="record">Takes what came of an item.</param>
    /// <param name="trial">Makes the trial of a number.</param>
    /// <param name="most">The most trials.</param>
    private List<TrialBatch> Round(
        Tally tally, double allowedShare, double holes, Action<Placement> record, Func<int, Random, Trial> trial,
        int most = MostPerPart)
    {
        double share = Math.Max(tally.RecentShare, allowedShare);
        int size = Math.Min(most, (int)Math.Ceiling(Math.Clamp(holes / share, 2 * LeastPerItem, MostPerPart)));
        int perItem = (int)Math.Clamp(HolesPerItem / share, LeastPerItem, MostPerItem);
        tally.BeginRound(size);
        drawn += size;
        return [.. Enumerable.Range(drawn - size, size).Chunk(perItem).Select(numbers =>
            new TrialBatch(numbers[0], random => numbers.Select(number => trial(number, random)), record))];
    }
}
