namespace Precession.Runner;

/// <summary>What to run: an experiment or a suite in YAML, or a study built in code. Nothing is read until it is run.</summary>
public sealed class ExperimentSource
{
    private const string TextName = "experiment";

    private ExperimentSource()
    {
    }

    internal string Path { get; private init; } = TextName;

    /// <summary>Reads the keys, unless this is a study.</summary>
    internal Func<Mapping> Read { get; private init; } = () => new([]);

    /// <inheritdoc cref="ExperimentLoader.LocateInput"/>
    internal Func<string, string?>? LocateInput { get; private init; }

    internal IReadOnlyList<string> Overrides { get; private init; } = [];

    internal IStudy? Study { get; private init; }

    internal long Seed { get; private init; }

    /// <summary>A YAML file, as <c>precession run</c> takes it.</summary>
    /// <param name="path">The file. The paths in it are relative to its folder.</param>
    /// <param name="overrides">Changes to it, each as for <c>--set</c>: <c>population.count=10</c>.</param>
    public static ExperimentSource FromFile(string path, params IEnumerable<string> overrides) =>
        new() { Path = path, Read = () => YamlFile.Read(path), Overrides = [.. overrides] };

    /// <summary>The text of such a file.</summary>
    /// <param name="yaml">The text. The paths in it are relative to the working folder.</param>
    /// <param name="overrides">Changes to it, each as for <c>--set</c>.</param>
    public static ExperimentSource FromYaml(string yaml, params IEnumerable<string> overrides) =>
        new() { Read = () => YamlFile.Parse(yaml, TextName), Overrides = [.. overrides] };

    /// <summary>A study made from its options, with or without stages.</summary>
    /// <param name="study">The study. It keeps what its stages found, so calls that share one take turns.</param>
    /// <param name="seed">The source of all randomness, as the key <c>seed</c> is.</param>
    public static ExperimentSource FromStudy(IStudy study, long seed = 1) => new() { Study = study, Seed = seed };

    /// <summary>Keys that a door has read, from a file or from its caller. It may keep their input files elsewhere.</summary>
    internal static ExperimentSource FromKeys(
        Mapping keys, string? path, IEnumerable<string> overrides, Func<string, string?> locateInput) =>
        new() { Path = path ?? TextName, Read = () => keys, Overrides = [.. overrides], LocateInput = locateInput };
}
