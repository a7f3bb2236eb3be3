using PureHDF.Filters;
using static Precession.Foundations.Hdf.HdfLengths;

namespace Precession.Foundations.Hdf;

/// <summary>Checks the lengths in the messages that describe an HDF5 object; Sec. IV.A.2 of the format's specification.</summary>
internal sealed class HdfMessages(long fileLength, int addressSize, int lengthSize)
{
    private const int LargestValue = 1 << 20, LargestChunk = 1 << 27;

    // A chunk that was never written takes no room, and gzip packs at best a thousandfold.
    private const int EmptyChunk = 1 << 22, BestCompression = 1032;

    private const int ChunkedLayout = 2;

    private enum Message
    {
        LinkInfo = 0x02,
        Datatype = 0x03,
        OldFillValue = 0x04,
        FillValue = 0x05,
        Link = 0x06,
        Layout = 0x08,
        Filters = 0x0B,
        Attribute = 0x0C,
        AttributeInfo = 0x15,
    }

    public Dictionary<long, uint> Amendments { get; } = [];

    /// <summary>Whether some object may keep its links or attributes outside its header.</summary>
    public bool HasFractalHeap { get; private set; }

    /// <summary>The dimensions of a chunk, by the address of the tree that lists a dataset's chunks.</summary>
    public Dictionary<long, int> ChunkRanks { get; } = [];

    public static long PaddedToEight(long size) => (size + 7) / 8 * 8;

    public static void CheckLink(HdfCursor body, long size)
    {
        int flags = body.Skip(1).Byte();
        bool hasOrder = (flags & 0x04) != 0, hasType = (flags & 0x08) != 0, hasEncoding = (flags & 0x10) != 0;
        body.Skip((hasType ? 1 : 0) + (hasOrder ? 8 : 0) + (hasEncoding ? 1 : 0));
        Within(body.Number(1 << (flags & 0x03)), size, "a name");
    }

    public void Check(int type, HdfCursor body, int size)
    {
        switch ((Message)type)
        {
            case Message.LinkInfo or Message.AttributeInfo:
                HasFractalHeap = true;
                break;
            case Message.Datatype:
                ValueSize(body);
                break;
            case Message.OldFillValue:
                Within(body.Number(4), size, "a fill value");
                break;
            case Message.FillValue:
                bool isGiven = body.Byte() < 3 ? body.Skip(2).Byte() == 1 : (body.Byte() & 0x20) != 0;
                Within(isGiven ? body.Number(4) : 0, size, "a fill value");
                break;
            case Message.Link:
                CheckLink(body, size);
                break;
            case Message.Layout:
                CheckLayout(body, size);
                break;
            case Message.Filters:
                MarkLzfAfterShuffle(body);
                break;
            case Message.Attribute:
                CheckAttribute(body, size);
                break;
        }
    }

    public void CheckAttribute(HdfCursor body, long size)
    {
        int version = body.Byte();
        bool isShared = body.Byte() != 0 && version > 1;
        long Field() => version == 1 ? PaddedToEight(body.Short()) : body.Short();
        long nameSize = Field(), typeSize = Field(), spaceSize = Field();
        Within(nameSize + typeSize + spaceSize, size, "the description of an attribute");
        if (!isShared)
        {
            var type = body.Skip(nameSize + (version == 3 ? 1 : 0));
            var space = type.Fork().Skip(typeSize);
            int spaceVersion = space.Byte(), rank = space.Byte();
            double count = Product(space.Skip(spaceVersion == 1 ? 6 : 2), rank, lengthSize);
            long valueSize = ValueSize(type);
            Within(rank == 0 ? 0 : count * valueSize, size, "an attribute");
        }
    }

    private static long ValueSize(HdfCursor datatype) => Within(datatype.Skip(4).Number(4), LargestValue, "one value");

    private static double Product(HdfCursor factors, int count, int bytes) =>
        Enumerable.Range(0, count).Aggregate(1.0, (product, _) => product * factors.Number(bytes));

    // The last dimension of a chunk is the size of a value.
    private void CheckLayout(HdfCursor body, int size)
    {
        int version = body.Byte(), rank = version < 3 ? body.Byte() : 0, layout = body.Byte();
        double chunk = 0;
        if (version < 3 && layout == 0)
        {
            Within(body.Skip(5 + 4 * rank).Number(4), size, "a dataset");
        }
        else if (version <= 3 && layout == ChunkedLayout)
        {
            rank = version == 3 ? body.Byte() : rank;
            ChunkRanks[(long)body.Skip(version == 3 ? 0 : 5).Number(addressSize)] = rank;
            chunk = Product(body, rank, 4);
        }
        else if (layout == ChunkedLayout)
        {
            bool isOnePackedChunk = (body.Byte() & 0x02) != 0;
            rank = body.Byte();
            chunk = Product(body, rank, bytes: body.Byte());
            Within(isOnePackedChunk ? body.Skip(1).Number(lengthSize) : 0, fileLength, "a chunk");
        }

        Within(chunk, Math.Clamp(BestCompression * fileLength, EmptyChunk, LargestChunk), "a chunk");
    }

    /// <summary>Tells <see cref="LzfFilter"/> of a shuffle before it, which it cannot see for itself.</summary>
    private void MarkLzfAfterShuffle(HdfCursor body)
    {
        const int FirstNamedFilter = 256;
        int version = body.Byte(), count = body.Byte();
        body.Skip(version == 1 ? 6 : 0);
        uint shuffled = 0;
        for (int filter = 0; filter < count; filter++)
        {
            int id = body.Short(), nameSize = version == 1 || id >= FirstNamedFilter ? body.Short() : 0;
            int parameters = body.Skip(2).Short();
            body.Skip(nameSize);
            if (id == LzfFilter.Id && shuffled > 0)
            {
                Amendments[body.Position] = (shuffled << 8) | LzfFilter.AfterShuffle;
            }

            shuffled = id == ShuffleFilter.Id ? (uint)body.Fork().Number(4) : 0;
            body.Skip(version == 1 ? PaddedToEight(4 * parameters) : 4 * parameters);
        }
    }
}
