namespace Precession.Foundations.Hdf;

/// <summary>Tells binary formats by their first bytes.</summary>
internal static class FileHead
{
    public static bool StartsWith(string path, ReadOnlySpan<byte> signature)
    {
        try
        {
            Span<byte> head = stackalloc byte[signature.Length];
            using var handle = File.OpenHandle(path, share: FileShare.ReadWrite);
            return RandomAccess.Read(handle, head, 0) == head.Length && head.SequenceEqual(signature);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            // The text reader meets the same fault, and explains it.
            return false;
        }
    }
}
