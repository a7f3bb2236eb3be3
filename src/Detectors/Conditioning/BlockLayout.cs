namespace Precession.Detectors.Conditioning;

/// <summary>How data are cut into blocks.</summary>
/// <param name="Times">The GPS times at which templates may arrive.</param>
/// <param name="Size">The samples in a block.</param>
/// <param name="Overlap">How many it shares with the one before: enough for a template and a margin on either side.</param>
internal readonly record struct BlockLayout(Interval Times, int Size, int Overlap)
{
    public int Stride => Size - Overlap;

    /// <summary>The number of blocks at a rate in Hz.</summary>
    public int CountAt(int rate) => (int)Math.Ceiling(SamplesIn(Times, rate) / Stride);

    /// <summary>The first block may start up to a sample early.</summary>
    public static double SamplesIn(Interval times, int rate) => times.Width * rate + 1;
}
