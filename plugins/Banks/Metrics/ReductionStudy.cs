namespace Precession.Banks;

/// <summary>Reduction curves, and the match kept along them; Buonanno et al. (2004), Sec. II and IV.</summary>
/// <param name="options">The experiment.</param>
[Study("reduction-curves", "Follows the metric's quasi-null direction from given templates, and measures the match kept.")]
public sealed class ReductionStudy(ReductionStudy.Options options) : Study<ReductionStudy>
{
    private const int MatchedOrientations = 24;

    private readonly ExperimentSetup setup = MetricColumns.SetUp(options);

    internal ISearchFamily Family => setup.Family;

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context)
    {
        var orientations = Orientations.Draw(context.Seed, options.Orientations);
        return options.Templates.Read(setup, context).Select(start => Item(start.Id, start.Template, orientations));
    }

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(ReductionStudy Study, CaseResults Results)> cases) =>
        ReductionSection.Of(cases);

    private WorkItem Item(string id, double[] start, Orientation[] orientations)
    {
        var inputs = new Row();
        foreach (var (parameter, value) in Family.Parameters.Zip(start))
        {
            inputs["start_" + parameter.Name] = parameter.Bounds.Width > 0 && parameter.Bounds.Contains(value) ? value
                : throw new OptionException("templates", $"template {id} has {parameter.Name} {value}, but curves need "
                    + $"room within the family's bounds, {parameter.Bounds.Low} to {parameter.Bounds.High}. Widen them.");
        }

        return new(id, inputs, _ => new ReductionCurve(setup, orientations).Through(start, options.Length).Select(point =>
        {
            var row = setup.AddTemplate(new() { ["length"] = point.Length }, point.Template);
            row["match"] = 1 - DirectMismatch.Average(setup, point.Template, start, orientations.Take(MatchedOrientations));
            row["eigenvalue_ratio"] = point.EigenvalueRatio;
            return row;
        }));
    }

    /// <summary>Where the curves start, and how far they go.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The templates from which curves start.</summary>
        [Option("The templates from which curves start, both ways.", Example = "{values: [[15, 0.15, 1, 0]]}")]
        public required TemplateList Templates { get; init; }

        /// <summary>How many random orientations the metric is averaged over.</summary>
        [Option("How many random orientations the metric is averaged over.", Min = 1, Max = 1_000_000)]
        public int Orientations { get; init; } = 200;

        /// <summary>The greatest length each way; parameters above 1 count in proportion.</summary>
        [Option("The greatest length each way; parameters above 1 count in proportion.", Above = 0, Max = 100)]
        public double Length { get; init; } = 2;

        /// <inheritdoc/>
        protected override bool Uses(string key) => key != "target";
    }
}
