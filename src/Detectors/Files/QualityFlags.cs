using PureHDF;

namespace Precession.Detectors.Files;

/// <summary>
/// GWOSC's flags: for each second a mask, whose bits say which tests the data pass and which signals were put into the detector
/// on purpose. The releases S5 and S6 have other names and mark injections the other way round; today's names serve for them too.
/// </summary>
internal sealed class QualityFlags
{
    private const int MostBits = 32;

    private static readonly string[] Usual = ["DATA", "CBC_CAT1", "CBC_CAT2"];

    /// <summary>Each kind of hardware injection: today's flag for its absence, and the older flags for its presence.</summary>
    private static readonly (string Kind, string Flag, string[] OldFlags)[] Injections =
    [
        ("a compact binary", "NO_CBC_HW_INJ", ["HW_CBC"]),
        ("a burst", "NO_BURST_HW_INJ", ["HW_BURST"]),
        ("a test of the detector", "NO_DETCHAR_HW_INJ", ["PEM"]),
        ("a continuous wave", "NO_CW_HW_INJ", ["CW", "HW_CW"]),
        ("a stochastic background", "NO_STOCH_HW_INJ", ["HW_STOCH"]),
    ];

    private readonly Dictionary<string, Func<int, bool>> passes = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(string Kind, string Flag)> injections = [];
    private readonly string path;
    private readonly Interval span;

    public QualityFlags(IH5Group root, string path, Interval span)
    {
        (this.path, this.span) = (path, span);
        foreach (var (name, isSet) in Bits(root, "quality/simple/DQmask", "quality/simple/DQShortnames", [.. Usual, "CBC_CAT3"]))
        {
            passes[name] = isSet;

            // S5 and S6 had one set of tests for heavy binaries and one for light ones.
            if (name.Split('_') is ["CBCHIGH" or "CBCLOW", var category])
            {
                Require("CBC_" + category, isSet);
            }
        }

        AddInjections(Bits(root, "quality/injections/Injmask", "quality/injections/InjShortnames", [Injections[0].Flag]));
    }

    private IEnumerable<int> Seconds => Enumerable.Range(0, (int)Math.Ceiling(span.Width));

    /// <summary>The times that pass the named tests, or by default the usual ones; nothing if no test applies.</summary>
    public TimeSet? Passing(IReadOnlyList<string>? required, Action<string> notify)
    {
        if ((required ?? Usual).FirstOrDefault(flag => !passes.ContainsKey(flag)) is { } missing)
        {
            string message = passes.Count == 0 ? $"{path} has no quality flags, so {missing} cannot be checked."
                : $"{path} has no quality flag {missing}. It has {string.Join(", ", passes.Keys)}.";
            notify(required is null ? message : throw new InputException($"{message} Remove it from quality-flags."));
        }

        string[] flags = [.. (required ?? Usual).Where(passes.ContainsKey)];
        int[] passing = [.. Seconds.Where(second => flags.All(flag => passes[flag](second)))];
        foreach (var (kind, flag) in injections)
        {
            int[] injected = [.. passing.Where(second => !passes[flag](second))];
            if (injected.Length > 0)
            {
                notify($"{path} holds a hardware injection of {kind}" + (injected.Length == passing.Length ? " throughout."
                    : $" in {injected.Length} s from GPS {span.Low + injected[0]}. To leave those out, write "
                        + $"quality-flags: [{string.Join(", ", flags.Append(flag))}]."));
            }
        }

        return flags.Length == 0 ? null : new(passing.Select(second => new Interval(span.Low + second, span.Low + second + 1)));
    }

    private void AddInjections(List<(string Name, Func<int, bool> IsSet)> bits)
    {
        foreach (var (name, isSet) in bits)
        {
            var known = Array.Find(Injections, each => each.Flag == name || each.OldFlags.Contains(name));
            bool marksAbsence = name.StartsWith("NO_", StringComparison.Ordinal);
            string flag = known.Flag ?? (marksAbsence ? name : "NO_" + name);
            Require(flag, marksAbsence ? isSet : second => !isSet(second));

            // The old flag HW marks injections of any kind, and is news only where no other is set.
            if (name != "HW" || Seconds.Any(second => isSet(second) && bits.Count(bit => bit.IsSet(second)) == 1))
            {
                injections.Add((known.Kind ?? $"the kind {name}", flag));
            }
        }
    }

    private void Require(string flag, Func<int, bool> test) =>
        passes[flag] = passes.TryGetValue(flag, out var other) ? second => other(second) && test(second) : test;

    private List<(string Name, Func<int, bool> IsSet)> Bits(IH5Group root, string maskPath, string namesPath, string[] usualNames)
    {
        if (HdfColumn.Find(root, maskPath) is not { } column)
        {
            return [];
        }

        if (!(Math.Abs((column.Length ?? double.NaN) - span.Width) < 1))
        {
            throw new InputException($"{path}: {maskPath} has the shape ({string.Join(", ", column.Shape)}), but the strain "
                + $"lasts {span.Width} s. Give it one value for each second.");
        }

        long[] masks = [.. Seconds.Take((int)column.Length!).Select(second =>
            long.Parse(column.At((ulong)second).ToString(), CultureInfo.InvariantCulture))];
        Func<int, bool> IsSet(int bit) => second => second < masks.Length && (masks[second] >> bit & 1) == 1;

        var names = HdfColumn.Find(root, namesPath);
        int count = (int)Math.Min(MostBits, names?.Length ?? (ulong)usualNames.Length);
        return [.. Enumerable.Range(0, count).Select(bit => (names?.At((ulong)bit).ToString() ?? usualNames[bit], IsSet(bit)))];
    }
}
