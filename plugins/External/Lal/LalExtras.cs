using System.Collections.Concurrent;
using Precession.PostNewtonian;

namespace Precession.External.Lal;

/// <summary>
/// Tides and eccentricity. Many of LALSuite's models ignore them without a word, and the library cannot be asked which. So the
/// first binary that needs one is made with it and without, and the model takes it if that makes a difference.
/// </summary>
/// <param name="model">The model's name.</param>
/// <param name="generate">Makes a signal, or throws an <see cref="InvalidOperationException"/>.</param>
internal sealed class LalExtras(string model, Func<Source, WaveformSettings, Signal> generate)
{
    private const double UsualDeformability = 500, UsualEccentricity = 0.05, UsualAnomaly = 1;

    private readonly ConcurrentDictionary<string, bool> isTaken = [];

    public static ExtraParameter Deformability { get; } = Tides.Deformability with { IsOptional = true };

    public static ExtraParameter Eccentricity { get; } =
        new("eccentricity", "The orbit's eccentricity, at the frequency at which the model takes it.", new(0, 1))
        {
            IsOptional = true,
        };

    /// <summary>The range allows two turns either way, as for any angle.</summary>
    public static ExtraParameter Anomaly { get; } =
        new("mean_per_ano", "The mean anomaly of an eccentric orbit.", new(-4 * Math.PI, 4 * Math.PI))
        {
            Unit = "rad",
            IsOptional = true,
            OtherNames = ["mean_anomaly"],
        };

    /// <summary>Why the model cannot take a source's values, and the cure; or nothing.</summary>
    public string? Refusal(Source source, WaveformSettings settings)
    {
        const string WithTides = "IMRPhenomPv2_NRTidalv2", Eccentric = "EccentricTD or EccentricFD";
        ExtraValues none = default, eccentric = none.With(Eccentricity, UsualEccentricity), given = source.Binary.Extras;
        bool isEccentric = given.ValueOf(Eccentricity) != 0;
        (string Name, bool IsSet, ExtraValues Without, ExtraValues With, string Cure)[] effects =
        [
            ("the tides of the heavier body", given.ValueOf(Deformability, 1) != 0,
                none, none.With(Deformability, UsualDeformability, 0), WithTides),
            ("the tides of the lighter body", given.ValueOf(Deformability, 2) != 0,
                none, none.With(Deformability, 0, UsualDeformability), WithTides),
            ("eccentricity", isEccentric, none, eccentric, Eccentric),
            (Anomaly.Name, isEccentric && given.ValueOf(Anomaly) != 0,
                eccentric, eccentric.With(Anomaly, UsualAnomaly), "TEOBResumS"),
        ];
        return effects.Where(effect => effect.IsSet && !Takes(effect.Name, source, settings, effect.Without, effect.With))
            .Select(effect => $"the binary has {string.Join(", ", Set(given))}, but {model} would ignore or refuse "
                + $"{effect.Name}. Use a model that takes that, such as {effect.Cure}, or set it to 0 or leave it out.")
            .FirstOrDefault();
    }

    private static IEnumerable<string> Set(ExtraValues values) =>
        from column in values.Columns where column.Value != 0 select $"{column.Name} = {(Cell)column.Value}";

    private static bool AreSame(Signal? one, Signal other) => (one, other) switch
    {
        (TimeSignal a, TimeSignal b) => a.Plus.SequenceEqual(b.Plus),
        (FrequencySignal a, FrequencySignal b) => a.Plus.SequenceEqual(b.Plus),
        _ => false,
    };

    /// <summary>A binary that the model cannot make either way proves nothing, and is left to fail for its own reason.</summary>
    private bool Takes(string effect, Source source, WaveformSettings settings, ExtraValues without, ExtraValues with)
    {
        if (isTaken.TryGetValue(effect, out bool known))
        {
            return known;
        }

        Signal? plain = Try(source, without, settings), changed = Try(source, with, settings);
        return (plain ?? changed) is null || isTaken.GetOrAdd(effect, changed is not null && !AreSame(plain, changed));
    }

    private Signal? Try(Source source, ExtraValues extras, WaveformSettings settings)
    {
        try
        {
            return generate(source with { Binary = source.Binary with { Extras = extras } }, settings);
        }
        catch (InvalidOperationException)
        {
            return null;
        }
    }
}
