namespace Precession.Studies;

/// <summary>
/// How far the waveforms of one model are from those of another, usually of lower order: at the same parameters, and at the
/// best ones. Table II of Buonanno et al. (2004).
/// </summary>
/// <param name="options">The experiment. Each pair of orders is a case.</param>
[Study("pn-convergence", "The match of two models at the same parameters, and the fitting factor of one by the other.")]
public sealed class PnConvergenceStudy(PnConvergenceStudy.Options options) : Study<PnConvergenceStudy>
{
    /// <summary>Of each case, this many binaries are listed one by one; the means cover all.</summary>
    private const int MostListed = 100;

    private readonly ExperimentSetup setup = new(options);

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context)
    {
        // It may lack parameters that the target has, since that can be the difference to measure. But its terms must work.
        _ = options.Approximant.ExtrasUnder(setup.Settings, "approximant");
        return setup.Targets(context).Select(target =>
        {
            (options.Approximant as ILimitedModel)?.Check(target.Binary, setup.SettingsFor(target), context.Notify);
            return new WorkItem(target.Id, target.ToRow(), item => [Compute(target, item.Random)]);
        });
    }

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(PnConvergenceStudy Study, CaseResults Results)> cases)
    {
        TemplateParameter[] parameters = [.. cases.SelectMany(each => each.Study.Parameters).DistinctBy(each => each.Name)];
        Pair[] pairs = [.. cases.Select(each => each.Results).Select(results => new Pair(
            results.Name, results.Numbers("match"), results.Numbers("ff"), [.. results.Table().Take(MostListed)]))];
        return Summaries.Join(new Summary
        {
            Statistics = [.. pairs.SelectMany(pair => Statistics(pair, parameters))],
            Tables = [Overview(pairs), Listing(pairs, parameters)],
            Figures =
            [
                new("convergence", "For each binary, the mismatch of the two models at the same parameters, and the mismatch "
                    + "that remains at the best template.", [Mismatches(pairs)]),
            ],
        });
    }

    private IReadOnlyList<TemplateParameter> Parameters => setup.Family.Parameters;

    private static IEnumerable<Statistic> Statistics(Pair pair, TemplateParameter[] parameters) =>
    [
        Estimate.Mean(pair.Matches).ToStatistic(pair.Name, "mean_match"),
        Estimate.Mean(pair.FittingFactors).ToStatistic(pair.Name, "mean_ff"),
        .. pair.Listed.SelectMany(row => parameters.Select(parameter => parameter.Column).Prepend("ff").Prepend("match")
            .Select(column => new Statistic(pair.Name, $"{column}[{row["id"]}]", row.Number(column)))
            .Append(new(pair.Name, $"squared_match[{row["id"]}]", Math.Pow(row.Number("match"), 2)))),
    ];

    private static Table Overview(Pair[] pairs) => new(
        "convergence",
        "The match at the target's own parameters and orientation, maximised over time and phase only, and the fitting factor.",
        [
            new("Case"), new("Binaries", "F0"), new("Lowest match", "F4"), new("Mean match", "F4"),
            new("Lowest FF", "F4"), new("Mean FF", "F4"),
        ],
        [.. pairs.Select(pair => new Cell[]
        {
            pair.Name, pair.Matches.Length, pair.Matches.Minimum(), pair.Matches.Mean(),
            pair.FittingFactors.Minimum(), pair.FittingFactors.Mean(),
        })]);

    private static Table Listing(Pair[] pairs, TemplateParameter[] parameters) => new(
        "best-fits",
        $"Each binary, up to {MostListed} of a case, and where its fitting factor is reached.",
        [
            new("Case"), new("Binary"), new("Match", "F4"), new("FF", "F4"),
            .. parameters.Select(p => new Column(p.Name.Replace('_', ' ') + (p.Unit == "" ? "" : $" ({p.Unit})"), "F3")),
        ],
        [.. pairs.SelectMany(pair => pair.Listed.Select(Cell[] (row) =>
            [pair.Name, row["id"], row["match"], row["ff"], .. parameters.Select(parameter => row[parameter.Column])]))]);

    private static Panel Mismatches(Pair[] pairs)
    {
        static double[] Mismatch(double[] matches) => [.. matches.Take(FitCase.MostPlotted).Select(x => Math.Max(1 - x, 1e-5))];
        return new(
            new("Mismatch at the same parameters") { IsLogarithmic = true },
            new("Mismatch at the best template, 1 − FF") { IsLogarithmic = true },
            [.. pairs.Select(pair =>
                new Series(SeriesStyle.Points, pair.Name, Mismatch(pair.Matches), Mismatch(pair.FittingFactors)))]);
    }

    private Row Compute(Target target, Random random)
    {
        using var scorer = setup.ScorerOf(target);
        var approximation = options.Approximant.SignalOf(target.Source, setup.SettingsFor(target));
        double match = Math.Min(1, scorer.MatchInOrientation(approximation));
        var fit = scorer.FittingFactor(setup.Family.FirstGuesses(target.Binary), random);
        var row = setup.AddTemplate(new Row { ["match"] = match, ["ff"] = fit.Value }, fit.Template);
        row["evaluations"] = fit.Evaluations;
        return row;
    }

    /// <summary>The shared keys, and the model for the direct match.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The model that is matched with the target at the target's own parameters.</summary>
        [Option("The model matched with the target at the target's own parameters; give it the order of the search family.",
            Example = "{use: double-spin, pn-order: 1.5}")]
        public required ITargetModel Approximant { get; init; }
    }

    private sealed record Pair(string Name, double[] Matches, double[] FittingFactors, Row[] Listed);
}
