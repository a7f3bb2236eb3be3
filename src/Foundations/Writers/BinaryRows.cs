namespace Precession.Foundations.Writers;

/// <summary>What the user says about a file of binaries.</summary>
/// <param name="Key">The key under which the experiment gives the file, if it can say more about it there.</param>
internal sealed record FileWishes(string? Key = null)
{
    /// <summary>The table to read.</summary>
    public string? Group { get; init; }

    /// <summary>The columns to leave out.</summary>
    public IReadOnlyList<string> Ignore { get; init; } = [];

    /// <summary>The columns to read under other names.</summary>
    public IReadOnlyDictionary<string, string> Columns { get; init; } = new Dictionary<string, string>();

    /// <summary>Other columns that mark the wanted table, beside the masses.</summary>
    public IReadOnlyList<string> AlsoWanted { get; init; } = [];

    /// <summary>The extra parameters to read.</summary>
    public TakenExtras Extras { get; init; } = TakenExtras.None;
}

/// <summary>A table of binaries in its writer's meaning: its columns go by the names that say what they hold.</summary>
internal sealed class BinaryRows : RowSource
{
    private readonly RowSource file;
    private readonly IReadOnlyList<FileColumn> columns;

    private BinaryRows(RowSource file, Func<RowSource> reopen, FileWishes wishes, Action<string> notify) : base(file.Path)
    {
        (this.file, Key, Extras) = (file, wishes.Key, wishes.Extras);
        var (writer, translation) = (Writer.Of(file), new Translation(file, reopen));
        string[] leftOut = translation.LeaveOut(wishes.Ignore), renamed = translation.Rename(wishes.Columns, $"{Key}.columns");
        foreach (var rule in writer.Rules)
        {
            translation.Apply(rule);
        }

        // The writer's table may have brought out further columns, though not one whose name the user has just given away.
        leftOut = [.. leftOut, .. translation.LeaveOut(wishes.Ignore.Except(leftOut))];
        translation.Admit(Extras.Takes);
        columns = translation.Columns;
        Columns = [.. columns.Select(column => column.Meaning)];
        Reading = writer.Name is null ? null : string.Join(' ', [$"{Path}: read as {writer.Name}.", .. translation.Facts]);
        if (leftOut is not [])
        {
            notify($"{Path}: these columns are left out, as {Key}.ignore asks: {string.Join(", ", leftOut)}.");
        }

        if (renamed is not [])
        {
            notify($"{Path}: these columns are read as {Key}.columns asks: {string.Join(", ", renamed)}.");
        }
    }

    public override IReadOnlyList<string> Columns { get; }

    /// <inheritdoc cref="FileWishes.Key"/>
    public string? Key { get; }

    /// <inheritdoc cref="FileWishes.Extras"/>
    public TakenExtras Extras { get; }

    /// <summary>What the file was taken for, as a notice; nothing if its writer is not known.</summary>
    public string? Reading { get; }

    /// <summary>The columns whose values are refused or get a notice, unless they are 0.</summary>
    public IEnumerable<FileColumn> Objectionable => columns.Where(column => column.Objection is not null);

    /// <summary>The columns that nothing has claimed so far, and of which the writer's table says nothing.</summary>
    public IEnumerable<FileColumn> Unclaimed =>
        columns.Where((column, at) => !IsUsed(at) && column is { Spelling: not "", IsHarmless: false, Objection: null });

    public override IEnumerable<string> Unknown => Unclaimed.Select(column => column.Spelling);

    /// <summary>Opens a file by what it holds, and by who wrote it.</summary>
    public static BinaryRows Open(string path, FileWishes wishes, Action<string> notify)
    {
        // The table is known by its masses, whatever a writer or the user calls them.
        var wished = wishes.Columns.Select(wish => (From: wish.Key, To: wish.Value)).ToList();
        var otherNames = Writer.Renamings.Concat(wished).Concat(wished.Select(wish => (From: wish.To, To: wish.From)))
            .Where(names => KnownNames.IsMass(names.To)).Select(names => names.From);
        var query = new TableQuery([.. wishes.AlsoWanted.Union(KnownNames.Masses).Union(otherNames)], notify)
        {
            Group = wishes.Group,
            Key = wishes.Key,
            Conventional = [.. Writer.TableNames],
        };
        var file = Open(path, query);
        try
        {
            return new(file, () => Open(path, query with { Notify = _ => { } }), wishes, notify);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    /// <summary>Reads columns that are no file of their own, and so cannot be gone through twice.</summary>
    public static BinaryRows Of(RowSource table, TakenExtras extras, Action<string> notify) => new(
        table, () => throw table.Error("a column packs several values into its text. Give each its own."),
        new() { Extras = extras }, notify);

    /// <summary>The name that the file gives a column.</summary>
    public string Spelling(int column) => columns[column].Spelling;

    public override string Text(int column) => columns[column].Text();

    public override double Number(int column) => columns[column].Number();

    public override InputException Error(string message) => file.Error(message);

    public override void Dispose() => file.Dispose();

    protected override bool Advance(int index) => file.Next();

    protected override int IndexOf(string column)
    {
        int at = columns.ToList().FindIndex(each => each.Objection is null && each.Means(column));
        columns.ElementAtOrDefault(at)?.Claim();
        return at;
    }
}
