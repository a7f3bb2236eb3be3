using System.Diagnostics;
using CsCheck;
using Precession.Host.Cluster;
using Precession.Host.Tests.Running;

namespace Precession.Host.Tests.Cluster;

/// <summary>Submits to scripts that stand for Slurm's tools. <c>.ci/slurm-test</c> does the same with the real ones.</summary>
public sealed class SubmitTests : IDisposable
{
    private const string Folder = "it's \"my\" $(run) `x`; 100%";

    private readonly DiceBench dice = new("count: 12, notes: true");
    private readonly Dictionary<string, string> variables = [];

    public void Dispose() => dice.Dispose();

    [LinuxFact]
    public void The_jobs_give_the_unsplit_run_and_a_second_call_submits_only_what_is_unfinished()
    {
        dice.Run("whole");
        Tool("sbatch", """echo "$*" >> calls; echo 'Welcome'; echo 42""");
        Tool("squeue", """case "$*" in *-merge*) echo '41 N/A';; *) echo '40 2';; esac""");
        Tool("scancel", """echo "cancel $*" >> calls""");

        Submit("--shards", "3", "--partition", "short", "--time", "1:00", "--account", "a b").Expect(0);
        RunJob("shard", task: 1);
        Submit().Expect(0);

        string[] calls = File.ReadAllLines(dice.PathOf("calls"));
        Assert.Equal(5, calls.Length);
        Assert.Matches("--requeue .* --array=0-2 .* --partition=short --time=1:00 --account=a b /.*/shard.sh$", calls[0]);
        Assert.Matches("100%%/slurm/merge.log --dependency=afterany:42 --partition=short .*/merge.sh$", calls[1]);
        Assert.Matches(" --array=0 ", calls[2]);
        Assert.Equal("cancel 41", calls[3]);
        Assert.Matches(" --dependency=afterany:40:42 ", calls[4]);

        dice.Write("bonus.txt", "edited while the jobs wait");
        RunJob("shard", task: 0);
        RunJob("shard", task: 2);
        RunJob("merge");
        dice.AssertSameRun("whole", Folder);
    }

    [Fact]
    public void A_dry_run_needs_no_Slurm_and_writes_nothing()
    {
        string shown = Submit("--dry-run", "--shards", "5", "--threads", "8", "--memory", "2G").Expect(0).Output;

        Assert.Matches("--array=0-4 --cpus-per-task=8 .* --mem=2G", shown);
        Assert.Contains("--shard \"$SLURM_ARRAY_TASK_ID/5\" --threads 8", shown, StringComparison.Ordinal);
        Assert.False(Path.Exists(dice.PathOf(Folder)));
    }

    [LinuxFact]
    public void What_Slurm_refuses_is_passed_on()
    {
        Tool("sbatch", "echo 'invalid partition' >&2; exit 1");
        Assert.Matches("invalid partition\nsbatch failed", Submit().Expect(1).Error);
    }

    [LinuxFact]
    public void A_rejected_array_leaves_no_trace_and_the_advice_works()
    {
        Tool("sbatch", """case "$*" in *--array=0-11*) echo 'Invalid job array specification' >&2; exit 1;; esac; echo 7""");
        Tool("squeue", "");
        Tool("scontrol", "echo 'MaxArraySize            = 11'");

        Assert.Contains("MaxArraySize is 11. Submit with --shards 11 or fewer.", Submit("--shards", "12").Expect(2).Error);
        Assert.False(Path.Exists(dice.PathOf(Folder)));
        Submit("--shards", "11").Expect(0);

        var before = dice.Snapshot(Folder);
        Tool("sbatch", "exit 1");
        Submit("--threads", "4", "--set", "title=Other").Expect(1);
        Assert.Equal(before, dice.Snapshot(Folder));
    }

    [LinuxFact]
    public void The_queue_is_read_on_the_cluster_that_took_the_jobs()
    {
        Tool("sbatch", """echo "$SBATCH_CLUSTERS$*" >> calls; echo '42;far'""");
        Tool("squeue", """
            case "$*" in --clusters=far*-merge*) echo '43 N/A';; --clusters=far*) printf 'CLUSTER: far\n42 0-1\n';; esac
            """);
        Tool("scancel", """echo "cancel $*" >> calls""");
        variables["SBATCH_CLUSTERS"] = "near,far";
        Submit("--shards", "3").Expect(0);
        variables["SBATCH_CLUSTERS"] = "near";
        Submit().Expect(0);

        Assert.Collection(
            File.ReadAllLines(dice.PathOf("calls")),
            call => Assert.Matches("^--clusters=near,far .*--array=0-2 ", call),
            call => Assert.Matches("^--clusters=far .*merge.sh$", call),
            call => Assert.Matches("^--clusters=far .*--array=2 ", call),
            call => Assert.Equal("cancel --clusters=far 43", call),
            call => Assert.Matches("^--clusters=far .*merge.sh$", call));
    }

