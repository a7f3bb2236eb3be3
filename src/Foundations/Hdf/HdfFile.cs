using PureHDF.Filters;

namespace Precession.Foundations.Hdf;

/// <summary>An HDF5 file, open for one thread. Every fault in it becomes an <see cref="InputException"/>.</summary>
internal sealed class HdfFile : IDisposable
{
    private readonly Stream stream;

    // PureHDF has one list of filters for the process. This adds to it, and changes nothing that could be read before.
    static HdfFile() => H5Filter.Register(new LzfFilter());

    private HdfFile(Stream stream) => (this.stream, Root) = (stream, H5File.Open(stream));

    /// <summary>The root group. Use it within <see cref="Guard"/>.</summary>
    public IH5Group Root { get; }

    public static bool IsHdf(string path) => FileHead.StartsWith(path, [0x89, (byte)'H', (byte)'D', (byte)'F']);

    public static HdfFile Open(string path) => Guard(path, () =>
    {
        var stream = File.OpenRead(path);
        try
        {
            return new HdfFile(new CheckedHdfStream(stream));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    });

    /// <summary>Opens a file, reads from its root group, and closes it.</summary>
    public static T Read<T>(string path, Func<IH5Group, T> read)
    {
        using var file = Open(path);
        return Guard(path, () => read(file.Root));
    }

    /// <summary>Reads from an open file. PureHDF reports a damaged one with exceptions of any type.</summary>
    public static T Guard<T>(string path, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not InputException)
        {
            throw new InputException($"{path}: the HDF5 file is damaged or of a kind that cannot be read "
                + $"({error.GetBaseException().Message}). Copy it again, or write it with h5py: little-endian, and plain or "
                + "compressed with gzip or lzf.", error);
        }
    }

    public void Dispose() => stream.Dispose();
}
