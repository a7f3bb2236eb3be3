using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Precession.Detectors.Files;

/// <summary>Samples in a nameless temporary file, so text is parsed once and then read anywhere with little memory.</summary>
internal sealed class SampleSpool
{
    private readonly SafeFileHandle file;
    private readonly List<double> pending = new(1 << 13);
    private readonly string source;

    /// <param name="source">The file that the samples come from.</param>
    public SampleSpool(string source)
    {
        // Without a name the file lives as long as its handle, however the process ends.
        string path = Path.GetTempFileName();
        (this.source, file) = (source, File.OpenHandle(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete));
        File.Delete(path);
    }

    public long Length { get; private set; }

    public void Add(double sample)
    {
        if (++Length > StrainSource.MostSamples)
        {
            throw new InputException($"{source}: the file spans more than {StrainSource.MostSamples} samples. Split it.");
        }

        pending.Add(sample);
        if (pending.Count == pending.Capacity)
        {
            Flush();
        }
    }

    /// <summary>Makes all samples readable.</summary>
    public void Flush()
    {
        var bytes = MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(pending));
        RandomAccess.Write(file, bytes, Length * sizeof(double) - bytes.Length);
        pending.Clear();
    }

    public void Read(long first, Span<double> samples)
    {
        var bytes = MemoryMarshal.AsBytes(samples);
        for (int done = 0, read; done < bytes.Length; done += read)
        {
            read = RandomAccess.Read(file, bytes[done..], first * sizeof(double) + done);
            ArgumentOutOfRangeException.ThrowIfZero(read, nameof(first));
        }
    }
}
