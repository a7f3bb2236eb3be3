namespace Precession.Studies.FittingFactor;

/// <summary>A target and the template that fits it best.</summary>
internal sealed record Fit(Target Target, Binary Template, double FittingFactor)
{
    /// <summary>Fits a target's best template, and gives it with the columns that describe it.</summary>
    public static (BestFit Best, Row Row) Find(ExperimentSetup setup, Target target, Random random)
    {
        using var scorer = setup.ScorerOf(target);
        var fit = scorer.FittingFactor(setup.Family.FirstGuesses(target.Binary), random);
        var row = setup.AddTemplate(new Row { ["ff"] = fit.Value }, fit.Template);
        (row["evaluations"], row["snr_at_1mpc"]) = (fit.Evaluations, scorer.Snr);
        return (fit, row);
    }

    public static Fit FromRow(Row row, ExperimentSetup setup) => new(
        setup.TargetOf(row),
        setup.Family.Describe([.. setup.Family.Parameters.Select(parameter => row.Number(parameter.Column))]),
        row.Number("ff"));
}

/// <summary>The fitting factors of one case. Only a few numbers of each target stay in memory.</summary>
internal sealed class FitCase
{
    /// <summary>More points than this add nothing to a scatter plot.</summary>
    public const int MostPlotted = 10_000;

    private readonly CaseResults results;
    private readonly ExperimentSetup setup;

    public FitCase(CaseResults results, FittingFactorStudy.Options options, ExperimentSetup setup)
    {
        (this.results, Options, this.setup) = (results, options, setup);
        List<double> fittingFactors = [], sigmas = [], evaluations = [];
        foreach (var row in results.Table())
        {
            fittingFactors.Add(row.Number("ff"));
            sigmas.Add(row.Number("snr_at_1mpc"));
            evaluations.Add(row.Number("evaluations"));
        }

        (FittingFactors, Sigmas, Evaluations) = ([.. fittingFactors], [.. sigmas], [.. evaluations]);
    }

    public string Name => results.Name;

    /// <summary>The name, or a word for the only case of an experiment.</summary>
    public string Label => Name == "" ? "all" : Name;

    public FittingFactorStudy.Options Options { get; }

    public ISearchFamily Family => setup.Family;

    public double[] FittingFactors { get; }

    public double[] Sigmas { get; }

    public double[] Evaluations { get; }

    /// <summary>The results, read from disk on every pass.</summary>
    public IEnumerable<Row> Rows => results.Table();

    public IEnumerable<Fit> Fits => Rows.Select(row => Fit.FromRow(row, setup));

    public bool IsDrawnIn(FitFigure figure) => FittingFactors.Length > 0 && Options.Figures.Contains(figure);
}
