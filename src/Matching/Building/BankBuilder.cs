namespace Precession.Analysis;

/// <summary>One round of building: fresh signals, all tried against the bank as it stood before.</summary>
/// <param name="Signals">The signals tried.</param>
/// <param name="Added">How many of them needed a new template.</param>
/// <param name="OutOfReach">How many fell short of the minimum match, but found no template that does much better.</param>
/// <param name="Matches">The true matches computed.</param>
/// <param name="Templates">The size of the bank afterwards.</param>
public sealed record BankRound(int Signals, int Added, int OutOfReach, long Matches, int Templates);

/// <summary>
/// Reads a bank, builds one, or both. Building is stochastic: each round tries fresh signals against the bank, and adds a
/// template for each that it does not cover. The result depends on the seed alone.
/// </summary>
public sealed class BankBuilder
{
    private const int MostTemplates = 1_000_000;

    private readonly ExperimentSetup setup;
    private readonly BankOptions options;
    private readonly ISignalSource? source;
    private readonly List<string> notices = [];
    private readonly List<double[]> templates;
    private readonly List<BankRound> rounds = [];

    /// <summary>Checks the options and reads their files.</summary>
    /// <param name="setup">The experiment.</param>
    /// <param name="options">The bank.</param>
    /// <param name="key">The key under which the experiment gives the options; empty if they stand at the top.</param>
    /// <exception cref="InputException">The options or their files are wrong.</exception>
    public BankBuilder(ExperimentSetup setup, BankOptions options, string key = "bank")
    {
        (this.setup, this.options) = (setup, options);
        string prefix = key == "" ? "" : key + ".";
        source = options switch
        {
            { Region: not null, Population: not null } =>
                throw new OptionException(prefix + "region", "a bank covers a region or a population, not both. Remove one."),
            { Region: { } region } =>
                new RegionSource(setup.Templates, TemplateBox.Read(setup, region, prefix + "region"), notices.Add),
            { Population: { } population } => new PopulationSource(
                options.Target is { } model ? new(setup.Options with { Target = model }) : setup,
                population, prefix + "population", notices.Add),
            { File: not null } => null,
            _ => throw new OptionException(key, "the bank needs a file, or something to cover, such as "
                + "population: {mass1: {uniform: [10, 15]}, mass2: 10} or region: {total-mass: [20, 30]}."),
        };
        templates = options.File is null ? [] : new BankReader(options.File.Path, setup.Templates, notices.Add).Read();
        Given = templates.Count;
        setup.Templates.CheckLimits(notices.Add);
    }

    /// <summary>The templates, those of the file first. The list is complete once the last stage has been accepted.</summary>
    public IReadOnlyList<double[]> Templates => templates;

    /// <summary>How many of the templates, from the first on, come from the file.</summary>
    public int Given { get; }

    /// <summary>The rounds so far.</summary>
    public IReadOnlyList<BankRound> Rounds => rounds;

    /// <summary>Starts afresh and lists the stages, for <see cref="IStagedStudy.ListStages"/>. A plain file has none.</summary>
    /// <exception cref="InputException">No signal reaches the band, or the bank grows past a million templates.</exception>
    public IEnumerable<Stage> ListStages(StudyContext context)
    {
        notices.Distinct().ToList().ForEach(context.Notify);
        return source is null ? [] : ListRounds(source);
    }

    private IEnumerable<Stage> ListRounds(ISignalSource signals)
    {
        templates.RemoveRange(Given, templates.Count - Given);
        rounds.Clear();
        var index = new BankIndex(setup, templates);
        var placer = new TemplatePlacer(setup, index, options.MinimumMatch);
        IRoundPlanner plan = signals is PopulationSource { Rows: { } rows } file
            ? new RowPlanner(rows, file.Propose, options) : new CoveragePlanner(signals, options);
        for (int drawn = 0; plan.NextRound() is [_, ..] batches;)
        {
            List<Placement> placements = [];
            List<StageItem<Placement>> items = [];
            foreach (var (count, trials, record) in batches)
            {
                // The size in the id gives an extension other signals than those that built the bank.
                items.Add(new($"bank of {templates.Count}, signal {drawn}", new(),
                    item => placer.Place(trials(item.Random), item.Random), record + placements.Add));
                drawn += count;
            }

            yield return Stage.Of(
                $"bank: {templates.Count} templates, {plan.Progress}", items, _ => Accept(placements, index, plan.MatchOfTwins));
        }

        if (rounds.Sum(round => round.Signals) == 0 || templates.Count == 0)
        {
            throw new InputException("No signal that the bank should cover could be matched: they, or all templates within the "
                + "family's bounds, end below the band. Lower the start frequency and the band, or use lighter masses.");
        }
    }

    /// <summary>One key for templates that differ only by rounding, as when two items keep the same first guess.</summary>
    private static string Rounded(double[] template) => string.Join(' ', template.Select(value => (float)value + 0));

    private void Accept(List<Placement> placements, BankIndex index, double matchOfTwins)
    {
        var placed = placements.SelectMany(placement => placement.Holes).Select(hole => hole.Template).DistinctBy(Rounded);
        var added = index.AddDistinct(placed, matchOfTwins);
        templates.AddRange(added);
        rounds.Add(new(
            placements.Sum(placement => placement.Signals), added.Count, placements.Sum(placement => placement.OutOfReach),
            placements.Sum(placement => placement.Matches), templates.Count));
        if (added.Count > 0 && templates.Count > MostTemplates)
        {
            throw new InputException($"The bank has grown past the limit of {MostTemplates} templates. "
                + "Lower minimum-match, raise start-frequency, or split what it covers over several banks.");
        }
    }
}
