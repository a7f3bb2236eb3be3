namespace Precession.Posteriors.Running;

/// <summary>Decides when and where each binary of the population is injected, and around which time it is looked for.</summary>
internal static class InjectionPlan
{
    private const int MostInjections = 10_000;

    /// <summary>The seconds before the end of simulated data at which a merger lies by default.</summary>
    private const double BeforeEnd = 4;

    /// <exception cref="InputException">The population is bad, or does not fit the times.</exception>
    public static IEnumerable<PlannedEvent> Of(PosteriorOptions options, DetectorData data, StudyContext context)
    {
        var (inject, settings) = (options.Inject!, options.Waveforms);
        var (model, key) = options.Target is { } own ? (own, "target") : (options.Model, "model");
        var population = options.Population! with { Taken = TakenExtras.Of(model, settings, key, options.Installed) };
        Target[] targets =
            [.. population.Targets(context, template: null, settings.ReferenceFrequency).Take(MostInjections + 1)];
        if (targets.Length > MostInjections)
        {
            throw new OptionException("population", $"at most {MostInjections} binaries can be measured. Set a lower count.");
        }

        inject.CheckTimes(targets.Length);
        foreach (var (number, target) in targets.Index())
        {
            (model as ILimitedModel)?.Check(target.Binary, settings, context.Notify);
            double merger = inject.Times?[number] ?? (inject.Spread ? null : target.Time) ?? options.Time
                ?? (options.Simulate is null ? data.Usable.TimeAfter(data.Usable.Duration * (number + 0.5) / targets.Length)
                    : data.Usable.Hull.High - BeforeEnd);

            // The truth must lie anywhere in the window, as the prior says, or its rank in time would not be uniform.
            double time = options.Time
                ?? merger + options.TimeWindow * (2 * new RandomStream(context.Seed, "time:" + target.Id).NextDouble() - 1);
            if (Math.Abs(merger - time) > options.TimeWindow + 1e-6)
            {
                throw new OptionException("time",
                    $"injection '{target.Id}' merges at GPS {merger}, outside the window around this "
                    + "time. Remove the time, so that each injection is looked for around its own.");
            }

            yield return new(target.Id, time, target.OnSky(context.Seed).HeavierFirst() with { Time = merger });
        }
    }
}
