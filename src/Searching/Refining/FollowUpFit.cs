namespace Precession.Searching.Refining;

/// <summary>The follow-up of Buonanno et al. (2004), Sec. V: a larger family, on only the data that hold a candidate.</summary>
internal sealed class FollowUpFit
{
    private readonly StrainSearchOptions options;
    private readonly ExperimentSetup setup;
    private readonly ISearchFamily family;

    /// <exception cref="OptionException">The family does not contain the search family.</exception>
    public FollowUpFit(StrainSearchOptions options, ISearchFamily family, ExperimentSetup setup)
    {
        (this.options, this.family, this.setup) = (options, family, setup);
        if (family is ISignalFamily)
        {
            throw new OptionException("follow-up", "a follow-up samples each template's orbit, but "
                + $"'{PluginAttribute.NameOf(family)}' gives only h+ and h×. Use a family that has orbits, such as double-spin "
                + "or phenom-tp.");
        }

        // A binary with some 100 cycles, and any spin that the search family can have.
        var probe = new Binary(800 / options.StartFrequency, 0.2, new(0.4, 0, 0.3));
        double[] template = options.Search.FirstGuesses(probe).First();
        Trajectory own = Evolve(options.Search, template), embedded = Evolve(family, Embeddings(template).First());
        if (own.IsEmpty != embedded.IsEmpty || Math.Abs(own.Duration - embedded.Duration) > 1e-9 * own.Duration
            || (!own.IsEmpty && (own.Knots[^1].Normal - embedded.Knots[^1].Normal).Length > 1e-6))
        {
            throw new OptionException("follow-up", "its family does not contain the search family's templates, so it could end "
                + "lower than it starts. Follow phenom-t up with phenom-tp, and single-spin with double-spin and the same "
                + "PN options, as in {family: {use: double-spin, pn-order: 2}}.");
        }
    }

    /// <summary>
    /// The stage that follows up the first of some candidates, each in the data that a function whitens for it.
    /// </summary>
    public Stage ToStage(IEnumerable<Candidate> candidates, Func<Candidate, WhitenedStrain[]> whiten, Action<FollowUp> accept)
    {
        var items = candidates.Take(options.FollowUp!.Candidates).Select((candidate, at) => new StageItem<FollowUp>(
            $"follow-up {at + 1}", new(), item => Run(candidate, whiten(candidate), item.Random), accept));
        return Stage.Of("follow-up", items);
    }

    private FollowUp Run(Candidate found, WhitenedStrain[] strains, Random random)
    {
        WhitenedStrain[] loudestFirst = [.. found.Triggers.OrderByDescending(trigger => trigger.Snr)
            .Select(trigger => strains.Single(strain => strain.Detector == trigger.Detector))];
        var ends = new Interval(found.Time - NetworkFit.Reach, found.Time + NetworkFit.Reach);
        double room = NetworkFit.RoomFor(Evolve(options.Search, found.Template).Duration);
        var band = loudestFirst[0].Whitener.Range;
        var fit = new NetworkFit([.. loudestFirst.Select(strain => strain.Around(ends, room))],
            detector => options.WindowBetween(loudestFirst[0].Detector, detector), new(loudestFirst[0].Whitener, band));

        Candidate Improve(Candidate start, ISearchFamily within, IEnumerable<double[]> guesses)
        {
            double[] best = fit.Maximize(new(within, options.Optimizer, setup.Settings), guesses, start.Snr, random).Template;
            Trigger[] triggers = [.. fit.Measure(Evolve(within, best), options.ChiSquaredBands)
                .OrderBy(trigger => trigger.Detector, StringComparer.Ordinal)];
            var reached = triggers.Length == start.Triggers.Count ? new(best, triggers) : start;
            return reached.Snr > start.Snr ? reached : start;
        }

        var refined = Improve(found, options.Search, [found.Template]);
        double[][] starts = [.. Embeddings(refined.Template)];
        return new(found, refined, Improve(new(starts[0], refined.Triggers), family, starts));
    }

    private IEnumerable<double[]> Embeddings(double[] template) => family.FirstGuesses(options.Search.Describe(template));

    private Trajectory Evolve(ISearchFamily within, double[] template)
    {
        var trajectory = new Trajectory();
        within.Evolve(template, setup.Settings, trajectory);
        return trajectory;
    }
}
