using System.Diagnostics;
using Precession.Reporting;

namespace Precession.Host.Tests.Running;

public sealed class ResumeTests
{
    private const int Threads = 2;

    [SlowFact]
    public void A_run_killed_again_and_again_ends_as_an_unbroken_one()
    {
        const int Items = 4 * 400;
        using var dice = new DiceBench("count: 400, stages: 3, notes: true");
        dice.Run("whole");
        Func<bool>[] moments =
        [
            () => Path.Exists(dice.PathOf("run")),
            () => Path.Exists(dice.PathOf("run/run.json")),
            .. new[] { 1, 200, 400, 750, 1200, 1400, Items }.Select(count => (Func<bool>)(() => dice.Started.Length >= count)),
            () => Path.Exists(dice.PathOf("run/results.csv")),
            () => Path.Exists(dice.PathOf("run/summary.json")),
        ];

        foreach (var hasCome in moments)
        {
            var command = dice.RunCommand("run");
            command.Environment["DICE_PACE"] = "1";
            using var process = DiceBench.StartUntil(command, hasCome);
            process.Kill();
            process.WaitForExit();
        }

        Cli.Run(dice.RunCommand("run")).Expect(0);
        dice.AssertSameRun("whole", "run");
        Assert.InRange(dice.Started.Length, Items, Items + Threads * moments.Length);
    }

    [LinuxFact]
    public void Ctrl_C_and_SIGTERM_stop_at_once_and_keep_the_finished_items()
    {
        using var dice = new DiceBench("count: 30");
        dice.Run("whole");
        foreach (var (signal, held) in new[] { ("INT", new[] { "10", "11" }), ("TERM", ["20", "21"]) })
        {
            Array.ForEach(held, id => dice.Write($"holds/{id}", ""));

            // A test runner started in the background passes on that Ctrl-C is ignored.
            var command = Wrap(dice.RunCommand("run"), "env", "--default-signal=INT");
            using var process = DiceBench.StartUntil(command, () => !held.Except(dice.Started).Any());
            var rival = Record.Exception(() => dice.Run("run"));
            Process.Start("/bin/sh", ["-c", $"kill -{signal} {process.Id}"]).WaitForExit();
            bool hasStopped = process.WaitForExit(TimeSpan.FromMinutes(1));
            Array.ForEach(held, id => File.Delete(dice.PathOf($"holds/{id}")));

            Assert.Contains("another run is using", Assert.IsType<InputException>(rival).Message, StringComparison.Ordinal);
            Assert.True(hasStopped);
            Assert.Equal(1, process.ExitCode);
            Assert.Contains("run the same command to resume", process.StandardError.ReadToEnd(), StringComparison.Ordinal);
        }

        Assert.Contains("20 of 30 items already done", Cli.Run(dice.RunCommand("run")).Expect(0).Error, StringComparison.Ordinal);
        Assert.Equal(30 + 2 * Threads, dice.Started.Length);
        dice.AssertSameRun("whole", "run");
    }

    [LinuxFact]
    public void A_journal_that_cannot_grow_stops_the_run_without_failing_an_item()
    {
        using var dice = new DiceBench("count: 300");
        dice.Run("whole");
        var limited = Wrap(dice.RunCommand("run"), "/bin/sh", "-c", "trap '' XFSZ; ulimit -f 16; exec \"$@\"", "sh");

        // The runtime's own protection of compiled code needs a large file.
        limited.Environment["DOTNET_EnableWriteXorExecute"] = "0";

        Assert.Contains("journal.bin: cannot write", Cli.Run(limited).Expect(1).Error, StringComparison.Ordinal);
        Assert.InRange(RunFolder.CountFinished(dice.PathOf("run"), 300), 50, 150);
        Assert.Equal(0, dice.Run("run"));
        dice.AssertSameRun("whole", "run");
    }

    [LinuxFact]
    public void A_disk_that_fills_at_any_file_leaves_no_part_of_it_and_the_run_resumes()
    {
        using var dice = new DiceBench("count: 30, notes: true");
        dice.Run("whole");
        Directory.CreateDirectory(dice.PathOf("run"));
        File.Copy(dice.PathOf("whole/run.json"), dice.PathOf("run/run.json"));
        foreach (string name in new[] { "experiment.yaml", "20-note.txt", "bounces.csv", "results.csv", "cases.txt" })
        {
            File.CreateSymbolicLink(dice.PathOf($"run/{name}{AtomicFile.PartialSuffix}"), "/dev/full");
            var error = Assert.Throws<IOException>(() => dice.Run("run"));

            Assert.Contains($"{name}: cannot write: No space left on device.", error.Message, StringComparison.Ordinal);
            Assert.Empty(Directory.GetFiles(dice.PathOf("run"), $"{name}*"));
        }

        Assert.Equal(0, dice.Run("run"));
        dice.AssertSameRun("whole", "run");
    }

    [Fact]
    public void A_torn_journal_and_lost_files_are_made_good()
    {
        using var dice = new DiceBench("count: 30, notes: true");
        dice.Run("whole");
        dice.Run("run");
        File.WriteAllBytes(dice.PathOf("run/journal.bin"), File.ReadAllBytes(dice.PathOf("run/journal.bin"))[..^5]);
        File.Delete(dice.PathOf("run/0-note.txt"));
        dice.Write("run/10-note.txt", "1");
        dice.Write("run/results.csv", "id,ca");

        Assert.Equal(0, dice.Run("run"));
        dice.AssertSameRun("whole", "run");
        Assert.Equal(30, RunFolder.CountFinished(dice.PathOf("run"), 30));
    }

    private static ProcessStartInfo Wrap(ProcessStartInfo command, string launcher, params string[] arguments)
    {
        foreach (string argument in arguments.Append(command.FileName).Reverse())
        {
            command.ArgumentList.Insert(0, argument);
        }

        command.FileName = launcher;
        return command;
    }
}
