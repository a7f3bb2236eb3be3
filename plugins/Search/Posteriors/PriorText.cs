namespace Precession.Search.Posteriors;

/// <summary>A prior as YAML, so that it can be stated, and copied into an experiment.</summary>
internal static class PriorText
{
    public static string Of(Population prior)
    {
        (string Key, Distribution? Value)[] keys =
        [
            ("mass1", prior.Mass1), ("mass2", prior.Mass2), ("total-mass", prior.TotalMass), ("chirp-mass", prior.ChirpMass),
            ("mass-ratio", prior.MassRatio), ("eta", prior.Eta), ("spin1z", prior.Spin1z), ("spin2z", prior.Spin2z),
            ("chi1", prior.Chi1), ("chi2", prior.Chi2), ("kappa1", prior.Kappa1), ("kappa2", prior.Kappa2),
            ("azimuth1", prior.Azimuth1), ("azimuth2", prior.Azimuth2), ("inclination", prior.Inclination),
            ("coa-phase", prior.CoaPhase), ("polarization", prior.Polarization), ("ra", prior.Ra), ("dec", prior.Dec),
            ("distance", prior.Distance),
            .. prior.Extras?.Select(extra => (extra.Key, (Distribution?)extra.Value)) ?? [],
        ];
        return Mapping(keys.Select(each => (each.Key, each.Value is null ? null : Of(each.Value))));
    }

    private static string Of(Distribution distribution) => Number(distribution.Value) ?? Mapping(
    [
        ("uniform", Range(distribution.Uniform)),
        ("log-uniform", Range(distribution.LogUniform)),
        ("normal", distribution.Normal is var (mean, sigma) ? Mapping([("mean", Number(mean)), ("sigma", Number(sigma))]) : null),
        ("power-law", Number(distribution.PowerLaw)),
        ("min", Number(distribution.Min)),
        ("max", Number(distribution.Max)),
    ]);

    private static string Mapping(IEnumerable<(string Key, string? Value)> entries) =>
        "{" + string.Join(", ", from entry in entries where entry.Value is not null select $"{entry.Key}: {entry.Value}") + "}";

    private static string? Range(Interval? range) => range is var (low, high) ? $"[{Number(low)}, {Number(high)}]" : null;

    private static string? Number(double? value) => value is { } number ? ((Cell)number).ToString() : null;
}
