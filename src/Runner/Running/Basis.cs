using System.Buffers.Binary;
using System.Security.Cryptography;

namespace Precession.Runner.Running;

/// <summary>
/// A hash of all that an item was built on: its case, and the results of that case's earlier stages. A stored item counts only
/// if its basis is the present one, so whatever changes a stage's results has all later work redone.
/// </summary>
internal static class Basis
{
    /// <summary>The basis of an item whose case has no stages, and of every item that release 0.1 stored.</summary>
    public const long None = 0;

    /// <summary>The bases by case, where none has stages.</summary>
    public static IReadOnlyDictionary<string, long> OfNoStages { get; } = new Dictionary<string, long>();

    public static long OfFirstStage(string caseName) => Hash(writer => writer.Write(caseName));

    public static long After(long basis, IEnumerable<ItemResult> stage) => Hash(writer =>
    {
        writer.Write(basis);
        foreach (var result in stage)
        {
            ItemCodec.WriteWhatStudiesSee(writer, result);
        }
    });

    private static long Hash(Action<BinaryWriter> write)
    {
        using var hash = SHA256.Create();
        var stream = new BufferedStream(new CryptoStream(Stream.Null, hash, CryptoStreamMode.Write));
        using (var writer = ItemCodec.WriterTo(stream, leaveOpen: false))
        {
            write(writer);
        }

        return BinaryPrimitives.ReadInt64LittleEndian(hash.Hash);
    }
}
