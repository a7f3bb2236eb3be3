namespace Precession.Foundations.Populations;

/// <summary>Reads and checks the targets in a file.</summary>
/// <param name="population">The file, and which of its tables, columns and rows to take.</param>
/// <param name="key">The key under which the experiment gives it.</param>
/// <param name="context">The seed, and where notices go.</param>
internal sealed class PopulationFile(Population population, string key, StudyContext context)
{
    private readonly string path = population.File!.Path;

    /// <summary>Lists the targets lazily.</summary>
    /// <param name="template">The columns of a template that each row must carry, if any.</param>
    /// <param name="referenceFrequency">The experiment's, in Hz, if there is one.</param>
    public IEnumerable<Target> Read(TemplateColumns? template, double? referenceFrequency)
    {
        using var rows = Open(context.Notify);
        if (rows.Reading is { } reading)
        {
            context.Notify(reading);
        }

        var reader = new TargetReader(rows, template, referenceFrequency, context.Notify);
        var id = IdReader(rows);
        int model = rows.Use("approximant");
        reader.RefuseSlips();
        reader.ReportMissing(context.Notify);
        reader.ReportFrequency(context.Notify);
        rows.ReportUnused(context.Notify);
        var chosen = population.Count is { } count ? Subsample(count) : null;
        while (rows.Next())
        {
            if (rows.Index == 0 && model >= 0 && rows.Text(model) is { Length: > 0 } name)
            {
                context.Notify($"{path}: the file names the model {name}, but the signals are those of the experiment's target.");
            }

            if (chosen?.Contains(rows.Index) ?? true)
            {
                yield return reader.Read(id(), Beside);
            }
        }
    }

    private BinaryRows Open(Action<string> notify)
    {
        var wishes = new FileWishes(key)
        {
            Group = population.Group,
            Ignore = population.Ignore ?? [],
            Extras = population.Taken,
        };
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
}
