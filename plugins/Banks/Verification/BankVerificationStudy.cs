namespace Precession.Banks;

/// <summary>The best match that a bank reaches for each target of a population.</summary>
[Study("bank-verification", "The best match that a bank reaches for each target, and where its holes are.")]
public sealed class BankVerificationStudy : Study<BankVerificationStudy>, IStagedStudy
{
    private readonly Options options;
    private readonly ExperimentSetup setup;
    private readonly BankBuilder builder;
    private readonly Lazy<BankIndex> index, givenIndex;

    /// <summary>Checks the options.</summary>
    public BankVerificationStudy(Options options)
    {
        (this.options, setup) = (options, new(options));
        builder = new(setup, options.Bank);
        index = new(() => new(setup, builder.Templates));
        givenIndex = new(() => new(setup, builder.Templates.Take(builder.Given)));
    }

    /// <summary>Whether the bank is a file's with templates added, so that both are verified.</summary>
    private bool IsExtension => builder is { Given: > 0, Rounds.Count: > 0 };

    /// <inheritdoc/>
    public IEnumerable<Stage> ListStages(StudyContext context)
    {
        // A fault in the population should show before a bank is built, not after.
        _ = setup.Targets(context).Count();
        return builder.ListStages(context);
    }

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) => setup.Targets(context).Select((target, number) =>
        new WorkItem(target.Id, target.ToRow(), item => [Compute(target, number < options.Subsample, item.Random)]));

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(BankVerificationStudy Study, CaseResults Results)> cases)
    {
        List<VerifiedBank> verified = [.. cases.Select(c => c.Study.Verified(c.Results)).Where(bank => bank.Matches.Length > 0)];
        List<BuiltBank> built = [.. cases
            .Select(c => new BuiltBank(c.Results, c.Study.setup, c.Study.builder)).Where(bank => bank.Signals > 0)];
        var building = BankSection.Of(built);
        var summary = Summaries.Join(
            CoverageSection.Of(verified), GainSection.Of(verified), ShortfallSection.Of(verified), HoleSection.Of(verified),
            building);
        return summary with { Statistics = [.. summary.Statistics.DistinctBy(s => (s.Case, s.Name))], Files = building.Files };
    }

    private VerifiedBank Verified(CaseResults results) => new(results, builder.Templates.Count, options.Bank.MinimumMatch)
    {
        Given = IsExtension ? new(results, builder.Given, options.Bank.MinimumMatch, "ff_given") : null,
    };

    private Row Compute(Target target, bool isInSubsample, Random random)
    {
        using var scorer = setup.ScorerOf(target);
        BestFit BestOf(BankIndex bank) => options.Exhaustive ? bank.BestMatchOfAll(scorer) : bank.BestMatch(scorer);

        // An extension holds the given bank, so it has whatever was found there.
        BestFit best = BestOf(index.Value), given = IsExtension ? BestOf(givenIndex.Value) : best;
        best = given.Value > best.Value ? given with { Evaluations = best.Evaluations } : best;
        var row = setup.AddTemplate(new() { ["ff"] = best.Value }, best.Template);
        (row["evaluations"], row["snr_at_1mpc"]) = (best.Evaluations, scorer.Snr);
        if (IsExtension)
        {
            row["ff_given"] = given.Value;
        }

        if (isInSubsample)
        {
            var starts = setup.Family.FirstGuesses(target.Binary).Append(best.Template);
            row["continuous_ff"] = Math.Max(best.Value, scorer.FittingFactor(starts, random).Value);
        }

        return row;
    }

    /// <summary>The bank, and how to try it.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The bank to read or to build.</summary>
        [Option("The bank: a file, or what to cover.",
            Example = "{population: {mass1: 6, mass2: 3, chi1: 1, chi2: 1}, minimum-match: 0.9}")]
        public required BankOptions Bank { get; init; }

        /// <summary>For how many targets, from the first on, the continuous fitting factor is found too.</summary>
        [Option("For how many targets, from the first on, the continuous fitting factor is found too.", Min = 0)]
        public int Subsample { get; init; }

        /// <summary>Whether every template is matched, not only the neighbours.</summary>
        [Option("Whether every template is matched with every target, not only its neighbours.")]
        public bool Exhaustive { get; init; }
    }
}
