namespace Precession.Host.Tests.Running;

/// <summary>A study whose items and summary a test writes in place.</summary>
internal sealed class ScriptedStudy(IEnumerable<WorkItem> items) : IStagedStudy
{
    public IEnumerable<Stage> Stages { get; init; } = [];

    public Func<IReadOnlyList<CaseResults>, Summary> Summarizer { get; init; } = _ => new();

    public static WorkItem Item(string id, params Row[] rows) => new(id, new(), _ => rows);

    public static Experiment Of(params ExperimentCase[] cases) => new("test", "Test", "", "scripted", 1, cases, "", [], []);

    public Experiment AsExperiment() => Of(new ExperimentCase("", this));

    public IEnumerable<Stage> ListStages(StudyContext context) => Stages;

    public IEnumerable<WorkItem> ListItems(StudyContext context) => items;

    public Summary Summarize(IReadOnlyList<CaseResults> cases) => Summarizer(cases);
}
