using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.RegularExpressions;

namespace Precession.Detectors.Files;

/// <summary>Strain as one row of numbers in NumPy's .npy format, which holds neither a start nor a rate.</summary>
/// <param name="offset">Where the samples begin in the file.</param>
/// <param name="width">The bytes of one sample: 4 or 8.</param>
internal sealed partial class NumpyStrain(int offset, int width) : StrainSource
{
    /// <summary>The signature, the version and the header's length. NumPy writes later versions only for tables.</summary>
    private const int PreambleLength = 10;

    private static readonly byte[] Signature = [0x93, .. "NUMPY"u8, 1];

    public static bool IsNumpy(string path) => FileHead.StartsWith(path, Signature);

    public static NumpyStrain Open(StrainFile file, Action<string> notify)
    {
        string path = file.File.Path;
        var (offset, width, length) = ReadHeader(path);
        double rate = file.Rate ?? length / file.SpanInName?.Duration ?? throw new InputException(
            $"{path}: an array does not state its sample rate. Give it as in {{file: …, rate: 4096}}.");
        return new(offset, width)
        {
            Name = path,
            Detector = file.DetectorOf("", notify),
            Start = CheckStart(file.StartOr(file.SpanInName?.Start, notify), path),
            Rate = CheckRate(rate, path),
            Length = length,
        };
    }

    public override void Read(long first, Span<double> samples)
    {
        using var stream = File.OpenRead(Name);
        stream.Position = offset + first * width;
        if (width == sizeof(double))
        {
            stream.ReadExactly(MemoryMarshal.AsBytes(samples));
            return;
        }

        float[] singles = new float[samples.Length];
        stream.ReadExactly(MemoryMarshal.AsBytes(singles.AsSpan()));
        System.Numerics.Tensors.TensorPrimitives.ConvertChecked(singles, samples);
    }

    private static (int Offset, int Width, long Length) ReadHeader(string path)
    {
        using var stream = File.OpenRead(path);
        byte[] head = new byte[PreambleLength + ushort.MaxValue];
        stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false);
        int offset = PreambleLength + BinaryPrimitives.ReadUInt16LittleEndian(head.AsSpan(PreambleLength - sizeof(ushort)));
        if (RowOfFloats().Match(Encoding.Latin1.GetString(head[PreambleLength..offset])) is not { Success: true } header
            || long.Parse(header.Groups["length"].Value, CultureInfo.InvariantCulture) is not (<= MostSamples and var length))
        {
            throw new InputException($"{path}: the array is not one row of 1 to {MostSamples} floating-point samples. "
                + "Save the strain alone, as in numpy.save(FILE, strain.astype(float)).");
        }

        int width = int.Parse(header.Groups["width"].Value, CultureInfo.InvariantCulture);
        return stream.Length == offset + length * width ? (offset, width, length)
            : throw new InputException($"{path}: the file's size does not fit its {length} samples. Copy it again.");
    }

    [GeneratedRegex(@"^\{'descr': '<f(?<width>[48])', 'fortran_order': \w+, 'shape': \((?<length>[1-9][0-9]{0,9}),\)")]
    private static partial Regex RowOfFloats();
}
