namespace Precession.Matching.Building;

/// <summary>The signals of a population: each different row of a file once, or draws without end.</summary>
internal sealed class PopulationSource : ISignalSource
{
    /// <summary>A drawn population is checked at this many targets on its edges, where a model's limits are met.</summary>
    private const int EdgesChecked = 64;

    private readonly ExperimentSetup setup;
    private readonly Population population;
    private readonly List<Target>? listed;

    /// <param name="setup">The experiment, whose target model gives the signals.</param>
    /// <param name="population">The binaries.</param>
    /// <param name="key">The key under which the experiment gives them.</param>
    /// <param name="notify">Takes notices.</param>
    public PopulationSource(ExperimentSetup setup, Population population, string key, Action<string> notify)
    {
        (this.setup, this.population) = (setup, population);
        population.Validate(key);
        try
        {
            if (population.MassRanges() is null)
            {
                listed = [.. population.Targets(new(0, notify), template: null, setup.Settings.ReferenceFrequency, key)
                    .Select(target => setup.Checked(target, notify)).DistinctBy(SignalOf)];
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

    public int? Count => listed?.Count;

    /// <summary>Two masses, and the size, tilt and azimuth of each spin.</summary>
    public int Dimensions => 8;

    public Proposal Draw(int number, Random random)
    {
        // A bank needs very many signals, and needs them no more accurate than its templates.
        var target = listed?[number] ?? population.Draw(random);
        var settings = setup.SettingsFor(target) with { Tolerance = setup.Settings.Tolerance };
        return new(
            setup.Options.Target.SignalOf(target.Source, settings), target.Orientation.Polarization,
            () => setup.Options.Search.FirstGuesses(target.Binary));
    }

    /// <summary>What makes a row's signal. Repeated in two items, it would get two templates that are all but the same.</summary>
    private static (Source, double, double?) SignalOf(Target target) =>
        (target.Source, target.Orientation.Polarization, target.ReferenceFrequency);

    private void CheckDrawn(string key, Action<string> notify)
    {
        var random = new RandomStream(0, "edges");
        Target[] edges = [.. Enumerable.Range(0, EdgesChecked).Select(_ => population.Draw(
            new Replay([.. Enumerable.Range(0, Dimensions).Select(_ => (double)random.Next(2))], random), "at its edge"))];
        setup.CheckLength(edges.MinBy(target => target.Binary.ChirpMass)!.Binary, "the lightest binary of", key);
        Array.ForEach(edges, target => setup.Checked(target, notify));
        if (population.Count is not null)
        {
            notify($"{key}.count is not used: a bank draws signals until it covers them.");
        }

        if (population.MissingSpins is { } missing)
        {
            notify($"{key} lacks {missing}; a missing spin is 0.");
        }
    }
}
