using System.Diagnostics;
using System.Text.Json;
using Precession.Host.Cluster;
using Precession.Host.Tests.Running;

namespace Precession.Host.Tests.Cluster;

public sealed class StagedShardTests
{
    private const string TwoCases = "cases: [{name: a}, {name: b, count: 4, rounds: 1}]";

    [Theory]
    [InlineData("tournament", TwoCases, 3)]
    [InlineData("tournament", "count: 2", 5)]
    [InlineData("dice", "count: 11, notes: true, throws: 3, cases: [{name: a, stages: 2}, {name: b}]", 3)]
    public void Merged_shards_are_the_unsplit_run(string study, string settings, int count)
    {
        using var dice = new DiceBench(settings, study);
        int exitCode = dice.Run("whole");
        string[] shards = [.. Enumerable.Range(0, count).Select(index => $"s{index}")];
        Assert.All(shards, (shard, index) => dice.Run(shard, shard: new(index, count)));

        Assert.Equal(exitCode, Merger.Merge(shards.Select(dice.PathOf), dice.PathOf("merged"), []));
        dice.AssertSameRun("whole", "merged");
        Cli.Run(dice.RunCommand("merged")).Expect(exitCode);
        Assert.All(dice.Started, id => Assert.EndsWith("3", id, StringComparison.Ordinal));
    }

    [Fact]
    public void Each_shard_takes_a_run_of_the_bulk_and_the_merge_does_only_what_follows()
    {
        using var dice = new DiceBench("count: 5, rounds: 0", "tournament");
        Cli.Run(dice.RunCommand("s1", "--shard", "1/2")).Expect(0);
        Assert.Equal(["bulk.3", "bulk.4"], dice.Started.Order());

        Cli.Run(dice.RunCommand("s0", "--shard", "0/2")).Expect(0);
        Cli.Run(dice.Command("merge", "s0", "s1", "--out", "merged")).Expect(0);
        Assert.Equal(["bulk.0", "bulk.1", "bulk.2", "bulk.3", "bulk.4", "final.0", "final.1"], dice.Started.Order());
    }

    [Fact]
    public void A_shard_that_built_on_other_results_is_not_used()
    {
        using var dice = new DiceBench("count: 4", "tournament");
        dice.Run("whole");
        dice.Run("s0", shard: new(0, 2));
        dice.Write("holds/fail-round0.2", "");
        Cli.Run(dice.RunCommand("s1", "--shard", "1/2")).Expect(1);

        Assert.Contains("computed again", Cli.Run(dice.Command("merge", "s0", "s1", "--out", "merged")).Expect(0).Error);
        dice.AssertSameRun("whole", "merged");
    }

    [Fact]
    public void A_file_that_an_input_names_is_an_input_too()
    {
        using var dice = new DiceBench("count: 2", "tournament");
        Directory.CreateDirectory(dice.PathOf("deep"));
        dice.Write("bonus.txt", "deep/../named.txt\nabsent.txt");
        dice.Write("named.txt", "four");
        dice.Run("whole");
        dice.Run("s0", shard: new(0, 1));
        dice.Write("named.txt", "changed");

        Assert.Contains("named.txt", Assert.ThrowsAny<InputException>(() => dice.Run("whole")).Message);
        Merger.Merge([dice.PathOf("s0")], dice.PathOf("merged"), []);
        dice.AssertSameRun("whole", "merged");
    }

    [Fact]
    public void An_unfinished_shard_is_named()
    {
        using var dice = new DiceBench("count: 4", "tournament");
        dice.Run("s0", shard: new(0, 1));
        File.Delete(dice.PathOf("s0/item-count"));
        var error = Assert.ThrowsAny<InputException>(() => Merger.Merge([dice.PathOf("s0")], dice.PathOf("merged"), []));

        Assert.Contains("shard 0/1 is unfinished, with stages left to do. Run it again", error.Message);
        dice.Run("s0", shard: new(0, 1));
        Assert.Equal(0, Merger.Merge([dice.PathOf("s0")], dice.PathOf("merged"), []));
    }

    [SlowFact]
    public void Submitted_shards_share_the_rounds_and_take_over_from_one_that_dies()
    {
        using var dice = new DiceBench("count: 6", "tournament");
        dice.Run("whole");
        var experiment = dice.Load();
        using (var folder = RunFolder.Claim(dice.PathOf("run"), RunManifest.Of(experiment), experiment.ResolvedYaml))
        {
            StoredExperiment.KeepInputs(experiment, folder);
        }

        ProcessStartInfo Shard(int index) => dice.Command(SlurmJobs.ShardCommand, "run", "--shard", $"{index}/3");
        dice.Write("holds/round0.3", "");
        using var dying = DiceBench.StartUntil(Shard(0), () => dice.Started.Contains("round0.3"));
        using var helping = DiceBench.StartUntil(Shard(1), () => dice.Started.Contains("round0.5"));
        dying.Kill();
        dying.WaitForExit();
        File.Delete(dice.PathOf("holds/round0.3"));
        helping.WaitForExit();
        Cli.Run(Shard(2)).Expect(0);
        Cli.Run(Shard(0)).Expect(0);
        Cli.Run(dice.Command("merge", "run/shards/0", "run/shards/1", "run/shards/2", "--out", "run")).Expect(0);

        dice.AssertSameRun("whole", "run");
        Assert.Equal(["round0.3"], dice.Started.CountBy(id => id).Where(starts => starts.Value > 1).Select(starts => starts.Key));
    }

    [Fact]
    public void Notices_of_every_source_survive_resuming_merging_suites_and_rebuilding()
    {
        using var dice = new DiceBench("count: 2, cases: [{name: a, rounds: 0}]", "tournament");
        string[] expected =
        [
            "Case 'a' keeps its own 'rounds'. --set changes only what the cases start from.",
            "The bonus in bonus.txt is <not> used.",
            "bulk.1 wobbled.", "bulk.1 told the study.", "final.1 wobbled.", "final.1 told the study.",
        ];
        dice.Run("s0", shard: new(0, 2));
        dice.Run("s1", shard: new(1, 2), settings: "rounds=3");
        Merger.Merge([dice.PathOf("s0"), dice.PathOf("s1")], dice.PathOf("suite/dice"), []);
        Assert.Equal(expected, NoticesIn("suite/dice"));

        dice.Write("all.yaml", "experiments: [dice.yaml]");
        var resumed = Cli.Run(dice.Command("run", "all.yaml", "--plugins", DiceBench.Plugin, "--out", "suite")).Expect(0);
        File.Delete(dice.PathOf("suite/report.html"));
        File.Delete(dice.PathOf("suite/dice/report.html"));
        Cli.Run(dice.Command("report", "suite")).Expect(0);

        Assert.Empty(dice.Started);
        Assert.Contains("Notice: bulk.1 wobbled.", resumed.Error);
        Assert.Equal(expected, NoticesIn("suite/dice"));
        Assert.Equal(expected.Select(notice => $"dice: {notice}"), NoticesIn("suite"));
        foreach (string page in new[] { dice.Read("suite/report.html"), dice.Read("suite/dice/report.html") })
        {
            Assert.All(expected, notice => Assert.Contains(notice.Replace("<not>", "&lt;not&gt;"), page));
            Assert.Contains("A book of dice games, arXiv:0000.00000 (tournament)", page);
        }

        IEnumerable<string?> NoticesIn(string folder) => JsonDocument.Parse(dice.Read($"{folder}/summary.json"))
            .RootElement.GetProperty("notices").EnumerateArray().Select(notice => notice.GetString());
    }
}
