namespace Precession.Runner;

/// <summary>What a run found. All of it is in memory, and needs neither the folder nor the study.</summary>
public sealed class RunResult
{
    internal RunResult(string name, IReadOnlyList<RunResult> parts)
    {
        (Name, Parts) = (name, parts);
        Notices = [.. parts.SelectMany(part => part.Notices).Distinct()];
        Failures = [.. parts.SelectMany(part => part.Failures)];
    }

    internal RunResult(Outcome outcome)
    {
        var (tables, summary) = (outcome.Tables, outcome.Summary!);
        (Name, Notices) = (outcome.Plan.Experiment.Name, outcome.Notices);
        Failures = [.. tables.Failures.Select(item => new ItemFailure(item.Case, item.Id, item.Message))];
        Rows = [.. tables.RowsIn(null).Select(WithCase)];
        SideTables = tables.SideTables.ToDictionary(name => name, IReadOnlyList<Row> (name) =>
            [.. tables.RowsIn(name).Select(WithCase)]);

        // A study's own way to write a file may read rows, which will be gone.
        var files = tables.Files.ToDictionary(name => name, name => File.ReadAllBytes(outcome.Store.PathOf(name)));
        summary.Files.ToList().ForEach(file => files[file.Name] = outcome.Store is RunFolder folder
            ? File.ReadAllBytes(folder.PathOfStudyFile(file.Name)) : ItemAttempt.ContentOf(file));
        Files = files;
        Summary = summary with
        {
            Files = [.. summary.Files.Select(file => file with { Write = stream => stream.Write(files[file.Name]) })],
        };
    }

    /// <summary>The name of the experiment's file, or else <c>experiment</c> for a text, and its own for a study.</summary>
    public string Name { get; }

    /// <summary>The rows of <c>results.csv</c>, each led by its <c>id</c> and <c>case</c>.</summary>
    public IReadOnlyList<Row> Rows { get; } = [];

    /// <summary>The rows of the study's other CSV files, by names such as <c>candidates</c>.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<Row>> SideTables { get; } = new Dictionary<string, IReadOnlyList<Row>>();

    /// <summary>The findings, statistics, tables and figures of the report.</summary>
    public Summary Summary { get; } = new();

    /// <summary>The files that the study and its items made, by names such as <c>bank.csv</c>.</summary>
    public IReadOnlyDictionary<string, byte[]> Files { get; } = new Dictionary<string, byte[]>();

    /// <summary>What was no error but may matter.</summary>
    public IReadOnlyList<string> Notices { get; }

    /// <summary>The items that gave no rows, because they failed.</summary>
    public IReadOnlyList<ItemFailure> Failures { get; }

    /// <summary>The results of a suite's experiments. The suite itself has only their notices and failures.</summary>
    public IReadOnlyList<RunResult> Parts { get; } = [];

    /// <summary>A statistic of the summary, such as <c>mean_ff</c>.</summary>
    /// <exception cref="KeyNotFoundException">There is none of this name in this case.</exception>
    public Statistic Statistic(string name, string caseName = "") =>
        Summary.Statistics.FirstOrDefault(each => each.Name == name && each.Case == caseName) ?? throw new KeyNotFoundException(
            $"There is no statistic '{name}' in case '{caseName}'. Summary.Statistics lists them.");

    private static Row WithCase((string Case, Row Row) source) =>
        new Row(source.Row.Table) { ["id"] = default, ["case"] = source.Case }
            .Fill(source.Row.Cells.Where(pair => pair.Key != "case"));
}

/// <summary>An item that gave no result.</summary>
/// <param name="Case">Its case; empty if the experiment has none.</param>
/// <param name="Id">Its identity.</param>
/// <param name="Reason">What went wrong.</param>
public sealed record ItemFailure(string Case, string Id, string Reason);
