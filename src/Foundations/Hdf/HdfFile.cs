using PureHDF.Filters;
using PureHDF.VOL.Native;

namespace Precession.Foundations.Hdf;

/// <summary>Opens HDF5 files, each for one thread. Every fault in one becomes an <see cref="InputException"/>.</summary>
internal static class HdfFile
{
    // PureHDF has one list of filters for the process. This adds to it, and changes nothing that could be read before.
    static HdfFile() => H5Filter.Register(new LzfFilter());

    public static bool IsHdf(string path) => FileHead.StartsWith(path, [0x89, (byte)'H', (byte)'D', (byte)'F']);

    /// <summary>Opens a file for an owner, which uses it within <see cref="Guard"/> and closes it.</summary>
    public static T Open<T>(string path, Func<NativeFile, T> makeOwner) => Guard(path, () =>
    {
        var stream = File.OpenRead(path);
        try
        {
            return makeOwner(H5File.Open(new CheckedHdfStream(stream)));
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
        using var file = Open(path, opened => opened);
        return Guard(path, () => read(file));
    }

    /// <summary>The object that some names lead to, if any. PureHDF's own test throws if a group on the way is missing.</summary>
    public static IH5Object? Find(IH5Object start, params string[] names) => names.Aggregate((IH5Object?)start, (parent, name) =>
        name == "" ? parent : parent is IH5Group group && group.LinkExists(name) ? group.Get(name) : null);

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
}
