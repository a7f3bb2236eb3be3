using System.Collections.Concurrent;
using Precession.PostNewtonian;

namespace Precession.External.Lal;

/// <summary>
/// Tides and eccentricity. Many of LALSuite's models ignore them without a word, and the library cannot be asked which. So the
/// first binary that needs one is made with two values of it, and the model takes it if that makes a difference.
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
        var given = source.Binary.Extras;
        double eccentricity = given.ValueOf(Eccentricity);
        var orbit = ExtraValues.Of([Eccentricity], [eccentricity]);
        Effect[] effects =
        [
            new("eccentricity", eccentricity != 0, times => orbit.With(Eccentricity, times * UsualEccentricity), Eccentric),
            new("the tides of the heavier body", given.ValueOf(Deformability, 1) != 0,
                times => orbit.With(Deformability, times * UsualDeformability, 0), WithTides),
            new("the tides of the lighter body", given.ValueOf(Deformability, 2) != 0,
                times => orbit.With(Deformability, 0, times * UsualDeformability), WithTides),
            new(Anomaly.Name, eccentricity != 0 && given.ValueOf(Anomaly) != 0,
                times => orbit.With(Anomaly, times * UsualAnomaly), "TEOBResumS"),
        ];
        return Array.Find(effects, effect => effect.IsSet && !Takes(effect, source, settings)) is not { } lost ? null
            : $"the binary has {string.Join(", ", Set(given))}, but {model} would ignore or refuse {lost.Name}. Use a model "
                + $"that takes that, such as {lost.Taker}, or set it to 0 or leave it out.";
    }

    private static IEnumerable<string> Set(ExtraValues values) =>
        from column in values.Columns where column.Value != 0 select $"{column.Name} = {(Cell)column.Value}";

    private static bool AreSame(Signal? one, Signal other) => (one, other) switch
    {
        (TimeSignal a, TimeSignal b) => a.Plus.SequenceEqual(b.Plus),
        (FrequencySignal a, FrequencySignal b) => a.Plus.SequenceEqual(b.Plus),
        _ => false,
    };

    /// <summary>A binary that the model cannot make at all proves nothing, and is left to fail for its own reason.</summary>
    private bool Takes(Effect effect, Source source, WaveformSettings settings)
    {
        if (isTaken.TryGetValue(effect.Name, out bool known))
        {
            return known;
        }

        Signal? At(double times) => Try(source, effect.At(times), settings);
        return At(1) is { } once ? isTaken.GetOrAdd(effect.Name, !AreSame(At(2), once))
            : At(0) is null || isTaken.GetOrAdd(effect.Name, false);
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

    /// <param name="Name">What messages call it.</param>
    /// <param name="IsSet">Whether the binary has it.</param>
    /// <param name="At">Gives values with a multiple of its usual size.</param>
    /// <param name="Taker">A model that takes it.</param>
    private sealed record Effect(string Name, bool IsSet, Func<double, ExtraValues> At, string Taker);
}
