using System.Collections.Concurrent;
using static Precession.Host.Tests.Running.ScriptedStudy;

namespace Precession.Host.Tests.Running;

public sealed class StageTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_resumed_run_replays_its_stages_and_computes_only_what_failed()
    {
        int computed = 0;
        List<string> accepted = [];
        WorkItem[] items = [.. Enumerable.Range(0, 3).Select(i => new WorkItem($"{i}", new Row { ["in"] = i }, _ =>
        {
            Interlocked.Increment(ref computed);
            return [new Row { ["out"] = 2.0 / (1 - i) }];
        }))];
        var study = new ScriptedStudy([Item("last", new Row())])
        {
            Stages = [new("Seed", items, rows => accepted.Add(string.Concat(rows.SelectMany(row => row.Cells))))],
        };

        Assert.Equal(1, Runs.Run(study.AsExperiment(), folder.Root, 2));
        Assert.Equal(1, Runs.Run(study.AsExperiment(), folder.Root, 2));

        Assert.Equal(4, computed);
        Assert.Equal(Enumerable.Repeat("[id, 0][in, 0][out, 2][id, 2][in, 2][out, -2]", 2), accepted);
        Assert.Equal("id,case\nlast,\n", File.ReadAllText(folder.PathOf("results.csv")));
        Assert.EndsWith(",Seed,1\n", File.ReadAllText(folder.PathOf("failures.csv")), StringComparison.Ordinal);
    }

    [Fact]
    public void Every_stage_runs_on_the_same_threads_all_at_once()
    {
        using var meeting = new Barrier(3);
        ConcurrentDictionary<Thread, bool> threads = [];
        WorkItem[] items = [.. Enumerable.Range(0, 3).Select(i => new WorkItem($"{i}", new(), _ =>
        {
            threads[Thread.CurrentThread] = true;
            return meeting.SignalAndWait(TimeSpan.FromMinutes(1)) ? [] : throw new TimeoutException();
        }))];
        var study = new ScriptedStudy(items) { Stages = Enumerable.Repeat(new Stage("Meet", items, _ => { }), 20) };

        Assert.Equal(0, Runs.Run(study.AsExperiment(), folder.Root, 3));
        Assert.Equal(3, threads.Count);
    }

    [Fact]
    public void Checking_asks_for_the_first_stage_only()
    {
        static IEnumerable<Stage> Stages()
        {
            yield return new("First", [Item("a"), Item("b")], _ => Assert.Fail("The stage was run."));
            Assert.Fail("The second stage was asked for.");
        }

        var results = Enumerable.Range(0, 1).Select<int, WorkItem>(_ => throw new InvalidOperationException("Too early."));
        Assert.Equal(2, Runs.Check(new ScriptedStudy(results) { Stages = Stages() }.AsExperiment()));
    }

    [Fact]
    public void Later_work_is_redone_when_a_failed_stage_item_succeeds_and_only_then()
    {
        using var dice = new DiceBench("count: 3", "tournament");
        dice.Run("whole");
        dice.Write("holds/fail-round1.0", "");
        Cli.Run(dice.RunCommand("run")).Expect(1);
        Assert.Equal("id,case,why\nround1.0,,failed\n", dice.Read("run/lost.csv"));
        int before = dice.Started.Length;

        Cli.Run(dice.RunCommand("run")).Expect(1);
        Assert.Equal(before + 1, dice.Started.Length);

        File.Delete(dice.PathOf("holds/fail-round1.0"));
        Cli.Run(dice.RunCommand("run")).Expect(0);
        const int RetriedBulkAndFinal = 1 + 3 + 2;
        Assert.Equal(before + 1 + RetriedBulkAndFinal, dice.Started.Length);
        Assert.Equal("id,case,why\n", dice.Read("run/lost.csv"));
        dice.AssertSameRun("run", "whole");
    }

    [Theory]
    [InlineData(null, "kept")]
    [InlineData("The machine failed.", "redone")]
    public void Stages_stored_without_a_basis_count_unless_they_were_built_on_a_failure(string? failure, string expected)
    {
        var last = Item("last", new Row { ["x"] = "redone" });
        var study = new ScriptedStudy([last]) { Stages = [new("s", [Item("a")], _ => { })] };
        using (var old = RunFolder.Claim(folder.Root, RunManifest.Of(study.AsExperiment()), ""))
        {
            old.Journal.Append(0, new("", "s", "a", new(), [], [], failure));
            old.Journal.Append(1, new("", null, "last", new(), [new Row { ["x"] = "kept" }], [], null));
        }

        Assert.Equal(0, Runs.Run(study.AsExperiment(), folder.Root, 1));
        Assert.Equal($"id,case,x\nlast,,{expected}\n", File.ReadAllText(folder.PathOf("results.csv")));
    }
}
