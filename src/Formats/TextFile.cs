using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Precession.Formats;

/// <summary>Opens text as people save it: UTF-8, UTF-16 or UTF-32, with a byte-order mark or without, gzipped or not.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TextFile
{
    /// <summary>What bytes that are not valid in the file's encoding are read as.</summary>
    internal const char Undecodable = '\uFFFD';

    internal const string UndecodableAdvice = "is not valid UTF-8, and its code page cannot be known. Save the file as UTF-8.";

    private const int Megabyte = 1 << 20, SmallestGzip = 20;

    /// <summary>Reads a whole file.</summary>
    /// <param name="path">The file.</param>
    /// <param name="maxMegabytes">The most text to accept, in MiB.</param>
    /// <exception cref="InputException">The file cannot be read, is too large or is not text.</exception>
    public static string Read(string path, int maxMegabytes = 1)
    {
        using var reader = Open(path, maxMegabytes);
        string text = reader.ReadToEnd();
        int bad = text.AsSpan().IndexOfAny(Undecodable, '\0');
        return bad < 0 ? text
            : throw new InputException($"{path}:{text.AsSpan(0, bad).Count('\n') + 1}: this line {UndecodableAdvice}");
    }

    /// <summary>Checks a file's size and kind, and opens it for streaming.</summary>
    /// <param name="path">The file.</param>
    /// <param name="maxMegabytes">The most text to accept, in MiB.</param>
    /// <exception cref="InputException">The file cannot be read, is too large or is not text.</exception>
    public static StreamReader Open(string path, int maxMegabytes)
    {
        try
        {
            bool gzipped = Head(path, gzipped: false) is [0x1F, 0x8B, ..];
            long limit = (long)maxMegabytes * Megabyte;
            if ((gzipped ? UnpackedSize(path, limit) : new FileInfo(path).Length) > limit)
            {
                throw new InputException(
                    $"{path}: the file is over the limit of {maxMegabytes} MiB. Check that it is the right one, or split it.");
            }

            var encoding = EncodingOf(Head(path, gzipped), path);
            return new StreamReader(OpenBytes(path, gzipped), encoding, detectEncodingFromByteOrderMarks: true);
        }
        catch (InvalidDataException error)
        {
            throw new InputException($"{path}: the gzip data is damaged or cut short. Copy or compress the file again.", error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "this is a folder, not a file."
                : File.Exists(path) ? $"the file cannot be read. {error.Message}" : "there is no such file.";
            throw new InputException($"{path}: {cause} Check the path.", error);
        }
    }

    private static Stream OpenBytes(string path, bool gzipped)
    {
        // A spreadsheet keeps its file open for writing.
        var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        if (!file.CanSeek)
        {
            file.Dispose();
            throw new InputException($"{path}: this is a pipe, which can be read only once. Save its content to a file.");
        }

        return gzipped ? new GZipStream(file, CompressionMode.Decompress) : file;
    }

    private static byte[] Head(string path, bool gzipped)
    {
        using var stream = OpenBytes(path, gzipped);
        byte[] head = new byte[512];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    private static long UnpackedSize(string path, long limit)
    {
        using var stream = OpenBytes(path, gzipped: true);
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int read; size <= limit && (read = stream.Read(buffer)) > 0;)
        {
            size += read;
        }

        // GZipStream ends quietly on a truncated file. A whole one closes with the size of its last member (RFC 1952).
        using var file = OpenBytes(path, gzipped: false);
        file.Position = file.Length >= SmallestGzip ? file.Length - 4 : throw new InvalidDataException();
        file.ReadExactly(buffer, 0, 4);
        return size > limit || BinaryPrimitives.ReadUInt32LittleEndian(buffer) <= size ? size : throw new InvalidDataException();
    }

    private static Encoding EncodingOf(byte[] head, string path)
    {
        if (head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException($"{path}: this is a workbook or an archive, not text. Save the sheet as CSV, or unpack it.");
        }

        if (head is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0, 0, 0xFE, 0xFF, ..] || !head.Contains((byte)0))
        {
            return Encoding.UTF8;
        }

        // Text of this field is mostly ASCII, so in UTF-16 every other byte is zero.
        int evenZeros = head.Where((value, at) => value == 0 && at % 2 == 0).Count();
        int oddZeros = head.Count(value => value == 0) - evenZeros;
        return oddZeros - evenZeros > head.Length / 4 ? Encoding.Unicode
            : evenZeros - oddZeros > head.Length / 4 ? Encoding.BigEndianUnicode
            : throw new InputException($"{path}: this is a binary file, not text. Check the path, or save the content as text.");
    }
}
