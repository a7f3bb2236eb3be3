using System.Numerics;
using Precession.Numerics;

namespace Precession.Analysis;

/// <summary>How data are cut into blocks.</summary>
/// <param name="Times">The GPS times at which templates may arrive.</param>
/// <param name="Size">The samples in a block.</param>
/// <param name="Overlap">How many it shares with the one before: enough for a template and a margin on either side.</param>
internal readonly record struct BlockLayout(Interval Times, int Size, int Overlap)
{
    /// <summary>Making a template costs about as much as filtering this many blocks with it.</summary>
    private const double TemplateCost = 3;

    /// <summary>A block is at most this many times as long as the shortest that would do.</summary>
    private const int LongestByShortest = 16;

    /// <summary>An overlap is a multiple of this share of a block, so that templates of like length share their blocks.</summary>
    private const int OverlapSteps = 64;

    public int Stride => Size - Overlap;

    /// <summary>The blocks that cost least. Long ones waste less on their overlap, but make a template dearer.</summary>
    /// <param name="times">The GPS times at which templates may arrive.</param>
    /// <param name="arrival">The seconds from the template's start to its arrival.</param>
    /// <param name="rate">The sample rate in Hz.</param>
    /// <param name="detectors">How many detectors share the template.</param>
    public static BlockLayout Cheapest(Interval times, double arrival, int rate, int detectors)
    {
        double needed = (arrival + 2 * WhitenedStrain.Margin) * rate;
        int shortest = Fft.SizeFor(Math.Max(needed * OverlapSteps / (OverlapSteps - 1), Welch.LongestWindow * rate));
        var (best, leastCost) = (default(BlockLayout), double.PositiveInfinity);
        for (int size = shortest; size > 0 && size / shortest <= LongestByShortest; size *= 2)
        {
            int step = size / OverlapSteps;
            var layout = new BlockLayout(times, size, Overlap: step * (int)Math.Ceiling(needed / step));
            double cost = (double)size * BitOperations.Log2((uint)size) * (TemplateCost + detectors * layout.CountAt(rate));
            (best, leastCost) = cost < leastCost ? (layout, cost) : (best, leastCost);
        }

        return best.Widest(rate);
    }

    /// <summary>The number of blocks at a rate in Hz. The first may start up to a sample early.</summary>
    public int CountAt(int rate) => (int)Math.Ceiling((Times.Width * rate + 1) / Stride);

    /// <summary>With as much overlap as the same number of blocks allows, so that still more templates share them.</summary>
    private BlockLayout Widest(int rate)
    {
        var wider = this with { Overlap = Overlap + Size / OverlapSteps };
        return wider.Stride > 0 && wider.CountAt(rate) == CountAt(rate) ? wider.Widest(rate) : this;
    }
}
