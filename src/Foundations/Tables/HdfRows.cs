using PureHDF.VOL.Native;

namespace Precession.Foundations.Tables;

/// <summary>
/// A table in an HDF5 file: a group with a dataset for each column, one compound dataset, or PESummary's older matrix of
/// <c>samples</c> with its <c>parameter_names</c>. Attributes may add columns that have one value for all rows.
/// </summary>
internal sealed class HdfRows : RowSource
{
    private const int DeepestGroup = 4, MostGroups = 2000;

    private static readonly string[] StaticLists = ["static_args", "static_params"];

    // These say what the rows mean, so they count even if no list names them.
    private static readonly string[] Settings = ["f_ref", "reference_frequency", "f_lower", "approximant"];

    private readonly NativeFile file;
    private readonly HdfColumn[] columns;
    private readonly ulong count;

    private HdfRows(string path, NativeFile file, TableQuery query) : base(path)
    {
        this.file = file;
        var tables = FindTables(file);
        bool isOneRow = !tables.Values.Any(table => table.Any(column => query.Wants(column.Name)));
        string[] Offered(string table) =>
            [.. tables[table].Concat(isOneRow ? Constants(Find(table.Split('/'))) : []).Select(column => column.Name)];

        Table = query.Choose(path, tables.Keys.ToDictionary(table => table, Offered));
        var constants = Holders().SelectMany(Constants);
        columns = [.. tables[Table], .. constants.ExceptBy(tables[Table].Select(own => own.Name), constant => constant.Name)];
        Columns = [.. columns.Select(column => column.Name)];

        // With nothing but constants, the file holds one injection.
        count = columns.OrderByDescending(column => query.Wants(column.Name))
            .Select(column => column.Length).FirstOrDefault(length => length is not null) ?? 1;
        if (count > MostRows)
        {
            throw TooManyRows();
        }
    }

    public override IReadOnlyList<string> Columns { get; }

    public override string Table { get; }

    public static HdfRows Read(string path, TableQuery query) => HdfFile.Open(path, file => new HdfRows(path, file, query));

    public override string Text(int column) => Cell(column).ToString();

    public override double Number(int column) => Finite(column, Cell(column));

    public override Cell[]? Metadata(string name) => HdfFile.Guard(Path, () =>
    {
        string[] parts = name.Split('/');
        Cell[]? ValuesIn(string[] group) =>
            Find([.. group, .. parts[..^1]]) is { } holder && holder.AttributeExists(parts[^1])
                ? HdfColumn.Values(holder.Attribute(parts[^1]))
                : Find([.. group, .. parts]) is IH5Dataset dataset ? HdfColumn.Values(dataset) : null;

        return Surroundings().Select(ValuesIn).FirstOrDefault(values => values is not null);
    });

    public override void Dispose() => file.Dispose();

    protected override bool Advance(int index) => (ulong)index < count;

    protected override int IndexOf(string column)
    {
        int at = base.IndexOf(column);
        return at < 0 || columns[at].Shape is [] || columns[at].Length == count ? at
            : throw new InputException($"{Path}: {column} has the shape ({string.Join(", ", columns[at].Shape)}), but the file "
                + $"has {count} rows. Give a dataset one value for each row, and a static argument one value.");
    }

    /// <summary>The columns of each table by its path. The shallowest come first, since links may lead in circles.</summary>
    private static OrderedDictionary<string, HdfColumn[]> FindTables(IH5Group root)
    {
        OrderedDictionary<string, HdfColumn[]> tables = [];
        Queue<(IH5Group Group, string Path, int Depth)> pending = new([(root, "", 0)]);
        while (tables.Count < MostGroups && pending.TryDequeue(out var next))
        {
            List<HdfColumn> own = [];
            tables[next.Path] = [];
            foreach (var child in next.Group.Children())
            {
                string path = $"{next.Path}/{child.Name}".TrimStart('/');
                if (child is IH5Dataset { Type.Class: H5DataTypeClass.Compound } table)
                {
                    tables[path] = [.. HdfColumn.Fields(table)];
                }
                else if (child is IH5Dataset dataset)
                {
                    own.Add(new(dataset));
                }

                // PyCBC's compressed banks keep a group of samples for every template there.
                else if (child is IH5Group group && next.Depth < DeepestGroup && path != "compressed_waveforms")
                {
                    pending.Enqueue((group, path, next.Depth + 1));
                }
            }

            tables[next.Path] = (HdfFile.Find(next.Group, "parameter_names"), HdfFile.Find(next.Group, "samples"))
                is (IH5Dataset names, IH5Dataset { Space.Rank: 2 } matrix) ? [.. HdfColumn.OfMatrix(matrix, names)] : [.. own];
        }

        return tables;
    }

    /// <summary>
    /// The attributes that serve as columns. PyCBC lists them, and LALInference puts each fixed parameter on the table itself,
    /// beside HDF5's own description of it.
    /// </summary>
    private static IEnumerable<HdfColumn> Constants(IH5Object? holder) => holder switch
    {
        IH5Dataset table => table.Attributes().Where(attribute => attribute.Name is not ("CLASS" or "VERSION" or "TITLE")
            && !attribute.Name.StartsWith("FIELD_", StringComparison.Ordinal)).Select(attribute => new HdfColumn(attribute)),
        IH5Group group => StaticLists.Where(group.AttributeExists).SelectMany(list => HdfColumn.Values(group.Attribute(list)))
            .Select(name => name.ToString()).Union(Settings.Where(group.AttributeExists))
            .Select(name => new HdfColumn(group.Attribute(name))),
        _ => [],
    };

    private IH5Object? Find(string[] parts) => HdfFile.Find(file, parts);

    /// <summary>The table and its groups, the nearest first, up to one that is a whole set of injections.</summary>
    private IEnumerable<IH5Object> Holders()
    {
        foreach (var holder in Surroundings().Select(Find).OfType<IH5Object>())
        {
            yield return holder;
            if (holder.AttributeExists("injtype"))
            {
                yield break;
            }
        }
    }

    private Cell Cell(int column) => HdfFile.Guard(Path, () => columns[column].At((ulong)Index));
}
