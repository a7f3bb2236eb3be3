namespace Precession.Posteriors.Exploring;

/// <summary>
/// Looks for narrow peaks that a sampler would not meet. Strong precession splits a signal into side bands, and a binary of
/// another chirp mass can fit some of them. Such false peaks are broad, so they can draw a sampler away from a true one that
/// is 25 higher in ln L. Here each range of masses is climbed on its own.
/// </summary>
internal sealed class PeakHunt
{
    /// <summary>In a fainter signal the peaks differ too little in height for a narrow one to outweigh the others.</summary>
    private const double LeastSnr = 14;

    /// <summary>The ranges of masses, and the climbs over the sky for each peak.</summary>
    private const int Islands = 8, SkyClimbs = 16;

    /// <summary>The last slow coordinates, χ_eff and the mass, are narrow.</summary>
    private const int Narrow = 2;

    /// <summary>The share of its width by which an island overlaps its neighbours.</summary>
    private const double Overlap = 0.25;

    /// <summary>Masses are hunted where a scout came within this share of the best one's ln L.</summary>
    private const double ScoutsDrop = 0.3;

    /// <summary>A peak is kept if it is lower than the highest by less than a number, or than a share of that.</summary>
    private const double Drop = 15, DropShare = 0.05;

    /// <summary>The share of the cube by which a box on the sky is widened, so that it serves the binaries nearby too.</summary>
    private const double SkyMargin = 0.02;

    private static readonly Interval Whole = new(0, 1);

    /// <summary>So many of the peaks are climbed to their tops in all coordinates.</summary>
    private const int Summits = 2;

    private readonly PosteriorDensity density;

    /// <summary>Hunts, if the signal is loud and the prior lets it precess.</summary>
    public PeakHunt(PosteriorDensity density, Scouting scouting, ItemContext context)
    {
        this.density = density;
        var chart = density.Sources;
        if (!chart.Precesses || !chart.IsMassFree || scouting.Snr < LeastSnr)
        {
            return;
        }

        var masses = scouting.MassesWithin(ScoutsDrop);
        var islands = InParallel(Islands, context, (i, random) => ClimbMasses(masses, i, random));
        double highest = islands.Max(island => island.Height);
        islands = Array.FindAll(islands, island => island.Height > highest - Math.Max(Drop, DropShare * highest));
        var skies = InParallel(islands.Length, context, (i, random) => ClimbSky(islands[i].Best, random));
        var peaks = islands.Zip(skies).OrderByDescending(peak => peak.Second.Height)
            .Select(peak => (Interval[])[.. peak.First.Box, .. peak.Second.Box.Select(AroundSky)]).ToList();

        // The climbers knew neither the sky nor the phase, and so could not tell a view of the binary from its mirror images.
        Interval[] FromAnywhere(Interval[] box) => [.. box.Select((range, axis) => chart.View.Contains(axis) ? Whole : range)];
        Boxes = [.. peaks, .. peaks.Select(FromAnywhere)];
        Island ClimbTwice(int peak, Random random) => ClimbAll(ClimbAll(peaks[peak], random).Box, random);
        var summit = InParallel(Math.Min(Summits, peaks.Count), context, ClimbTwice).MaxBy(island => island.Height)!;
        Summit = double.IsFinite(summit.Height) ? (summit.Box, density.Describe(summit.Best).Source) : null;
    }

    /// <summary>Wide boxes around the highest peaks.</summary>
    public IReadOnlyList<Interval[]> Boxes { get; } = [];

    /// <summary>The best source that was found, and a tight box around it.</summary>
    public (Interval[] Box, Target Source)? Summit { get; }

    private static Island[] InParallel(int count, ItemContext context, Func<int, Random, Island> climb)
    {
        var (seed, islands) = (context.Random.Next(), new Island[count]);
        context.InParallel(count, i => islands[i] = climb(i, new RandomStream(seed + i, "island")));
        return islands;
    }

    private Interval AroundSky(Interval range, int axis) => axis < density.SkyDimensions ? range.WidenedInCube(SkyMargin) : Whole;

    private ClimbAxis Axis(Interval range, int axis) => new(range, IsAngle: range == Whole && density.Periodic.Contains(axis),
        IsNarrow: axis >= density.Sources.Dimensions - Narrow);

    private Island ClimbMasses(Interval masses, int part, Random random)
    {
        var own = new Interval(masses.At((double)part / Islands), masses.At((part + 1.0) / Islands));
        Interval[] box = [.. Enumerable.Repeat(Whole, density.Sources.Dimensions - 1), own.WidenedInCube(Overlap * own.Width)];
        return new([.. box.Select(Axis)], density.Promise, random);
    }

    /// <summary>The source may lie in a tiny part of the sky, where the detectors hear little.</summary>
    private Island ClimbSky(double[] slow, Random random)
    {
        ClimbAxis[] axes = [.. Enumerable.Range(slow.Length, density.FastDimensions).Select(axis => Axis(Whole, axis))];
        Island Climb(int _) => new(axes, fast => density.LogDensity([.. slow, .. fast]), random);
        return Enumerable.Range(0, SkyClimbs).Select(Climb).MaxBy(island => island.Height)!;
    }

    private Island ClimbAll(Interval[] box, Random random) =>
        new([.. box.Select(Axis)], point => density.LogDensity(point), random);
}
