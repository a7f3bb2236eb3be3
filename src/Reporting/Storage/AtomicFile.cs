namespace Precession.Reporting;

/// <summary>Replaces a file in one step, so that whatever interrupts the writing leaves the earlier file whole.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class AtomicFile
{
    /// <summary>What ends the name of a file while it is being written.</summary>
    public const string PartialSuffix = ".partial";

    private const int BufferBytes = 1 << 16;

    /// <summary>Writes text as UTF-8.</summary>
    public static void Write(string path, string text) => Write(path, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    /// <summary>Writes a file, and makes its folder if need be.</summary>
    public static void Write(string path, Action<Stream> write)
    {
        string partial = path + PartialSuffix;
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        try
        {
            using (var stream = new FileStream(partial, FileMode.Create, FileAccess.ReadWrite, FileShare.None, BufferBytes))
            {
                write(stream);

                // A study may have closed the stream along with its own writer.
                if (stream.CanWrite)
                {
                    stream.Flush(flushToDisk: true);
                }
            }

            File.Move(partial, path, overwrite: true);
        }
        finally
        {
            File.Delete(partial);
        }
    }
}
