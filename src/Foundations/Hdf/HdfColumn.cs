using PureHDF.Selections;

namespace Precession.Foundations.Hdf;

/// <summary>A dataset, a field of a compound one, or an attribute, as a column of cells. It is read a block at a time.</summary>
internal sealed class HdfColumn
{
    private const ulong BlockLength = 16_384, BlockBytes = 1 << 20;
    private const int LongestText = 1024, MostValues = 20_000;

    private readonly Func<Block?, Cell[]> read;
    private readonly ulong blockLength = BlockLength;
    private Cell[] block = [];
    private ulong blockStart;

    public HdfColumn(IH5Dataset dataset) : this(
        dataset, dataset.Name, dataset.Space.Dimensions, rows => Read(dataset.Type, dataset, rows?.Selection, null))
    {
    }

    public HdfColumn(IH5Attribute attribute)
    {
        (Name, read) = (attribute.Name, _ => Read(attribute.Type, null, null, attribute));
        Shape = attribute.Space.Dimensions is [1] ? [] : attribute.Space.Dimensions;
    }

    private HdfColumn(IH5Dataset dataset, string name, ulong[] shape, Func<Block?, Cell[]> read)
    {
        (Name, Shape, this.read) = (name, shape, read);
        Length = Shape is [ulong length] ? length : null;
        blockLength = Math.Clamp(BlockBytes / (ulong)Math.Max(1, dataset.Type.Size), 1, BlockLength);
    }

    public string Name { get; }

    /// <summary>The length along each axis; empty for one value that serves every row.</summary>
    public ulong[] Shape { get; }

    /// <summary>The number of rows, if this is a dataset with one value for each.</summary>
    public ulong? Length { get; }

    /// <summary>The dataset at a path; nothing if the file has none there.</summary>
    public static HdfColumn? Find(IH5Group root, string path) =>
        HdfFile.Find(root, path.Split('/')) is null ? null : new(root.Dataset(path));

    /// <summary>The fields of a compound dataset, such as NumPy's structured arrays become.</summary>
    public static IEnumerable<HdfColumn> Fields(IH5Dataset table)
    {
        // All fields ask for the same block in turn, so it is decoded once.
        (ulong? Start, Dictionary<string, object?>[] Records) latest = (null, []);
        Dictionary<string, object?>[] Records(Block? rows)
        {
            ulong start = rows?.Start ?? 0;
            latest = latest.Start == start ? latest : (start, table.Read<Dictionary<string, object?>[]>(rows?.Selection));
            return latest.Records;
        }

        var fields = table.Type.Compound.Members;
        HdfLengths.Within(fields.Max(field => (double)(uint)field.Type.Size), table.Type.Size, "a field of a table");
        return fields.Select(field => new HdfColumn(table, field.Name, table.Space.Dimensions,
            rows => Array.ConvertAll(Records(rows), record => CellOf(record[field.Name]))));
    }

    /// <summary>The columns of a dataset with a row for each sample, named by another dataset.</summary>
    public static IEnumerable<HdfColumn> OfMatrix(IH5Dataset matrix, IH5Dataset names) => Values(names).Select((name, at) =>
        new HdfColumn(matrix, name.ToString(), matrix.Space.Dimensions[..1], rows =>
            Read(matrix.Type, matrix, new(rank: 2, starts: [rows!.Start, (ulong)at], blocks: [rows.Count, 1]), null)));

    /// <summary>All values of an attribute, row by row; none if it has too many to be a setting or a list of names.</summary>
    public static Cell[] Values(IH5Attribute attribute) =>
        IsSmall(attribute.Space) ? Read(attribute.Type, null, null, attribute) : [];

    /// <summary>The same of a dataset.</summary>
    public static Cell[] Values(IH5Dataset dataset) => IsSmall(dataset.Space) ? Read(dataset.Type, dataset, null, null) : [];

    /// <summary>The cell of a row; empty if it is neither a number nor text.</summary>
    public Cell At(ulong row)
    {
        row = Length is null ? 0 : row;
        if (row - blockStart >= (ulong)block.Length)
        {
            (blockStart, block) = (row, Length is { } length ? read(new(row, Math.Min(blockLength, length - row)))
                : Shape.All(size => size == 1) ? read(null)
                : [default]);
        }

        return block[row - blockStart];
    }

    // An empty list of names is stored as an empty array of floats.
    private static bool IsSmall(IH5Dataspace space) =>
        space.Type != H5DataspaceType.Null
        && space.Dimensions.Aggregate(1.0, (size, length) => size * length) is > 0 and <= MostValues;

    private static Cell[] Read(IH5DataType type, IH5Dataset? dataset, HyperslabSelection? rows, IH5Attribute? attribute)
    {
        T[] All<T>() => dataset?.Read<T[]>(rows) ?? attribute!.Read<T[]>();
        Cell[] Numbers<T>() where T : INumber<T> => Array.ConvertAll(All<T>(), x => (Cell)double.CreateChecked(x));
        Cell[] Boxed<T>() => Array.ConvertAll(All<T>(), value => CellOf(value));

        return (type.Class, type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => Numbers<double>(),
            (H5DataTypeClass.FloatingPoint, 4) => Numbers<float>(),
            (H5DataTypeClass.FixedPoint, 8) => type.FixedPoint.IsSigned ? Boxed<long>() : Boxed<ulong>(),
            (H5DataTypeClass.FixedPoint, 4) => type.FixedPoint.IsSigned ? Numbers<int>() : Numbers<uint>(),
            (H5DataTypeClass.FixedPoint, 2) => type.FixedPoint.IsSigned ? Numbers<short>() : Numbers<ushort>(),
            (H5DataTypeClass.FixedPoint, 1) => type.FixedPoint.IsSigned ? Numbers<sbyte>() : Numbers<byte>(),
            (H5DataTypeClass.String or H5DataTypeClass.VariableLength, <= LongestText) => Boxed<string>(),
            _ => [default],
        };
    }

    private static Cell CellOf(object? value) => value switch
    {
        string text => text,

        // As text, because ids that are hashes have more digits than a double.
        long or ulong => FormattableString.Invariant($"{value}"),
        IConvertible number => number.ToDouble(CultureInfo.InvariantCulture),
        _ => default(Cell),
    };

    private sealed record Block(ulong Start, ulong Count)
    {
        public HyperslabSelection Selection => new(Start, Count);
    }
}
