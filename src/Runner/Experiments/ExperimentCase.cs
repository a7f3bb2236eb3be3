namespace Precession.Runner.Experiments;

/// <summary>One case of an experiment, with its own instance of the study.</summary>
internal sealed record ExperimentCase(string Name, IStudy Study)
{
    /// <summary>Gives the study's complaint about an option the place of that option.</summary>
    public Func<OptionException, InputException> Locate { get; init; } = error => error;

    public IEnumerable<WorkItem> ListItems(StudyContext context) => Located(() => Study.ListItems(context));

    /// <summary>The stages, if the study has any.</summary>
    public IEnumerable<Stage> ListStages(StudyContext context) =>
        Located(() => (Study as IStagedStudy)?.ListStages(context) ?? []);

    /// <summary>The rows that the stages found, if the study has any.</summary>
    public IEnumerable<Row> ListRows() => Located(() => (Study as IStagedStudy)?.ListRows() ?? []);

    public void Accept(Stage stage, IReadOnlyList<Row> rows) => Guard(() =>
    {
        stage.Accept(rows);
        return true;
    });

    public IEnumerable<T> Located<T>(Func<IEnumerable<T>> list)
    {
        using var items = Guard(() => list().GetEnumerator());
        while (Guard(items.MoveNext))
        {
            yield return items.Current;
        }
    }

    public T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (OptionException error)
        {
            throw Locate(error);
        }
    }
}
