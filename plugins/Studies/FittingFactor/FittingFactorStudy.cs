namespace Precession.Studies;

/// <summary>How well a family's best template matches each target, and what that template says about the target.</summary>
[Study("fitting-factor", "The match of each target with its best template, and the parameters estimated from that template.")]
public sealed class FittingFactorStudy : Study<FittingFactorStudy>
{
    private readonly Options options;
    private readonly ExperimentSetup setup;

    /// <summary>Checks the options.</summary>
    /// <param name="options">The experiment.</param>
    public FittingFactorStudy(Options options)
    {
        (this.options, setup) = (options, new(options));
        if (options.PoorFf >= options.GoodFf)
        {
            throw new OptionException("poor-ff", "poor-ff must lie below good-ff. Lower it, or raise good-ff.");
        }

        if (options.Estimators.CountBy(EstimatorErrors.NameOf).FirstOrDefault(name => name.Value > 1).Key is { } repeated)
        {
            throw new OptionException("estimators", $"'{repeated.Replace('_', '-')}' is listed twice. Remove one.");
        }

        foreach (var region in options.Regions)
        {
            region.Validate();
        }
    }

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) =>
        setup.Targets(context).Select(target => new WorkItem(target.Id, target.ToRow(), item => [Compute(target, item.Random)]));

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(FittingFactorStudy Study, CaseResults Results)> cases)
    {
        FitCase[] fits = [.. cases.Select(each => new FitCase(each.Results, each.Study.options, each.Study.setup))];
        var thresholds = new Thresholds(options.GoodFf, options.PoorFf);
        return Summaries.Join(
            DistributionSection.Of(fits, thresholds),
            BoundSection.Of(fits, thresholds),
            ConfidenceSection.Of(fits, thresholds),
            RivalSection.Of(fits, thresholds),
            BestFitSection.Of(fits, options.Regions),
            TiltSection.Of(fits, thresholds),
            EstimatorSection.Of(fits),
            EffortSection.Of(fits, thresholds));
    }

    private Row Compute(Target target, Random random)
    {
        var (fit, row) = Fit.Find(setup, target, random);
        (row["starts"], row["agreeing_starts"]) = (fit.Starts, fit.AgreeingStarts);
        foreach (var estimator in options.Estimators)
        {
            string name = EstimatorErrors.NameOf(estimator);
            row[name + "_target"] = estimator.Observe(target.Binary);
            row[name + "_estimate"] = estimator.Estimate(setup.Family.Describe(fit.Template), target.Binary);
        }

        return row;
    }

    /// <summary>The shared keys, and those that shape the summary.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The summary counts the targets that reach this fitting factor.</summary>
        [Option("The summary counts the targets that reach this fitting factor.", Above = 0, Max = 1)]
        public double GoodFf { get; init; } = 0.99;

        /// <summary>The summary counts the targets below this fitting factor.</summary>
        [Option("The summary counts the targets below this fitting factor.", Above = 0, Max = 1)]
        public double PoorFf { get; init; } = 0.95;

        /// <summary>The figures in which a case is drawn.</summary>
        [Option("The figures in which a case is drawn.")]
        public IReadOnlyList<FitFigure> Figures { get; init; } = [FitFigure.Histogram, FitFigure.BestFits, FitFigure.Estimators];

        /// <summary>Outlines to draw among the best fits.</summary>
        [Option("Outlines to draw among the best fits, in total mass and eta.")]
        public IReadOnlyList<MassRegion> Regions { get; init; } = [];

        /// <summary>Cases of one group search for the same targets, and are compared target by target.</summary>
        [Option("Cases of one group search for the same targets, and are compared target by target.")]
        public string Group { get; init; } = "";
    }
}
