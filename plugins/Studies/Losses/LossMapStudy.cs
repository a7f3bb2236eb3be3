namespace Precession.Studies;

/// <summary>
/// The share of detections that a template family loses, over a grid of total masses and mass ratios. All cases search for the
/// same binaries, so the difference between two of them is the loss to whatever sets them apart.
/// </summary>
[Study("loss-map", "The share of detections that each family loses over total mass and mass ratio, split among its causes.")]
public sealed class LossMapStudy : Study<LossMapStudy>
{
    private readonly Options options;
    private readonly (MassCell Cell, ExperimentSetup Setup)[] cells;

    /// <summary>Checks the options.</summary>
    public LossMapStudy(Options options)
    {
        var population = options.Population;
        if (population is not { File: null, Mass1: null, Mass2: null }
            or not { TotalMass: null, ChirpMass: null, MassRatio: null, Eta: null })
        {
            throw new OptionException("population", "the grid sets the masses, so the population is drawn and gives only the "
                + "count for each point, the spins and the angles. Write for example {count: 20, chi1: 0.7, chi2: 0.7}.");
        }

        this.options = options;
        cells =
        [
            .. from mass in Distinct(options.TotalMasses, "total-masses")
               from ratio in Distinct(options.MassRatios, "mass-ratios")
               let cell = new MassCell(mass, ratio)
               select (cell, SetUp(cell, population)),
        ];
    }

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) =>
        from each in cells
        let name = string.Create(CultureInfo.InvariantCulture, $"M{each.Cell.TotalMass}-q{each.Cell.MassRatio}")
        from target in each.Setup.Targets(context with { Seed = new RandomStream(context.Seed, name).Next() })
        let inputs = Inputs(target, each.Cell, each.Setup)
        select new WorkItem($"{name}-{target.Id}", inputs, item => [Fit.Find(each.Setup, target, item.Random).Row]);

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(LossMapStudy Study, CaseResults Results)> cases) => LossSection.Of(
        [.. cases.Select(each => new LossCase(each.Results, each.Study.options.Cause, each.Study.options.Beyond))]);

    private static IEnumerable<double> Distinct(IReadOnlyList<double> values, string key) => values.Count > 0
        ? values.Distinct().Order()
        : throw new OptionException(key, "the list is empty. Give at least one value.");

    private static Row Inputs(Target target, MassCell cell, ExperimentSetup setup)
    {
        var row = target.ToRow();
        (row[MassCell.MassColumn], row[MassCell.RatioColumn]) = (cell.TotalMass, cell.MassRatio);
        row["start_frequency"] = setup.Settings.StartFrequency;
        return row;
    }

    /// <summary>The experiment at one point of the grid, where signals start as low as the lead time allows.</summary>
    private ExperimentSetup SetUp(MassCell cell, Population population)
    {
        // The time left goes as f^(−8/3).
        double bandLow = options.Band.Low ?? options.StartFrequency;
        double inBand = Binary.FromMasses(cell.TotalMass - cell.Mass2, cell.Mass2).NewtonianDuration(bandLow);
        double earliest = bandLow * Math.Pow(1 + options.LeadTime / inBand, -3.0 / 8);
        return new(options with
        {
            StartFrequency = Math.Max(options.StartFrequency, earliest),
            ReferenceFrequency = options.ReferenceFrequency ?? Math.Max(options.StartFrequency, bandLow),
            Band = options.Band with { Low = bandLow },
            Population = population with { TotalMass = cell.TotalMass, MassRatio = cell.MassRatio },
        });
    }

    /// <summary>The shared keys, the grid, and how a case compares with another.</summary>
    public sealed record Options : ExperimentOptions
    {
        /// <inheritdoc/>
        [Option("The count, spins and angles at each point of the grid.", Example = "{count: 2, chi1: 0.7, chi2: 0.7}")]
        public override Population? Population { get; init; }

        /// <summary>The total masses of the grid, in solar masses.</summary>
        [Option("The total masses of the grid.", Unit = "solar masses", Above = 0, Max = 1e9, Example = "[10, 20]")]
        public required IReadOnlyList<double> TotalMasses { get; init; }

        /// <summary>The mass ratios of the grid, the heavier mass over the lighter.</summary>
        [Option("The mass ratios of the grid, the heavier mass over the lighter.", Min = 1, Max = 1e4, Example = "[1, 3]")]
        public required IReadOnlyList<double> MassRatios { get; init; }

        /// <summary>The most seconds for which a signal runs below the band, however low the start frequency is.</summary>
        [Option("The most time for which a signal runs below band.low, however low start-frequency is.", Unit = "s", Min = 0)]
        public double LeadTime { get; init; } = 3;

        /// <summary>What this case's further loss is put down to; nothing to leave it out of the split.</summary>
        [Option("What this case's further loss is put down to, such as 'higher modes'.")]
        public string? Cause { get; init; }

        /// <summary>The case whose loss is subtracted to give that of the cause; nothing to subtract none.</summary>
        [Option("The name of the case whose loss is subtracted to give that of the cause.")]
        public string? Beyond { get; init; }
    }
}
