namespace Precession.Banks;

/// <summary>Builds a bank, and lists its templates.</summary>
[Study("bank", "Places templates until a population or a region is covered to a minimum match.")]
public sealed class BankStudy : Study<BankStudy>, IStagedStudy
{
    private readonly ExperimentSetup setup;
    private readonly BankBuilder builder;

    /// <summary>Checks the options.</summary>
    public BankStudy(Options options)
    {
        if (options is { Region: null, Population: null, Extend: null })
        {
            throw new OptionException("population", "a bank needs something to cover. Give a population, such as "
                + "{mass1: {uniform: [10, 15]}, mass2: 10, chi1: 1, chi2: 1}, or a region, such as {total-mass: [20, 30]}.");
        }

        setup = new(options);
        var bank = new BankOptions
        {
            File = options.Extend,
            Region = options.Region,
            Population = options.Population,
            MinimumMatch = options.MinimumMatch,
            Coverage = options.Coverage,
        };
        builder = new(setup, bank, key: "");
    }

    /// <inheritdoc/>
    public IEnumerable<Stage> ListStages(StudyContext context) => builder.ListStages(context);

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) => [];

    /// <inheritdoc/>
    public IEnumerable<Row> ListRows() =>
        builder.Templates.Select((template, number) => setup.AddTemplate(new() { ["id"] = $"{number}" }, template));

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(BankStudy Study, CaseResults Results)> cases) =>
        BankSection.Of([.. cases.Select(each => new BuiltBank(each.Results, each.Study.setup, each.Study.builder))]);

    /// <summary>What to cover, and how closely. The experiment's population is covered unless there is a region.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <summary>The templates to cover, as a range for each parameter. One left out has the family's bounds.</summary>
        [Option("The templates to cover in place of a population: a range for each parameter, such as total-mass.")]
        public IReadOnlyDictionary<string, Interval>? Region { get; init; }

        /// <summary>The match that the bank should reach.</summary>
        [Option("The match that the bank should reach.", Min = 0.5, Max = 0.999, Example = "0.9")]
        public double MinimumMatch { get; init; } = BankOptions.DefaultMinimumMatch;

        /// <summary>Building stops when, in every part, this share of fresh signals needs no new template.</summary>
        [Option("The share of fresh signals that must need no new template, in every part.", Min = 0.5, Max = 0.9999)]
        public double Coverage { get; init; } = BankOptions.DefaultCoverage;

        /// <summary>A bank whose templates are all kept.</summary>
        [Option("A bank in CSV or HDF5 to start from; all its templates are kept.")]
        public InputFile? Extend { get; init; }

        /// <inheritdoc/>
        protected override bool Uses(string key) => key != "target" || Population is not null;
    }
}
