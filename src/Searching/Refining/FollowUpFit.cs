namespace Precession.Searching.Refining;

/// <summary>The follow-up of Buonanno et al. (2004), Sec. V: a larger family, on only the data that hold a candidate.</summary>
internal sealed class FollowUpFit
{
    private readonly SearchOptions options;
    private readonly TemplateSpace own, larger;
    private readonly int count;

    /// <exception cref="OptionException">The family does not contain that of the bank.</exception>
    public FollowUpFit(SearchOptions options, FollowUpOptions followUp, TemplateSpace own)
    {
        (this.options, this.own, count) = (options, own, followUp.Candidates);
        larger = new(followUp.Family.WithExtras(own.Settings, "follow-up.family"), own.Settings);
        if (larger.Family is ISignalFamily)
        {
            throw new OptionException("follow-up", "a follow-up samples each template's orbit, but "
                + $"'{PluginAttribute.NameOf(larger.Family)}' gives only h+ and h×. Use a family that has orbits, such as "
                + "double-spin or phenom-tp.");
        }

        // A binary with some 100 cycles, and any spin that the bank's family can have.
        var probe = new Binary(800 / options.StartFrequency, 0.2, new(0.4, 0, 0.3));
        double[] template = own.Family.FirstGuesses(probe).First();
        Trajectory orbit = own.Evolve(template), embedded = larger.Evolve(Embeddings(template).First());
        if (orbit.IsEmpty != embedded.IsEmpty || Math.Abs(orbit.Duration - embedded.Duration) > 1e-9 * orbit.Duration
            || (!orbit.IsEmpty && (orbit.Knots[^1].Normal - embedded.Knots[^1].Normal).Length > 1e-6))
        {
            throw new OptionException("follow-up", "its family does not contain the search family's templates, so it could end "
                + "lower than it starts. Follow phenom-t up with phenom-tp, and single-spin with double-spin and the same "
                + "PN options, as in {family: {use: double-spin, pn-order: 2}}.");
        }
    }

    /// <summary>The stage that follows up the first of some candidates, each in data that a function whitens for it.</summary>
    public Stage ToStage(IEnumerable<Candidate> candidates, Func<Candidate, WhitenedStrain[]> whiten, Action<FollowUp> accept)
    {
        var items = candidates.Take(count).Select((candidate, at) => new StageItem<FollowUp>(
            $"follow-up {at + 1}", new(), item => Run(candidate, whiten(candidate), item.Random), accept));
        return Stage.Of("follow-up", items);
    }

    private FollowUp Run(Candidate found, WhitenedStrain[] strains, Random random)
    {
        WhitenedStrain[] loudestFirst = [.. found.Triggers.OrderByDescending(trigger => trigger.Snr)
            .Select(trigger => strains.Single(strain => strain.Detector == trigger.Detector))];
        var ends = new Interval(found.Time - NetworkFit.Reach, found.Time + NetworkFit.Reach);
        double room = NetworkFit.RoomFor(own.Evolve(found.Template).Duration);
        var band = loudestFirst[0].Whitener.Range;
        var fit = new NetworkFit([.. loudestFirst.Select(strain => strain.Around(ends, room))],
            detector => options.Windows.Between(loudestFirst[0].Detector, detector), new(loudestFirst[0].Whitener, band));

        Candidate Improve(Candidate start, TemplateSpace within, IEnumerable<double[]> guesses)
        {
            double[] best = fit.Maximize(new(within, options.Optimizer), guesses, start.Snr, random).Template;
            Trigger[] triggers = [.. fit.Measure(within.Evolve(best), options.ChiSquaredBands)
                .OrderBy(trigger => trigger.Detector, StringComparer.Ordinal)];
            var reached = triggers.Length == start.Triggers.Count ? new(best, triggers) : start;
            return reached.Snr > start.Snr ? reached : start;
        }

        var refined = Improve(found, own, [found.Template]);
        double[][] starts = [.. Embeddings(refined.Template)];
        return new(found, refined, Improve(new(starts[0], refined.Triggers), larger, starts));
    }

    private IEnumerable<double[]> Embeddings(double[] template) => larger.Family.FirstGuesses(own.Family.Describe(template));
}
