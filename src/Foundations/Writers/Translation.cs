namespace Precession.Foundations.Writers;

/// <summary>Works out what each column of a file means, from the user's wishes and the table of the file's writer.</summary>
/// <param name="file">The table, before its first row.</param>
/// <param name="reopen">Opens it once more.</param>
internal sealed class Translation(RowSource file, Func<RowSource> reopen)
{
    private static readonly (string Name, Func<double, double> OfRedshift)[] Remoteness =
    [
        ("redshift", redshift => redshift), ("distance", Planck15.LuminosityDistance),
        ("luminosity_distance", Planck15.LuminosityDistance), ("comoving_distance", Planck15.ComovingDistance),
        ("comoving_volume", Planck15.ComovingVolume),
    ];

    private readonly List<FileColumn> columns = [.. file.Columns.Select((_, at) => FileColumn.Of(file, at))];
    private readonly HashSet<string> renamedByUser = [];

    public IReadOnlyList<FileColumn> Columns => columns;

    /// <summary>What was taken from beside the table, or assumed, in sentences.</summary>
    public List<string> Facts { get; } = [];

    /// <summary>Takes out the columns that are spelt or read as some names, and returns the names that it found.</summary>
    public string[] LeaveOut(IEnumerable<string> names) =>
        [.. names.Where(name => columns.RemoveAll(column => column.Means(name) || IsSpelt(column, name)) > 0)];

    /// <summary>Gives columns the names that the user wants, all at once. The writer's table leaves these alone.</summary>
    /// <param name="wishes">The file's name and ours. The other way round is understood where only that fits.</param>
    /// <param name="key">The experiment's key for them.</param>
    /// <returns>What was done, in words.</returns>
    public string[] Rename(IReadOnlyDictionary<string, string> wishes, string key)
    {
        (int At, string To)[] moves = [.. wishes.Select(wish => Find(wish.Key) is >= 0 and int at ? (at, wish.Value)
            : Find(wish.Value) is >= 0 and int reversed ? (reversed, wish.Key)
            : throw new OptionException($"{key}.{wish.Key}", $"{file.Path} has no column {wish.Key}. Write the file's name first "
                + $"and then ours, as in {{m_one: mass1}}. Its columns are {string.Join(", ", file.Columns)}."))];
        foreach (var (at, to) in moves)
        {
            columns[at] = columns[at] with { Meaning = to };
            renamedByUser.Add(columns[at].Spelling);
        }

        if (moves.FirstOrDefault(move => columns.Count(column => column.Means(move.To)) > 1).To is { } taken)
        {
            throw new OptionException(key, $"{file.Path} would have two columns named {taken}. Rename the other one too, "
                + "or list it under ignore.");
        }

        return [.. moves.Select(move => $"{columns[move.At].Spelling} as {move.To}")];
    }

    public void Apply(Rule rule)
    {
        if (!rule.Holds(Has))
        {
            return;
        }

        switch (rule.Verb)
        {
            case Verb.Read:
                Array.ForEach(rule.Words, word => Read(Rule.Pair(word)));
                break;
            case Verb.Static:
                Array.ForEach(rule.Words, word => AddMetadata(Rule.Pair(word)));
                break;
            case Verb.Value when Rule.Pair(rule.Text) is var (name, value):
                AddConstant(name, value, "by its writer's convention");
                break;
            case Verb.Packed when Find(rule.Text) is >= 0 and int at:
                columns.AddRange(PackedColumn.Unpack(file, columns[at], reopen).Where(each => !file.Has(each.Spelling)));
                break;
            case Verb.Labels:
                MoveToSourceFrame(PyCbcLabels.InSourceFrame(file.Metadata(rule.Text) ?? []), rule.Text);
                break;
            case Verb.Unset:
                Change(_ => true, column => WithoutUnset(column, rule.Text));
                break;
            case Verb.Cosmology:
                AddFromCosmology();
                break;
            case Verb.Note:
                Facts.Add(rule.Text);
                break;
            case Verb.Hide:
                columns.RemoveAll(column => IsOpen(column) && rule.Names(column.Meaning));
                break;
            case Verb.Harmless:
                Change(column => rule.Names(column.Meaning), column => column with { IsHarmless = true });
                break;
            case Verb.Tides or Verb.Eccentricity or Verb.Gravity or Verb.Spins or Verb.Weights or Verb.Reference:
                Change(each => !each.IsHarmless && rule.Names(each.Meaning), each => each with { Objection = rule.Verb });
                break;
        }
    }

