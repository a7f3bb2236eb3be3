namespace Precession.Foundations.Hdf;

/// <summary>
/// Shows each block of an HDF5 file to <see cref="HdfLengths"/> just before PureHDF decodes it. PureHDF allocates whatever
/// length a file states, so one wrong byte could otherwise take gigabytes.
/// </summary>
internal sealed class CheckedHdfStream(FileStream file) : Stream, IDatasetStream
{
    private readonly HdfLengths lengths = new(file.SafeFileHandle);
    private bool isAtBlock;

    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => file.Length;

    public override long Position
    {
        get => file.Position;
        set => Seek(value, SeekOrigin.Begin);
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        isAtBlock = origin == SeekOrigin.Begin;
        return file.Seek(offset, origin);
    }

    /// <summary>Reads the values of a dataset, which may look like anything.</summary>
    public void ReadDataset(Span<byte> buffer)
    {
        isAtBlock = false;
        file.ReadExactly(buffer);
    }

    /// <summary>Reads the file's structure.</summary>
    public override int Read(Span<byte> buffer)
    {
        long position = file.Position;
        if (isAtBlock)
        {
            isAtBlock = false;
            lengths.CheckBlock(position, firstRead: buffer.Length);
        }

        int count = file.Read(buffer);
        if (count == sizeof(uint) && lengths.Amendments.TryGetValue(position, out uint amended))
        {
            BitConverter.TryWriteBytes(buffer, amended);
        }

        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush()
    {
    }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        file.Dispose();
        base.Dispose(disposing);
    }
}
