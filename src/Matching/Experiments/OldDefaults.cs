namespace Precession.Matching.Experiments;

/// <summary>
/// The defaults are those of Buonanno et al. (2004): the first LIGO, and inspirals from 40 Hz. Beside a model with a merger, one
/// of them is more likely forgotten than meant.
/// </summary>
internal static class OldDefaults
{
    /// <summary>The notices for the keys that a study uses, but its experiment left out.</summary>
    public static IEnumerable<string> Notices(ExperimentOptions options, Func<string, bool> isDefaultInUse)
    {
        (string Key, string Default, string Today)[] keys =
        [
            ("noise", $"{PluginAttribute.NameOf(options.Noise)}, the first LIGO detectors", "advanced-ligo"),
            ("target", $"{PluginAttribute.NameOf(options.Target)}, an inspiral without a merger", "phenom-tphm"),
            ("search", $"{PluginAttribute.NameOf(options.Search)}, inspirals without a merger", "phenom-t"),
            ("start-frequency", $"{(Cell)options.StartFrequency} Hz", "20"),
        ];
        var forgotten = Array.FindAll(keys, each => isDefaultInUse(each.Key));
        return forgotten is [] || ModelOfToday(options) is not { } model ? [] : forgotten.Select(each =>
            $"{each.Key} is left out, so beside the model {model} it is the default of 2004: {each.Default}. If that is meant, "
            + $"write it down; if not, write for example {each.Key}: {each.Today}.");
    }

    /// <summary>The name of the target or the family, if it has a merger or comes from outside.</summary>
    private static string? ModelOfToday(ExperimentOptions options)
    {
        var (target, family) = (options.Target, options.Search);
        var (binary, settings) = (new Binary(30, 0.25), new WaveformSettings(40));
        static bool HasPeak(Action<Trajectory> evolve) => Probe.Orbit(evolve)?.PeakTime is not null;

        bool isTargetOfToday = target is ISignalModel || HasPeak(orbit => target.Evolve(binary, settings, orbit));
        bool IsFamilyOfToday() =>
            family is ISignalFamily || HasPeak(orbit => family.Evolve(family.FirstGuesses(binary).First(), settings, orbit));

        return isTargetOfToday ? PluginAttribute.NameOf(target) : IsFamilyOfToday() ? PluginAttribute.NameOf(family) : null;
    }
}
