using CsCheck;

namespace Precession.Host.Tests.Running;

public sealed class JournalTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    private string JournalPath => folder.PathOf(Journal.FileName);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Every_number_and_text_comes_back_exactly()
    {
        var text = Gen.String[Gen.Char['\0', '\uD7FF'], 0, 200];
        Gen.Select(Gen.Long, text, text).ForAll(200, drawn =>
        {
            var (bits, column, id) = drawn;
            double number = BitConverter.Int64BitsToDouble(bits);
            var row = new Row(id) { [column] = number, [column + "t"] = id, [column + "e"] = default };
            var back = JournalRecord.Decode(JournalRecord.Encode(3, new("c", null, id, row, [row], [new(id, bits)], column)));

            Assert.Equal((id, id, column), (back.Id, back.Outputs[0].Table, back.Failure));
            Assert.Equal([new(id, bits)], back.Files);
            Assert.Equal(row.Cells, back.Inputs.Cells);
            Assert.Equal(bits, BitConverter.DoubleToInt64Bits(back.Outputs[0].Number(column)));
        });
    }

    [Fact]
    public void A_write_torn_at_any_byte_loses_only_that_item()
    {
        var (bytes, ends) = WriteThreeItems();
        for (int length = 0; length <= bytes.Length; length++)
        {
            int whole = ends.Count(end => end <= length);
            Assert.Equal(whole, Survivors(bytes[..length]));

            // After a loss of power, a file may have its new length but not its new content.
            Assert.InRange(Survivors([.. bytes[..length], .. new byte[64]]), whole, whole + 1);
        }
    }

    [Fact]
    public void A_flipped_bit_is_never_read_as_a_result()
    {
        var (bytes, ends) = WriteThreeItems();
        for (int position = 0; position < bytes.Length; position++)
        {
            byte[] damaged = [.. bytes];
            damaged[position] ^= (byte)(1 << (position % 8));
            Assert.Equal(ends.Count(end => end <= position), Survivors(damaged));
        }
    }

    private (byte[] Bytes, List<long> Ends) WriteThreeItems()
    {
        List<long> ends = [];
        for (int slot = 0; slot < 3; slot++)
        {
            using var journal = Journal.OpenToWrite(folder.Root);
            journal.Append(slot, new("", null, $"{slot}", new(), [new Row { ["y"] = slot + 0.1 }], [], null));
            ends.Add(new FileInfo(JournalPath).Length);
        }

        return (File.ReadAllBytes(JournalPath), ends);
    }

    private int Survivors(byte[] content)
    {
        File.WriteAllBytes(JournalPath, content);
        using var journal = Journal.OpenToRead(folder.Root);
        double[] values = [.. journal.ReadRange(0, 3).Select(result => result.Outputs[0].Number("y"))];
        Assert.Equal(Enumerable.Range(0, values.Length).Select(slot => slot + 0.1), values);
        return values.Length;
    }
}
