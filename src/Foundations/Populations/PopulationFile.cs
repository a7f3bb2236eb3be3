namespace Precession.Foundations.Populations;

/// <summary>Reads and checks the targets in a file.</summary>
/// <param name="population">The file, and which of its tables, columns and rows to take.</param>
/// <param name="key">The key under which the experiment gives it.</param>
/// <param name="context">The seed, and where notices go.</param>
internal sealed class PopulationFile(Population population, string key, StudyContext context)
{
    /// <summary>The reference frequency in Hz of most published analyses, for a caller that has no experiment.</summary>
    private const double CustomaryFrequency = 20;

    private readonly string path = population.File!.Path;

    /// <summary>Lists the targets lazily.</summary>
    /// <param name="parameters">Those of a template that each row must carry, if any.</param>
    /// <param name="referenceFrequency">The experiment's, in Hz, if there is one.</param>
    public IEnumerable<Target> Read(IReadOnlyList<TemplateParameter>? parameters, double? referenceFrequency)
    {
        using var rows = Open(context.Notify);
        if (rows.Reading is { } reading)
        {
            context.Notify(reading);
        }

        var fields = new FieldSet(rows);
        var binary = new BinaryColumns(fields, referenceFrequency ?? CustomaryFrequency, context.Notify);
        var place = new PlaceColumns(fields);
        var template = parameters is null ? null : TemplateTable.Reader(rows, parameters);
        var id = IdReader(rows);
        int waveform = rows.Use("waveform"), model = rows.Use("approximant");
        ReportColumns(fields, binary, referenceFrequency);
        var chosen = population.Count is { } count ? Subsample(count) : null;
        while (rows.Next())
        {
            if (rows.Index == 0 && model >= 0 && rows.Text(model) is { Length: > 0 } name)
            {
                context.Notify($"{path}: the file names the model {name}, but the signals are those of the experiment's target.");
            }

            if (chosen?.Contains(rows.Index) ?? true)
            {
                var target = place.Place(binary.Read(id()));
                fields.Check(target);
                yield return target with
                {
                    ReferenceFrequency = target.ReferenceFrequency
                        ?? (referenceFrequency is null && binary.LacksFrequency ? CustomaryFrequency : null),
                    Template = template?.Invoke(),
                    Waveform = waveform >= 0 && rows.Text(waveform) is { Length: > 0 } file ? Beside(file) : null,
                };
            }
        }
    }

    private BinaryRows Open(Action<string> notify)
    {
        var wishes = new FileWishes(key) { Group = population.Group, Ignore = population.Ignore ?? [] };
        return BinaryRows.Open(path, population.Columns is { } columns ? wishes with { Columns = columns } : wishes, notify);
    }

    // A path written on Windows must work on a cluster too.
    private InputFile Beside(string file) => population.File!.Beside(file.Replace('\\', '/'));

    /// <summary>
    /// The rows with the lowest lots. Each row's lot depends only on the seed and its position, so a larger count keeps the
    /// rows of a smaller one.
    /// </summary>
    private HashSet<int> Subsample(int count)
    {
        using var rows = Open(_ => { });
        PriorityQueue<int, double> highestFirst = new();
        var lots = new RandomStream(context.Seed, "subsample");
        while (rows.Next())
        {
            highestFirst.Enqueue(rows.Index, -lots.NextDouble());
            if (highestFirst.Count > count)
            {
                highestFirst.Dequeue();
            }
        }

        context.Notify(count < rows.Index ? $"{path}: {count} of its {rows.Index} rows are taken, chosen by the seed."
            : $"{path}: all of its {rows.Index} rows are taken, since {key}.count is {count}.");
        return [.. highestFirst.UnorderedItems.Select(row => row.Element)];
    }

    private Func<string> IdReader(RowSource rows)
    {
        int id = rows.Use("id");
        if (id < 0)
        {
            return () => rows.Index.ToString(CultureInfo.InvariantCulture);
        }

        // The results of a run with cases repeat each id in each case.
        bool hasCases = rows.Unused.Any(name => ColumnName.Same(name, "case"));
        int group = hasCases && IdsRepeat() ? rows.Use("case") : -1;
        HashSet<string> seen = [];
        return () =>
        {
            string own = rows.Text(id), whole = group >= 0 && rows.Text(group) is { Length: > 0 } name ? $"{name}/{own}" : own;
            return own == "" ? throw rows.Error("the id is empty. Give every row an id, or remove the column.")
                : seen.Add(whole) ? whole
                : throw rows.Error($"the id '{whole}' belongs to an earlier row too. Make the ids unique, or remove the column.");
        };
    }

    private bool IdsRepeat()
    {
        using var rows = Open(_ => { });
        int id = rows.Use("id");
        HashSet<string> seen = [];
        while (rows.Next())
        {
            if (!seen.Add(rows.Text(id)))
            {
                return true;
            }
        }

        return false;
    }

    private void ReportColumns(FieldSet fields, BinaryColumns binary, double? referenceFrequency)
    {
        fields.RefuseSlips(binary.Missing);
        if (binary.Missing is not [])
        {
            context.Notify($"{path}: these columns are missing, and are taken as 0: {string.Join(", ", binary.Missing)}.");
        }

        if (binary.LacksFrequency || (binary.WriterLacksFrequency && referenceFrequency is not null))
        {
            context.Notify($"{path}: the file has no f_ref, so its spins and angles are taken to hold at "
                + $"{(Cell)(referenceFrequency ?? CustomaryFrequency)} Hz. If they hold elsewhere, set reference-frequency.");
        }

        fields.Rows.ReportUnused(context.Notify);
    }
}
