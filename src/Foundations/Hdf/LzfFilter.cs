using PureHDF.Filters;

namespace Precession.Foundations.Hdf;

/// <summary>Unpacks the chunks that h5py compresses with Marc Lehmann's LZF.</summary>
/// <remarks>
/// h5py leaves a chunk that would not shrink as it is, and marks it so. PureHDF 2.2 applies that mark to the filter before:
/// it still calls this one, and skips the shuffle. So this filter recognises such a chunk by its length, and unshuffles it.
/// </remarks>
internal sealed class LzfFilter : IH5Filter
{
    public const ushort Id = 32000;

    /// <summary>Stands in the first parameter, in place of the filter's version, if a shuffle comes before it.</summary>
    public const byte AfterShuffle = 0xFF;

    // A control byte below this announces that many bytes plus one. Any other is a length (3 bits) and a distance (5 bits).
    private const int LongestLiteralRun = 32, ExtendedLength = 7, ShortestCopy = 2;

    public ushort FilterId => Id;

    public string Name => "lzf";

    public Memory<byte> Filter(FilterInfo info)
    {
        if (!info.Flags.HasFlag(H5FilterFlags.Decompress))
        {
            throw new NotSupportedException("LZF is only read here.");
        }

        if (info.Buffer.Length != info.ChunkSize)
        {
            return Unpack(info.Buffer.Span, info.ChunkSize);
        }

        // The shuffle's parameter, the bytes in a value, stands in the byte above the mark.
        return info.Parameters is [uint first, ..] && (byte)first == AfterShuffle
            ? new ShuffleFilter().Filter(info with { Parameters = [first >> 8] })
            : info.Buffer.ToArray();
    }

    public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) => [];

    private static byte[] Unpack(ReadOnlySpan<byte> packed, int size)
    {
        byte[] plain = new byte[size];
        int read = 0, written = 0;
        while (read < packed.Length)
        {
            int control = packed[read++];
            if (control < LongestLiteralRun)
            {
                packed.Slice(read, control + 1).CopyTo(plain.AsSpan(written));
                (read, written) = (read + control + 1, written + control + 1);
                continue;
            }

            int length = ShortestCopy + (control >> 5) + (control >> 5 == ExtendedLength ? packed[read++] : 0);
            int distance = 1 + ((control % LongestLiteralRun) << 8) + packed[read++];

            // The copy may overlap its source, which repeats a pattern, so it goes byte by byte.
            for (int end = written + length; written < end; written++)
            {
                plain[written] = plain[written - distance];
            }
        }

        return written == size ? plain : throw new InvalidDataException("an lzf chunk is shorter than it should be");
    }
}
