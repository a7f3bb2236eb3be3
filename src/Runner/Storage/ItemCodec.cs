namespace Precession.Runner.Storage;

/// <summary>
/// The bytes of one journal record. Changing them takes a new <see cref="RunManifest.CurrentFormat"/>; adding to their end does
/// not, because a reader stops after the fields that it knows.
/// </summary>
internal static class ItemCodec
{
    private enum Tag : byte
    {
        Empty,
        Number,
        Text,
    }

    public static void Write(Stream stream, ItemResult result)
    {
        using var writer = WriterTo(stream, leaveOpen: true);
        writer.Write(result.Case);
        WriteCell(writer, result.Stage);
        writer.Write(result.Id);
        WriteRow(writer, result.Inputs);
        WriteList(writer, result.Outputs, WriteRow);
        WriteList(writer, result.Files, WriteFile);
        WriteCell(writer, result.Failure);
        if (result.Basis != 0 || result.Notices.Count > 0)
        {
            writer.Write(result.Basis);
            WriteList(writer, result.Notices, (to, notice) => to.Write(notice));
        }
    }

    /// <summary>Writes the part of a stage's result on which later work can depend.</summary>
    public static void WriteWhatStudiesSee(BinaryWriter writer, ItemResult result)
    {
        writer.Write(result.Id);
        WriteList(writer, result.Outputs, WriteRow);
    }

    // Unlike the writer's default, this encoding replaces a broken surrogate pair and does not throw.
    public static BinaryWriter WriterTo(Stream stream, bool leaveOpen) => new(stream, Encoding.UTF8, leaveOpen);

    public static ItemResult Read(Stream stream)
    {
        using var reader = new BinaryReader(stream, Encoding.UTF8, leaveOpen: true);
        var result = new ItemResult(
            Case: reader.ReadString(),
            Stage: ReadCell(reader).Text,
            Id: reader.ReadString(),
            Inputs: ReadRow(reader),
            Outputs: ReadList(reader, ReadRow),
            Files: ReadList(reader, ReadFile),
            Failure: ReadCell(reader).Text);
        return stream.Position == stream.Length
            ? result
            : result with { Basis = reader.ReadInt64(), Notices = ReadList(reader, from => from.ReadString()) };
    }

    private static void WriteList<T>(BinaryWriter writer, IReadOnlyList<T> list, Action<BinaryWriter, T> write)
    {
        writer.Write7BitEncodedInt(list.Count);
        for (int i = 0; i < list.Count; i++)
        {
            write(writer, list[i]);
        }
    }

    private static T[] ReadList<T>(BinaryReader reader, Func<BinaryReader, T> read)
    {
        var list = new T[reader.Read7BitEncodedInt()];
        for (int i = 0; i < list.Length; i++)
        {
            list[i] = read(reader);
        }

        return list;
    }

    private static void WriteFile(BinaryWriter writer, AttachedFile file)
    {
        writer.Write(file.Name);
        writer.Write(file.Length);
    }

    private static AttachedFile ReadFile(BinaryReader reader) => new(reader.ReadString(), reader.ReadInt64());

    private static void WriteRow(BinaryWriter writer, Row row)
    {
        WriteCell(writer, row.Table);
        writer.Write7BitEncodedInt(row.Cells.Count);
        foreach (var (column, cell) in row.Cells)
        {
            writer.Write(column);
            WriteCell(writer, cell);
        }
    }

    private static Row ReadRow(BinaryReader reader)
    {
        var row = new Row(ReadCell(reader).Text);
        int columns = reader.Read7BitEncodedInt();
        for (row.Reserve(columns); columns > 0; columns--)
        {
            row[reader.ReadString()] = ReadCell(reader);
        }

        return row;
    }

    private static void WriteCell(BinaryWriter writer, Cell cell)
    {
        if (cell.Number is { } number)
        {
            writer.Write((byte)Tag.Number);
            writer.Write(number);
        }
        else if (cell.Text is { } text)
        {
            writer.Write((byte)Tag.Text);
            writer.Write(text);
        }
        else
        {
            writer.Write((byte)Tag.Empty);
        }
    }

    private static Cell ReadCell(BinaryReader reader) => (Tag)reader.ReadByte() switch
    {
        Tag.Number => reader.ReadDouble(),
        Tag.Text => ReadText(reader),
        _ => default(Cell),
    };

    // The reader's own ReadString decodes 128 bytes at a time, and a stage's value can have megabytes.
    private static string ReadText(BinaryReader reader) => Encoding.UTF8.GetString(reader.ReadBytes(reader.Read7BitEncodedInt()));
}
