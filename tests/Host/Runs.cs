using Precession.Host.Terminal;

namespace Precession.Host.Tests;

/// <summary>Does what the command does, in this process, for an experiment that a test has loaded or made.</summary>
internal static class Runs
{
    /// <summary>Returns the number of items.</summary>
    public static int Check(Experiment experiment) => new RunPlan(experiment, _ => { }).Count;

    public static void Check(Suite suite, string folder)
    {
        using var session = new Session(new() { Folder = folder });
        session.Check(suite);
    }

    /// <summary>Returns the exit code.</summary>
    public static int Run(Experiment experiment, string folder, int threads, Shard? shard = null)
    {
        var console = new RunConsole();
        using var session = new Session(console.Settings(folder, threads, shard));
        session.Run(new RunPlan(experiment, console.Notice), exchange: null);
        return console.ExitCode;
    }
}
