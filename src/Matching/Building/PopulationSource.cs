namespace Precession.Matching.Building;

/// <summary>The signals of a population: each different row of a file once, or draws without end.</summary>
internal sealed class PopulationSource : ISignalSource
{
    /// <summary>A drawn population is checked at this many targets on its edges, where a model's limits are met.</summary>
    private const int EdgesChecked = 64;

    private readonly ExperimentSetup setup;
    private readonly Population population;

    /// <summary>The setup's target model gives the signals. The experiment gives the population under a key.</summary>
    public PopulationSource(ExperimentSetup setup, Population population, string key, Action<string> notify)
    {
        (this.setup, this.population) = (setup, population = population with { Taken = setup.TargetExtras });
        population.Validate(key);
        try
        {
            if (population.MassRanges() is null)
            {
                Rows = [.. population.Targets(new(0, notify), template: null, setup.Settings.ReferenceFrequency, key)
                    .Select(target => setup.Checks.Checked(target, notify)).DistinctBy(Identity)];
            }
            else
            {
                CheckDrawn(key, notify);
            }
        }
        catch (OptionException refusal) when (refusal.Key == "population" && key != refusal.Key)
        {
            throw new OptionException(key, refusal.Message);
        }
    }

    /// <summary>The different rows of the population's file; nothing if it is drawn.</summary>
    public List<Target>? Rows { get; }

    public int Dimensions => PopulationDraw.DimensionsOf(population);

    public Proposal At(double[] point, Random random) => Propose(new PopulationDraw(population, random).At(point, id: ""));

    public Proposal Propose(Target target)
    {
        // A bank needs very many signals, and needs them no more accurate than its templates.
        var settings = setup.SettingsFor(target) with { Tolerance = setup.Settings.Tolerance };
        return new(
            setup.Options.Target.SignalOf(target.Source, settings), target.Orientation.Polarization,
            () => setup.Family.FirstGuesses(target.Binary));
    }

    /// <summary>What makes a row's signal. Repeated in two items, it would get two templates that are all but the same.</summary>
    private static (Source, double, double?) Identity(Target target) =>
        (target.Source, target.Orientation.Polarization, target.ReferenceFrequency);

    private void CheckDrawn(string key, Action<string> notify)
    {
        var random = new RandomStream(0, "edges");
        double[] Corner() => [.. Enumerable.Range(0, Dimensions).Select(_ => (double)random.Next(2))];
        var draw = new PopulationDraw(population, random);
        Target[] edges = [.. Enumerable.Range(0, EdgesChecked).Select(_ => draw.At(Corner(), "at its edge"))];
        setup.CheckLength(edges.MinBy(target => target.Binary.ChirpMass)!.Binary, "the lightest binary of", key);
        Array.ForEach(edges, target => setup.Checks.Checked(target, notify));
        if (population.Count is not null)
        {
            notify($"{key}.count is not used: a bank draws signals until it covers them.");
        }

        if (population.MissingSpins is { } missing)
        {
            notify($"{key} lacks {missing}; a missing spin is 0.");
        }

        new DrawnExtras(population).ReportMissing(key, notify);
    }
}
