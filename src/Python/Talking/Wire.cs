using System.Buffers;

namespace Precession.Python.Talking;

/// <summary>
/// The two pipes to Python; <c>_worker.py</c> is the other end. A message is two 64-bit lengths, the JSON list [kind, fields] of
/// the first length, and as many doubles as the second says. A closed pipe means that Python has gone, and ends this process.
/// </summary>
internal sealed class Wire(Stream fromPython, Stream toPython) : IDisposable
{
    /// <summary>A short message takes one call of the system, and long arrays pass the buffer by.</summary>
    private const int BufferBytes = 1 << 16;

    private readonly BufferedStream input = new(fromPython, BufferBytes), output = new(toPython, BufferBytes);
    private readonly ArrayBufferWriter<byte> text = new();
    private readonly Lock sending = new();

    public Message Receive()
    {
        Span<long> lengths = stackalloc long[2];
        Read(MemoryMarshal.AsBytes(lengths));
        var (json, numbers) = (new byte[lengths[0]], new double[lengths[1]]);
        Read(json);
        Read(MemoryMarshal.AsBytes(numbers.AsSpan()));
        var list = JsonElement.Parse(json);
        return new(list[0].GetString()!, list[1], numbers);
    }

    /// <summary>Sends a message, from any thread. Its numbers are those of up to two arrays.</summary>
    public void Send(string kind, Row fields, ReadOnlySpan<double> first = default, ReadOnlySpan<double> second = default)
    {
        lock (sending)
        {
            Encode(kind, fields);
            try
            {
                output.Write(MemoryMarshal.AsBytes<long>([text.WrittenCount, first.Length + second.Length]));
                output.Write(text.WrittenSpan);
                output.Write(MemoryMarshal.AsBytes(first));
                output.Write(MemoryMarshal.AsBytes(second));
                output.Flush();
            }
            catch (IOException)
            {
                Environment.Exit(0);
            }
        }
    }

    public void Dispose()
    {
        input.Dispose();
        output.Dispose();
    }

    private void Read(Span<byte> bytes)
    {
        if (input.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) < bytes.Length)
        {
            Environment.Exit(0);
        }
    }

    private void Encode(string kind, Row fields)
    {
        text.ResetWrittenCount();
        using var json = new Utf8JsonWriter(text);
        json.WriteStartArray();
        json.WriteStringValue(kind);
        json.WriteStartObject();
        foreach (var (name, cell) in fields.Cells)
        {
            if (cell.Number is { } number)
            {
                json.WriteNumber(name, number);
            }
            else
            {
                json.WriteString(name, cell.Text);
            }
        }

        json.WriteEndObject();
        json.WriteEndArray();
    }
}