    /// <summary>
    /// Withdraws the objections to the columns that a model takes. A file may have two places for one, of which programs fill
    /// either, so those become one column.
    /// </summary>
    public void Admit(Predicate<string> isTaken)
    {
        for (int at = 0; at < columns.Count; at++)
        {
            if (isTaken(columns[at].Meaning))
            {
                var places = columns.FindAll(column => column.Means(columns[at].Meaning));
                columns.RemoveAll(places.Contains);
                columns.Insert(at, places.Aggregate(Either) with { Objection = null });
            }
        }
    }

    private static bool IsSpelt(FileColumn column, string name) => ColumnName.Same(column.Spelling, name);

    private static FileColumn WithoutUnset(FileColumn column, string unset) => column with
    {
        Text = () => column.Text() is var text && text != unset ? text : "",
        Number = () => column.Text() == unset ? 0 : column.Number(),
    };

    private FileColumn Either(FileColumn one, FileColumn other)
    {
        FileColumn Filled() => !other.IsSet ? one : !one.IsSet || one.Number() == other.Number() ? other : throw file.Error(
            $"{one.Spelling} is {one.Text()}, but {other.Spelling} means the same and is {other.Text()}. Keep one.");
        return one with { Text = () => Filled().Text(), Number = () => Filled().Number(), Claim = one.Claim + other.Claim };
    }

    private int Find(string meaning) => columns.FindIndex(column => column.Means(meaning) && column.Objection is null);

    private bool Has(string meaning) => Find(meaning) >= 0;

    /// <summary>Whether a writer's table may still decide what a column is.</summary>
    private bool IsOpen(FileColumn column) => column.Objection is null && !renamedByUser.Contains(column.Spelling);

    private void Change(Predicate<FileColumn> isMeant, Func<FileColumn, FileColumn> change)
    {
        for (int at = 0; at < columns.Count; at++)
        {
            columns[at] = columns[at].Objection is null && isMeant(columns[at]) ? change(columns[at]) : columns[at];
        }
    }

    private void Read((string From, string To) names)
    {
        bool IsMeant(FileColumn column) => IsOpen(column) && column.Means(names.From);
        if (Has(names.To))
        {
            columns.RemoveAll(IsMeant);
        }

        Change(IsMeant, column => column with { Meaning = names.To });
    }

    private void AddMetadata((string Name, string Path) wanted)
    {
        string path = wanted.Path.Replace("{}", file.Table.Split('/')[^1], StringComparison.Ordinal);
        if (file.Metadata(path) is [var value] && !FileColumn.IsNothing(value.ToString()))
        {
            AddConstant(wanted.Name, value.ToString(), $"from {path}");
        }
    }

    private void AddConstant(string name, string value, string origin)
    {
        if (!Has(name))
        {
            columns.Add(FileColumn.Of(file, name, () => value));
            Facts.Add($"Its {name} is {value}, {origin}.");
        }
    }

    private void MoveToSourceFrame(IEnumerable<string> labels, string attribute)
    {
        int[] masses =
            [.. labels.Where(KnownNames.IsMassInDetectorFrame).Select(Find).Where(at => at >= 0 && IsOpen(columns[at]))];
        Array.ForEach(masses, at => columns[at] = columns[at] with { Meaning = columns[at].Meaning + "_source" });
        if (masses is not [])
        {
            string names = string.Join(" and ", masses.Select(at => columns[at].Spelling));
            Facts.Add($"As {attribute} says, {names} are in the source's frame, so they are multiplied by 1 + redshift.");
        }
    }

    /// <summary>Adds a redshift if the masses need one, and a distance if there is none, each from another measure.</summary>
    private void AddFromCosmology()
    {
        if (Array.Find(Remoteness, each => Has(each.Name)) is not ({ } name, var measure))
        {
            return;
        }

        var given = columns[Find(name)];
        double Redshift() => Planck15.RedshiftAt(measure, given.Number()) ?? throw file.Error($"{given.Spelling} is "
            + $"{given.Text()}, which gives no redshift above 0 and up to {Planck15.HighestRedshift}. Correct the row.");
        void Add(string meaning, Func<double> number)
        {
            columns.Add(new(meaning, given.Text, number) { Claim = given.Claim });
            Facts.Add($"Its {meaning} follows from {given.Spelling} in the cosmology Planck15, its writer's default.");
        }

        if (!Has("redshift") && !Has("z") && !columns.Any(column => KnownNames.IsMassInDetectorFrame(column.Meaning)))
        {
            Add("redshift", Redshift);
        }

        if (!KnownNames.Distances.Any(Has))
        {
            Add("distance", () => given.Number() == 0 ? 0 : Planck15.LuminosityDistance(Redshift()));
        }
    }
}
