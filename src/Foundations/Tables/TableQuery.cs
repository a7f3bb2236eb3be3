namespace Precession.Foundations.Tables;

/// <summary>Says which table is wanted, of the several that a file may hold.</summary>
/// <param name="Names">It has a column with one of these names. Messages suggest the first two.</param>
/// <param name="Notify">Is told which table was taken, if there was a choice.</param>
internal sealed record TableQuery(IReadOnlyList<string> Names, Action<string> Notify)
{
    /// <summary>The usual names of the wanted table.</summary>
    public IReadOnlyList<string> Conventional { get; init; } = [];

    /// <summary>The path of the table within the file, if the user gave one.</summary>
    public string? Group { get; init; }

    /// <summary>The experiment's key that has <c>group</c> and <c>columns</c> under it, if there is one.</summary>
    public string? Key { get; init; }

    private string? GroupKey => Key is null ? null : Key + ".group";

    public bool Wants(string column) => Names.Any(name => ColumnName.Same(name, column));

    /// <summary>Picks a table.</summary>
    /// <param name="path">The file.</param>
    /// <param name="tables">The columns of each table, by its path in the file. That of the root is empty.</param>
    public string Choose(string path, IReadOnlyDictionary<string, string[]> tables)
    {
        string[] fitting = [.. tables.Where(table => table.Value.Any(Wants)).Select(table => table.Key)];
        if (fitting is [])
        {
            throw new InputException($"{path}: no table in the file has the columns {string.Join(", ", Names.Take(2))}; "
                + $"there are {string.Join(", ", tables.Values.SelectMany(columns => columns).Distinct())}. "
                + $"Check that this is the right file{(Key is null ? "" : $", or rename its masses under {Key}.columns")}.");
        }

        if (Group?.Trim('/') is { } named)
        {
            // The name of an analysis is enough, without that of its samples.
            string[] within = Array.FindAll(fitting, name => name.StartsWith(named + "/", StringComparison.Ordinal));
            return fitting.Contains(named) ? named : Preferred(within)
                ?? throw GroupError($"{path} has no such table in '{Group}'. Set group to one of: {Choices(fitting)}.");
        }

        string chosen = fitting is [var only] ? only : fitting.Contains("") ? "" : Preferred(fitting)
            ?? throw GroupError($"{path} has several tables that fit: {Choices(fitting)}. " + (GroupKey is null
                ? "Copy one to a file of its own." : $"Name one, as in {{file: …, group: \"{fitting[0]}\"}}."));
        if (fitting.Length > 1)
        {
            Notify($"{path}: the rows are those of {Choices([chosen])}, not of {Choices(fitting.Except([chosen]))}."
                + (GroupKey is null ? "" : $" To take another, set {GroupKey}."));
        }

        return chosen;
    }

    public InputException GroupError(string message) =>
        GroupKey is null ? new InputException(message) : new OptionException(GroupKey, message);

    private static string Choices(IEnumerable<string> groups) => RowSource.List(groups.Select(name => name == "" ? "/" : name));

    private string? Preferred(string[] groups)
    {
        string[] usual =
            [.. groups.Where(name => Conventional.Contains(name.Split('/')[^1]) && !name.Split('/').Contains("priors"))];

        // The catalogues' releases hold one analysis for each model, and recommend their mixture.
        return usual is [var only] ? only
            : Array.FindAll(usual, name => name.Contains(":Mixed/", StringComparison.Ordinal)) is [var mixed] ? mixed
            : null;
    }
}
