namespace Precession.Posteriors.Exploring;

/// <summary>
/// Looks for narrow peaks that a sampler would not meet. Strong precession splits a signal into side bands, and a binary of another
/// chirp mass can fit some of them. Such false peaks are broad, so they drew the sampler away from a true one that was 25 higher in
/// ln L. Here each range of masses is climbed on its own.
/// </summary>
internal static class PeakHunt
{
    /// <summary>In a fainter signal the peaks differ too little in height for a narrow one to outweigh the others.</summary>
    private const double LeastSnr = 14;

    private const int Islands = 8;

    /// <summary>The share of its width by which an island overlaps its neighbours.</summary>
    private const double Overlap = 0.25;

    /// <summary>Masses are hunted where a scout came within this share of the best one's ln L.</summary>
    private const double ScoutsDrop = 0.3;

    /// <summary>A peak is kept if it is lower than the highest by less than a number, or than a share of that.</summary>
    private const double Drop = 15, DropShare = 0.05;

    /// <summary>Boxes of the slow coordinates around the highest peaks; none if there is no need to hunt.</summary>
    public static IEnumerable<Interval[]> Boxes(PosteriorDensity density, Scouting scouting, ItemContext context)
    {
        var chart = density.Sources;
        if (!chart.Precesses || !chart.IsMassFree || scouting.Snr < LeastSnr)
        {
            return [];
        }

        var (masses, seed, islands) = (scouting.MassesWithin(ScoutsDrop), context.Random.Next(), new Island[Islands]);
        context.InParallel(Islands, i =>
        {
            var own = new Interval(masses.At((double)i / Islands), masses.At((i + 1.0) / Islands));
            islands[i] = new(chart, own.WidenedInCube(Overlap * own.Width), density.Promise, new RandomStream(seed + i, "island"));
        });

        // The climbers know neither the sky nor the phase, and so cannot tell a view of the binary from its mirror images.
        double highest = islands.Max(island => island.Height);
        Interval[] FromAnywhere(Interval[] box) => [.. box.Select((range, axis) => chart.View.Contains(axis) ? new(0, 1) : range)];
        return islands.Where(island => island.Height > highest - Math.Max(Drop, DropShare * highest))
            .SelectMany(island => (Interval[][])[island.Box, FromAnywhere(island.Box)]);
    }
}
