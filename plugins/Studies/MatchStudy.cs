namespace Precession.Studies;

/// <summary>The match of each target with the template that its row of the population file gives.</summary>
/// <param name="options">The experiment.</param>
[Study("match", "The match of each target with a given template, maximised over the extrinsic parameters.")]
public sealed class MatchStudy(MatchStudy.Options options) : IStudy
{
    private readonly ExperimentSetup setup = new(options);

    /// <inheritdoc/>
    public IEnumerable<WorkItem> ListItems(StudyContext context) =>
        setup.Targets(context, withTemplates: true).Select(target =>
            new WorkItem(target.Id, setup.AddTemplate(target.ToRow(), target.Template), _ => [Compute(target)]));

    /// <inheritdoc/>
    public Summary Summarize(IReadOnlyList<CaseResults> cases)
    {
        var results = cases.Select(c => (c.Name, Matches: c.Numbers("match"))).Where(c => c.Matches.Length > 0).ToList();
        var range = new Interval(Math.Min(0.98, results.Select(c => c.Matches.Min()).DefaultIfEmpty().Min()), 1);
        return new Summary
        {
            Statistics = [.. results.SelectMany(c => new Statistic[]
            {
                new(c.Name, "count", c.Matches.Length),
                new(c.Name, "mean_match", c.Matches.Mean()),
                new(c.Name, "lowest_match", c.Matches.Min()),
            })],
            Tables =
            [
                new("matches", "Matches, maximised over time, phase and the orientation of a real detector.",
                    [new("Case"), new("Targets", "F0"), new("Lowest", "F4"), new("Median", "F4"), new("Mean", "F4")],
                    [.. results.Select(c =>
                        new Cell[] { c.Name, c.Matches.Length, c.Matches.Min(), c.Matches.Median(), c.Matches.Mean() })]),
            ],
            Figures =
            [
                new("match-histogram", "The distribution of the matches.",
                    [new(new("Match"), new("Targets"),
                        [.. results.Select(c => Series.Histogram(c.Name, c.Matches, range, 25))])]),
            ],
        };
    }

    private Row Compute(Target target)
    {
        using var scorer = setup.ScorerOf(target);
        var result = scorer.Match(target.Template);
        return result.Match > 0 ? new Row { ["match"] = result.Match, ["match_unconstrained"] = result.Unconstrained }
            : throw new InvalidOperationException("The template ends below the band. Lower the start frequency and the band.");
    }

    /// <summary>The experiment.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <inheritdoc/>
        [Option("The targets, each with its template.", Example = "{file: pairs.csv}")]
        public override Population? Population { get; init; }
    }
}
