namespace Precession.Foundations.Binaries;

/// <summary>The names under which files give a binary's masses and distance.</summary>
internal static class KnownNames
{
    private static readonly OrderedDictionary<MassScale, string[]> Stems = new()
    {
        [MassScale.First] = ["mass1", "m1"],
        [MassScale.Second] = ["mass2", "m2"],
        [MassScale.Chirp] = ["mchirp", "chirp_mass", "mc"],
        [MassScale.Total] = ["mtotal", "total_mass", "mtot"],
    };

    /// <summary>Every name of a mass. A table of binaries has one of them.</summary>
    public static string[] Masses { get; } =
        [.. Target.Columns[..2].Union(Stems.Keys.SelectMany(scale => InDetectorFrame(scale).Concat(InSourceFrame(scale))))];

    public static string[] Distances { get; } = ["distance", "luminosity_distance", "dist", "log_distance", "chirp_distance"];

    public static bool IsMass(string column) => Masses.Any(name => ColumnName.Same(name, column));

    public static bool IsMassInDetectorFrame(string column) =>
        Stems.Keys.SelectMany(InDetectorFrame).Any(name => ColumnName.Same(name, column));

    public static string[] InDetectorFrame(MassScale scale) =>
        [.. Stems[scale], .. Stems[scale].SelectMany(name => new[] { name + "_det", name + "_detector" })];

    public static string[] InSourceFrame(MassScale scale) =>
        [.. Stems[scale].SelectMany(name => new[] { name + "_source", "src" + name })];
}
