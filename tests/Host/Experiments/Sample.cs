namespace Precession.Host.Tests.Experiments;

/// <summary>Loads experiments of <see cref="SampleStudy"/>, with this assembly as a stranger's plugin.</summary>
internal static class Sample
{
    /// <summary>Two lines, so what follows starts on line 3.</summary>
    public const string Minimal = "study: sample\ncount: 2\n";

    public static string Plugins => typeof(Sample).Assembly.Location;

    public static ExperimentLoader Loader(params string[] settings) => new([Installation.Plugins, Plugins], settings, _ => { });

    public static Experiment Load(string yaml, params string[] settings) =>
        Loader(settings).Load("x.yaml", YamlFile.Parse(yaml, "x.yaml"));

    public static string Refusal(string yaml, params string[] settings) =>
        Assert.ThrowsAny<InputException>(() => Load(yaml, settings)).Message;

    /// <summary>The resolved value at a dotted path, on one line; or nothing.</summary>
    public static string? Value(this Experiment experiment, string path) =>
        Overlay.Follow(YamlFile.Parse(experiment.ResolvedYaml, "resolved"), path).ToArray() is var entries
            && entries.Length == path.Split('.').Length ? YamlWriter.Inline(entries[^1].Value) : null;
}