    [LinuxFact]
    public void Shards_that_reached_the_queue_despite_an_error_are_not_submitted_again()
    {
        Tool("sbatch", "echo 'Socket timed out' >&2; exit 1");
        Tool("squeue", """case "$*" in *-merge*) ;; *) echo '42 0-2';; esac""");
        Assert.Contains("Submit again to add their merge", Submit("--shards", "3").Expect(1).Error);

        Tool("sbatch", """echo "$*" >> calls; echo 43""");
        Submit().Expect(0);
        Assert.Matches("afterany:42 .*merge.sh$", Assert.Single(File.ReadAllLines(dice.PathOf("calls"))));
    }

    [LinuxFact]
    public void Two_submissions_at_once_do_not_both_submit()
    {
        using var first = new SubmissionRecord(dice.PathOf(Folder)).Lock();
        Assert.Contains("another `precession submit`", Submit().Expect(2).Error);
    }

    [Theory]
    [InlineData("0-14:2", new[] { 0, 2, 4, 6, 8, 10, 12, 14 })]
    [InlineData("1,3-5,9%2", new[] { 1, 3, 4, 5, 9 })]
    [InlineData("N/A", new int[0])]
    public void Pending_tasks_are_read_to_the_last(string text, int[] tasks) => Assert.Equal(tasks, TaskList.Parse(text));

    [Fact]
    public void A_list_of_tasks_that_was_cut_off_is_not_guessed_at() =>
        Assert.Throws<IOException>(() => TaskList.Parse("1,3,..."));

    [Theory]
    [InlineData("seed=2", "a different run")]
    [InlineData("seed=1", "submitted in 3 shards")]
    public void A_submission_that_cannot_work_is_refused(string setting, string cause)
    {
        dice.Run("run");
        Directory.CreateDirectory(dice.PathOf("run/slurm"));
        dice.Write("run/slurm/shard-count", "3\n");
        var options = new SubmitOptions(dice.PathOf("run"), Shards: 4, Threads: 1, Resources: [], IsDryRun: true);
        var error = Assert.ThrowsAny<InputException>(() => new Submission(dice.Load(setting), new(), options));
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Indices_are_written_as_ranges() => Assert.Equal("0-2,4,6-7", TaskList.Format([0, 1, 2, 4, 6, 7]));

    [LinuxFact]
    public void Any_word_reaches_a_program_through_the_shell_unchanged() =>
        Gen.String[Gen.Char["a'\"\\$`(){}[]*?~#!&|;<> \t\n%=é-"], 0, 8].Array[100].ForAll(5, words =>
        {
            var shell = new ProcessStartInfo("/bin/sh", ["-c", Shell.Join(["printf", @"%s\0", .. words])])
            {
                WorkingDirectory = dice.PathOf("holds"),
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            Assert.Equal([.. words, ""], Cli.Run(shell).Expect(0).Output.Split('\0'));
        });

    private void Tool(string name, string body)
    {
        if (!OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(dice.PathOf("tools"));
            string path = dice.Write($"tools/{name}", $"#!/bin/sh\n{body}\n");
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }
    }

    // With nothing else on the path, no test can reach a real cluster.
    private CliResult Submit(params string[] flags)
    {
        var command = dice.Command(["submit", "dice.yaml", "--plugins", DiceBench.Plugin, "--out", Folder, .. flags]);
        command.Environment["PATH"] = dice.PathOf("tools");
        command.Environment.Remove("SBATCH_CLUSTERS");
        command.Environment.Remove("SLURM_CLUSTERS");
        variables.ToList().ForEach(variable => command.Environment[variable.Key] = variable.Value);
        return Cli.Run(command);
    }

    private void RunJob(string script, int task = 0)
    {
        var job = dice.Command(dice.PathOf($"{Folder}/slurm/{script}.sh"));
        job.FileName = "/bin/sh";
        job.Environment["SLURM_ARRAY_TASK_ID"] = $"{task}";
        Cli.Run(job).Expect(0);
    }
}
