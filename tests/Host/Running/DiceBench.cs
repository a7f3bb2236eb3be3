using System.Diagnostics;

namespace Precession.Host.Tests.Running;

/// <summary>A scratch folder with an experiment of the dice study, to run in this process or in one of its own.</summary>
internal sealed class DiceBench : IDisposable
{
    private readonly TemporaryFolder scratch = new();

    public DiceBench(string settings, string study = "dice")
    {
        Write("bonus.txt", "0.5");
        Write("dice.yaml", $"{{study: {study}, bonus: bonus.txt, {settings}}}");
        Directory.CreateDirectory(PathOf("started"));
        Directory.CreateDirectory(PathOf("holds"));
    }

    public static string Plugin { get; } =
        Repository.PathOf(Path.Combine("artifacts", "bin", "Precession.DicePlugin", Path.GetFileName(Cli.Folder)));

    /// <summary>The ids of the items that processes of their own have started, once for each start.</summary>
    public string[] Started => [.. Directory.GetFiles(PathOf("started")).SelectMany(ReadSharedLines)];

    /// <summary>Starts a process, and waits for a moment in its life.</summary>
    public static Process StartUntil(ProcessStartInfo command, Func<bool> hasCome)
    {
        var process = Process.Start(command)!;
        while (!process.WaitForExit(10) && !hasCome())
        {
        }

        Assert.True(hasCome(), "The process ended too early.");
        return process;
    }

    public string PathOf(string name) => scratch.PathOf(name);

    public string Write(string name, string text) => scratch.Write(name, text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public Experiment Load(params string[] settings) =>
        new ExperimentLoader([Plugin], settings, _ => { }).Load(PathOf("dice.yaml"));

    public int Run(string folder, int threads = 2, Shard? shard = null, params string[] settings) =>
        Runs.Run(Load(settings), PathOf(folder), threads, shard);

    public ProcessStartInfo RunCommand(string folder, params string[] flags) =>
        Command(["run", "dice.yaml", "--plugins", Plugin, "--out", folder, "--threads", "2", .. flags]);

    public ProcessStartInfo Command(params string[] arguments)
    {
        var command = Cli.Command(arguments);
        command.WorkingDirectory = scratch.Root;
        command.Environment["DICE_LOG"] = PathOf("started");
        command.Environment["DICE_HOLDS"] = PathOf("holds");
        return command;
    }

    /// <summary>The content of every file in a folder, by its relative path.</summary>
    public SortedDictionary<string, string> Snapshot(string folder) => new(
        Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories).ToDictionary(
            path => Path.GetRelativePath(PathOf(folder), path), path => Convert.ToBase64String(File.ReadAllBytes(path))),
        StringComparer.Ordinal);

    /// <summary>Asserts that every file of a run is in another too, byte for byte. Only the journal's order is free.</summary>
    public void AssertSameRun(string expected, string actual)
    {
        var (ours, theirs) = (Snapshot(expected), Snapshot(actual));
        Assert.Contains("results.csv", ours.Keys);
        Assert.DoesNotContain(ours.Keys, name => name != Journal.FileName && ours[name] != theirs.GetValueOrDefault(name));
    }

    public void Dispose() => scratch.Dispose();

    private static string[] ReadSharedLines(string path)
    {
        using var reader = new StreamReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite));
        return reader.ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
