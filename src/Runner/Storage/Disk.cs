namespace Precession.Runner.Storage;

/// <summary>Writes that leave a whole file or none, and that say what to do when the disk is full.</summary>
internal static class Disk
{
    public static void Write(string path, Action<Stream> write) => Guard(path, () => AtomicFile.Write(path, write));

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void WriteText(string path, string text) => WriteText(path, writer => writer.Write(text));

    public static void Copy(string from, string to)
    {
        using var source = File.OpenRead(from);
        Write(to, source.CopyTo);
    }

    public static void Guard(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || IsTooLarge(error))
        {
            string cause = IsTooLarge(error) ? "the file exceeds a size limit" : error.Message.Split(" : '")[0].TrimEnd('.');
            throw new IOException(
                $"{path}: cannot write: {cause}. Finished items are kept; mend this and repeat the command.", error);
        }
    }

    // ENOSPC, EDQUOT on Linux and on macOS, and ERROR_DISK_FULL.
    public static bool IsFull(Exception error) => error.HResult is 28 or 122 or 69 or unchecked((int)0x80070070);

    // This is how .NET reports EFBIG.
    private static bool IsTooLarge(Exception error) =>
        error is ArgumentOutOfRangeException && error.TargetSite?.DeclaringType == typeof(RandomAccess);
}
