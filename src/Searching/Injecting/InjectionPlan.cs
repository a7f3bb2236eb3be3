namespace Precession.Searching.Injecting;

/// <summary>Decides when and where the population of a search is injected.</summary>
internal static class InjectionPlan
{
    public const int MostInjections = 100_000;

    /// <exception cref="InputException">The population is bad, or does not fit the times or the band.</exception>
    public static InjectionSet Of(StrainSearchOptions options, ExperimentSetup setup, DetectorData data, StudyContext context)
    {
        if (options is { Inject: null, Population: not null })
        {
            context.Notify("The population is not used. To add it to the data, write inject: {snr: 12}.");
        }

        if (options.Inject is not { } inject)
        {
            return new(setup, []);
        }

        var targets = Targets(setup, context);
        if (inject.Sky)
        {
            data.RequireSites("inject.sky");
            targets = Array.ConvertAll(targets, target => target.OnSky(context.Seed));
        }
        else if (targets.Any(target => (target.Sky, target.Distance, target.Time) != (null, null, null)))
        {
            context.Notify("The population's sky positions, distances and times are not used: each signal is injected alike in "
                + $"every detector, at SNR {inject.Snr}. To use them, write inject: {{sky: true}}.");
        }

        var injections = Timed(inject, targets, data.Usable, context.Notify);
        return new(setup, [.. injections.Select(each => new Injection(each.Target, each.Time, inject.Snr))], inject.Sky);
    }

    public static Target[] Targets(ExperimentSetup setup, StudyContext context) =>
        setup.Targets(context).Take(MostInjections + 1).ToArray() is { Length: <= MostInjections } targets ? targets
            : throw new OptionException("population", $"at most {MostInjections} binaries can be injected. Set a lower count.");

    private static IEnumerable<(Target Target, double Time)> Timed(
        InjectionOptions options, Target[] targets, TimeSet data, Action<string> notify)
    {
        string range = $"from {data.Hull.Low} to {data.Hull.High}";
        if (options.Times is { } times)
        {
            options.CheckTimes(targets.Length);
            return targets.Zip(times, (target, time) => data.Contains(time) ? (target, time) : throw new OptionException(
                "inject.times", $"there are no data at {time}. Give GPS times {range}, outside any gaps."));
        }

        if (!options.Sky || options.Spread || targets.Any(target => target.Time is null))
        {
            return targets.Select((target, i) => (target, data.TimeAfter(data.Duration * (i + 0.5) / targets.Length)));
        }

        const string Cure = "To spread them evenly over the data, write inject: {sky: true, spread: true}.";
        var inside = targets.Select(target => (Target: target, Time: target.Time!.Value)).Where(each => data.Contains(each.Time))
            .OrderBy(each => each.Time).ToList();
        if (inside.Count == 0)
        {
            throw new OptionException("inject", $"no binary of the population merges within the data, which run {range}. {Cure}");
        }

        if (inside.Count < targets.Length)
        {
            notify($"{targets.Length - inside.Count} of the {targets.Length} binaries merge outside the data, and are left out. "
                + Cure);
        }

        if (inside.Zip(inside.Skip(1)).Any(pair => pair.Second.Time - pair.First.Time < 1))
        {
            notify($"Some injections merge within a second of each other, and cannot be told apart. {Cure}");
        }

        return inside;
    }
}
