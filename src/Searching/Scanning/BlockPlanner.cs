namespace Precession.Searching.Scanning;

/// <summary>Chooses the blocks in which a template is filtered.</summary>
internal static class BlockPlanner
{
    /// <summary>Making a template costs about as much as filtering this many blocks with it.</summary>
    private const double TemplateCost = 3;

    /// <summary>A block is at most this many times as long as the shortest that would do.</summary>
    private const int LongestByShortest = 16;

    /// <summary>The number of blocks is rounded up to this many bits, so that templates of like length share blocks.</summary>
    private const int DigitsOfCount = 4;

    /// <summary>At least this share of a block is new.</summary>
    private const double LeastStride = 1.0 / 16;

    /// <summary>The blocks that cost least. Long ones waste less on their overlap, but make a template dearer.</summary>
    /// <param name="times">The GPS times at which templates may arrive.</param>
    /// <param name="arrival">The seconds from the template's start to its arrival.</param>
    /// <param name="rate">The sample rate in Hz.</param>
    /// <param name="detectors">How many detectors share the template.</param>
    public static BlockLayout Cheapest(Interval times, double arrival, int rate, int detectors)
    {
        double needed = (arrival + 2 * WhitenedStrain.Margin) * rate;
        int shortest = Fft.SizeFor(Math.Max(needed / (1 - LeastStride), Welch.LongestWindow * rate));
        var (best, leastCost) = (default(BlockLayout), double.PositiveInfinity);
        for (int size = shortest; size > 0 && size / shortest <= LongestByShortest; size *= 2)
        {
            int count = RoundedUp(new BlockLayout(times, size, (int)Math.Ceiling(needed)).CountAt(rate));
            double cost = (double)size * BitOperations.Log2((uint)size) * (TemplateCost + detectors * count);
            if (cost < leastCost)
            {
                int stride = (int)Math.Ceiling(BlockLayout.SamplesIn(times, rate) / count);
                (best, leastCost) = (new(times, size, Overlap: size - stride), cost);
            }
        }

        return best;
    }

    private static int RoundedUp(int count)
    {
        int step = 1 << Math.Max(0, BitOperations.Log2((uint)count) + 1 - DigitsOfCount);
        return (count + step - 1) / step * step;
    }
}
