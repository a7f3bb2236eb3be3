using Microsoft.Win32.SafeHandles;

namespace Precession.Foundations.Hdf;

/// <summary>
/// Refuses a block of an HDF5 file that states a length which the file cannot hold. The layouts are those of the HDF5 File
/// Format Specification, version 3.0.
/// </summary>
internal sealed class HdfLengths
{
    private const int ContinuationMessage = 0x10, SignatureSize = 4, ChecksumSize = 4;

    private readonly SafeFileHandle file;
    private readonly long fileLength;
    private readonly int addressSize, lengthSize;
    private readonly HdfMessages messages;
    private readonly HashSet<long> passed = [];

    public HdfLengths(SafeFileHandle file)
    {
        (this.file, fileLength) = (file, RandomAccess.GetLength(file));
        var superblock = new HdfCursor(file, 8);
        superblock.Skip(superblock.Byte() < 2 ? 4 : 0);
        (addressSize, lengthSize) = (superblock.Byte(), superblock.Byte());
        messages = new(fileLength, addressSize, lengthSize);
    }

    /// <summary>Four-byte fields that PureHDF must read otherwise than they stand, by position.</summary>
    public IReadOnlyDictionary<long, uint> Amendments => messages.Amendments;

    /// <summary>Refuses a length above a limit.</summary>
    public static long Within(double length, double limit, string what) => length <= limit ? (long)length
        : throw new InvalidDataException($"it gives {what} a length of {length:0} bytes, where there can be at most {limit:0}");

    /// <summary>Checks the block at a position.</summary>
    /// <param name="position">Where it starts.</param>
    /// <param name="firstRead">How many bytes PureHDF asks for first: one of an object's header, four of a signature.</param>
    public void CheckBlock(long position, int firstRead)
    {
        if (firstRead is not (1 or SignatureSize) || passed.Contains(position))
        {
            return;
        }

        var block = new HdfCursor(file, position);
        Action<HdfCursor>? check = (firstRead, block.Signature()) switch
        {
            (1, "OHDR") => CheckHeader,

            // A link in a fractal heap also starts with version 1. But it goes on with flags, or else with a name.
            (1, ['\x01', '\0', _, '\0']) => CheckOldHeader,
            (1, ['\x01', ..]) when !messages.HasFractalHeap => CheckOldHeader,
            (1, ['\x01', ..]) => link => HdfMessages.CheckLink(link.Skip(-SignatureSize), fileLength),
            (1, ['\x03', ..]) when messages.HasFractalHeap =>
                attribute => messages.CheckAttribute(attribute.Skip(-SignatureSize), fileLength),
            (SignatureSize, "HEAP") => heap => Within(heap.Skip(4).Number(lengthSize), fileLength, "a list of names"),
            (SignatureSize, "FAHD") => array => Within(array.Skip(4).Number(lengthSize), fileLength, "a list of chunks"),
            (SignatureSize, "GCOL") => CheckGlobalHeap,
            (SignatureSize, "TREE") => CheckTreeNode,
            _ => null,
        };
        check?.Invoke(block);
        passed.Add(position);
    }

    // Sec. IV.A.1.a
    private void CheckOldHeader(HdfCursor header)
    {
        ulong size = header.Skip(4).Number(4);
        CheckMessages(header.Skip(4), size, isOld: true, hasOrder: false);
    }

    // Sec. IV.A.1.b
    private void CheckHeader(HdfCursor header)
    {
        int flags = header.Skip(1).Byte();
        bool hasOrder = (flags & 0x04) != 0, hasThresholds = (flags & 0x10) != 0, hasTimes = (flags & 0x20) != 0;
        ulong size = header.Skip((hasTimes ? 16 : 0) + (hasThresholds ? 4 : 0)).Number(1 << (flags & 0x03));
        CheckMessages(header, size, isOld: false, hasOrder);
    }

    private void CheckMessages(HdfCursor first, ulong firstSize, bool isOld, bool hasOrder)
    {
        int prefixSize = isOld ? 8 : hasOrder ? 6 : 4, frameSize = isOld ? 0 : SignatureSize + ChecksumSize;
        Queue<(HdfCursor Start, ulong Size)> parts = new([(first, firstSize)]);
        HashSet<ulong> visited = [];
        while (parts.TryDequeue(out var part))
        {
            var next = part.Start;
            long end = next.Position + Within(part.Size, fileLength - next.Position, "a header");
            while (next.Position + prefixSize <= end)
            {
                var body = next.Fork().Skip(prefixSize);
                int type = isOld ? next.Short() : next.Byte(), size = next.Short();
                bool isShared = (next.Byte() & 0x02) != 0;
                next.Skip(body.Position - next.Position + Within(size, end - body.Position, "a part of a header"));
                if (type == ContinuationMessage)
                {
                    ulong address = body.Number(addressSize), length = body.Number(lengthSize);
                    parts.Enqueue(visited.Add(address)
                        ? (new(file, checked((long)address) + (isOld ? 0 : SignatureSize)), length - (ulong)frameSize)
                        : throw new InvalidDataException("a header continues in a circle"));
                }
                else if (!isShared)
                {
                    messages.Check(type, body, size);
                }
            }
        }
    }

    // Sec. III.E
    private void CheckGlobalHeap(HdfCursor heap)
    {
        long start = heap.Position - SignatureSize;
        long end = start + Within(heap.Skip(4).Number(lengthSize), fileLength - start, "a store of texts");
        while (end - heap.Position > 8 + lengthSize && heap.Short() != 0)
        {
            heap.Skip(HdfMessages.PaddedToEight(Within(heap.Skip(6).Number(lengthSize), end - heap.Position, "a text")));
        }
    }

    // Sec. III.A.1. A key of a chunk is its stored size, a mask of 4 bytes, and an offset of 8 for each of its dimensions.
    private void CheckTreeNode(HdfCursor node)
    {
        if (!messages.ChunkRanks.TryGetValue(node.Position - SignatureSize, out int rank))
        {
            return;
        }

        bool isLeaf = node.Skip(1).Byte() == 0;
        int entries = node.Short();
        node.Skip(2 * addressSize);
        for (int entry = 0; entry < entries; entry++)
        {
            Within(node.Number(4), fileLength, "a chunk");
            long child = (long)node.Skip(4 + 8 * rank).Number(addressSize);
            if (!isLeaf && !messages.ChunkRanks.TryAdd(child, rank))
            {
                throw new InvalidDataException("a list of chunks continues in a circle");
            }
        }
    }
}
