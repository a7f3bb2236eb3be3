using System.Buffers.Binary;
using Microsoft.Win32.SafeHandles;

namespace Precession.Foundations.Hdf;

/// <summary>Reads little-endian fields, one after another, from a place in a file.</summary>
internal sealed class HdfCursor(SafeFileHandle file, long position)
{
    private readonly byte[] window = new byte[512];
    private long windowStart;
    private int windowLength;

    public long Position { get; private set; } = position;

    /// <summary>A second cursor at the same place.</summary>
    public HdfCursor Fork() => new(file, Position);

    public HdfCursor Skip(long bytes)
    {
        Position += bytes;
        return this;
    }

    public int Byte() => (int)Number(1);

    public int Short() => (int)Number(2);

    /// <summary>An unsigned number of at most 8 bytes.</summary>
    public ulong Number(int bytes)
    {
        if (Position < windowStart || Position + bytes > windowStart + windowLength)
        {
            (windowStart, windowLength) = (Position, RandomAccess.Read(file, window, Position));
        }

        if (Position + bytes > windowStart + windowLength)
        {
            throw new EndOfStreamException("it is cut short");
        }

        Span<byte> field = stackalloc byte[sizeof(ulong)];
        window.AsSpan((int)(Position - windowStart), bytes).CopyTo(field);
        Position += bytes;
        return BinaryPrimitives.ReadUInt64LittleEndian(field);
    }

    /// <summary>The four letters that name a kind of block.</summary>
    public string Signature() => new([(char)Byte(), (char)Byte(), (char)Byte(), (char)Byte()]);
}
