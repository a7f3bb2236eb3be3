using System.Buffers.Binary;
using System.Numerics;

namespace Precession.Runner.Storage;

/// <summary>
/// The frame around a stored item, little-endian: a CRC-32C of all that follows it, the length of the whole record, the slot,
/// and whether the item failed.
/// </summary>
internal static class JournalRecord
{
    public const int HeaderLength = 13;

    public static byte[] Encode(int slot, ItemResult result)
    {
        using var stream = new MemoryStream(1024) { Position = HeaderLength };
        ItemCodec.Write(stream, result);
        byte[] record = stream.ToArray();
        BinaryPrimitives.WriteInt32LittleEndian(record.AsSpan(4), record.Length);
        BinaryPrimitives.WriteInt32LittleEndian(record.AsSpan(8), slot);
        record[12] = result.Failure is null ? (byte)0 : (byte)1;
        BinaryPrimitives.WriteUInt32LittleEndian(record, Checksum(record.AsSpan(4)));
        return record;
    }

    public static ItemResult Decode(byte[] record) =>
        ItemCodec.Read(new MemoryStream(record, HeaderLength, record.Length - HeaderLength));

    public static int Length(ReadOnlySpan<byte> header) => BinaryPrimitives.ReadInt32LittleEndian(header[4..]);

    public static int Slot(ReadOnlySpan<byte> header) => BinaryPrimitives.ReadInt32LittleEndian(header[8..]);

    public static bool HasFailed(ReadOnlySpan<byte> header) => header[12] != 0;

    public static bool IsIntact(ReadOnlySpan<byte> record) =>
        BinaryPrimitives.ReadUInt32LittleEndian(record) == Checksum(record[4..]);

    private static uint Checksum(ReadOnlySpan<byte> bytes)
    {
        uint crc = uint.MaxValue;
        for (; bytes.Length >= sizeof(ulong); bytes = bytes[sizeof(ulong)..])
        {
            crc = BitOperations.Crc32C(crc, BinaryPrimitives.ReadUInt64LittleEndian(bytes));
        }

        foreach (byte value in bytes)
        {
            crc = BitOperations.Crc32C(crc, value);
        }

        return ~crc;
    }
}
