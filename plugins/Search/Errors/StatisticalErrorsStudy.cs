namespace Precession.Search;

/// <summary>
/// The errors that noise adds to an estimate, beside those that the template family causes without noise. Buonanno et al. (2004)
/// measure the second kind in Sec. V, and leave the first open.
/// </summary>
[Study("statistical-errors", "Each estimator's scatter over realisations of the noise, beside its error without noise.")]
public sealed class StatisticalErrorsStudy : Study<StatisticalErrorsStudy>
{
    private readonly Options options;
    private readonly NoisyRecovery recovery;

    /// <summary>Checks the options.</summary>
    public StatisticalErrorsStudy(Options options)
    {
        (this.options, recovery) = (options, new(options));
        if (options.Estimators.Count == 0)
        {
            throw new OptionException("estimators", "this study needs something to estimate, such as [chirp-mass, eta].");
        }
    }

    private ExperimentSetup Setup => recovery.Setup;

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) => Setup.Targets(context).SelectMany(target =>
    {
        // All realisations of a target start from one fit, which is the same whichever of them asks first.
        var withoutNoise = new Lazy<BestFit>(() =>
            FitWithoutNoise(target, new RandomStream(context.Seed, "without noise:" + target.Id)));
        return Enumerable.Range(0, options.Realisations).Select(realisation =>
        {
            var inputs = target.ToRow();
            (inputs["target"], inputs["realisation"]) = (target.Id, realisation);
            return new WorkItem($"{target.Id}-{realisation}", inputs, item => [Compute(target, withoutNoise.Value, item.Random)]);
        });
    });

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(StatisticalErrorsStudy Study, CaseResults Results)> cases) =>
        ErrorSummary.Of([.. from each in cases
                            from estimator in each.Study.options.Estimators
                            select new ErrorBudget(each.Results, estimator)]);

    private BestFit FitWithoutNoise(Target target, Random random)
    {
        using var scorer = Setup.ScorerOf(target);
        return scorer.FittingFactor(Setup.Family.FirstGuesses(target.Binary), random);
    }

    private Row Compute(Target target, BestFit withoutNoise, Random random)
    {
        var fit = recovery.Fit(target, options.Snr, withoutNoise.Template, random);
        var row = new Row { ["injected_snr"] = options.Snr, ["snr"] = fit.Value, ["ff"] = withoutNoise.Value };
        Setup.AddTemplate(row, fit.Template)["evaluations"] = fit.Evaluations;
        foreach (var estimator in options.Estimators)
        {
            var (truth, systematic, estimate) = ErrorBudget.ColumnsOf(estimator);
            row[truth] = estimator.Observe(target.Binary);
            row[systematic] = estimator.Estimate(Setup.Family.Describe(withoutNoise.Template), target.Binary);
            row[estimate] = estimator.Estimate(Setup.Family.Describe(fit.Template), target.Binary);
        }

        return row;
    }

    /// <summary>The shared keys, the strength of the signals and the number of trials.</summary>
    public sealed record Options : FilterOptions
    {
        /// <summary>The observables to estimate. Here they have a default.</summary>
        [Option("The observables to estimate from best fits.", Default = "[total-mass, eta, chirp-mass, aligned-effective-spin]")]
        public new required IReadOnlyList<IEstimator> Estimators { get => base.Estimators; init => base.Estimators = value; }

        /// <summary>The optimal signal-to-noise ratio of each signal.</summary>
        [Option("The optimal SNR of each signal.", Min = 4, Max = 1000)]
        public double Snr { get; init; } = 10;

        /// <summary>The realisations of the noise for each target.</summary>
        [Option("The realisations of the noise for each target.", Min = 2, Max = 1_000_000, Example = "2")]
        public int Realisations { get; init; } = 100;
    }
}
