namespace Precession.Searching.Passes;

/// <summary>
/// The bulk of a search's <see cref="Finds"/> as bytes. As JSON, storing them and reading them back would take a twentieth of a
/// search's time, most of it on one thread.
/// </summary>
internal static class Packing
{
    /// <summary>Packs candidates that have not been judged yet.</summary>
    public static byte[] Pack(Candidate[] candidates) => Write(candidates, (writer, candidate) =>
    {
        writer.WriteAll(candidate.Template, writer.Write);
        writer.WriteAll(candidate.Triggers, trigger =>
        {
            writer.Write(trigger.Detector);
            writer.Write(trigger.Time);
            writer.Write(trigger.Snr);
            writer.Write(trigger.ReducedChiSquared);
        });
        writer.Write(candidate.Statistic ?? double.NaN);
        writer.Write(candidate.HasBackground);
    });

    public static Candidate[] ToCandidates(byte[] bytes) => Read(bytes, reader => new Candidate(
        reader.ReadAll(reader.ReadDouble),
        reader.ReadAll(() => new Trigger(reader.ReadString(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble())))
    {
        Statistic = reader.ReadDouble() is var statistic and not double.NaN ? statistic : null,
        HasBackground = reader.ReadBoolean(),
    });

    public static byte[] Pack(SlidTrigger[] triggers) => Write(triggers, (writer, trigger) =>
    {
        writer.Write(trigger.Time);
        writer.Write(trigger.Period);
        writer.WriteAll(trigger.Slides, writer.Write7BitEncodedInt);
        writer.WriteAll(trigger.Statistics, writer.Write);
        writer.WriteAll(trigger.Partners, partners => writer.WriteAll(partners, writer.Write));
    });

    public static SlidTrigger[] ToSlidTriggers(byte[] bytes) => Read(bytes, reader => new SlidTrigger(
        Time: reader.ReadDouble(),
        Period: reader.ReadInt32(),
        Slides: reader.ReadAll(reader.Read7BitEncodedInt),
        Statistics: reader.ReadAll(reader.ReadSingle),
        Partners: reader.ReadAll(() => reader.ReadAll(reader.ReadInt32))));

    private static byte[] Write<T>(T[] items, Action<BinaryWriter, T> write)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.WriteAll(items, item => write(writer, item));
        return stream.ToArray();
    }

    private static T[] Read<T>(byte[] bytes, Func<BinaryReader, T> read)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        return reader.ReadAll(() => read(reader));
    }

    private static void WriteAll<T>(this BinaryWriter writer, IReadOnlyList<T> items, Action<T> write)
    {
        writer.Write7BitEncodedInt(items.Count);
        for (int i = 0; i < items.Count; i++)
        {
            write(items[i]);
        }
    }

    private static T[] ReadAll<T>(this BinaryReader reader, Func<T> read)
    {
        var items = new T[reader.Read7BitEncodedInt()];
        for (int i = 0; i < items.Length; i++)
        {
            items[i] = read();
        }

        return items;
    }
}
