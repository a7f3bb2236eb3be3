using CsCheck;
using Precession.Host.Cluster;
using Precession.Host.Tests.Running;

namespace Precession.Host.Tests.Cluster;

public sealed class MergeTests : IDisposable
{
    private readonly DiceBench dice = new(
        "title: Dice, description: Two kinds., count: 11, notes: true, cases: [{name: a}, {name: b, sides: 20, throws: 4}]");

    public void Dispose() => dice.Dispose();

    [Theory]
    [InlineData(3)]
    [InlineData(23)]
    public void Merged_shards_are_the_unsplit_run(int count)
    {
        dice.Run("whole");
        Assert.Equal(1, Merge([.. RunShards(count).Reverse()]));
        dice.AssertSameRun("whole", "merged");

        Assert.Equal(1, dice.Run("merged"));
        dice.AssertSameRun("whole", "merged");
    }

    [Fact]
    public void Shards_merge_after_a_move_without_the_experiment_and_its_inputs()
    {
        dice.Run("whole");
        Directory.CreateDirectory(dice.PathOf("far"));
        Array.ForEach(RunShards(2), shard => Directory.Move(dice.PathOf(shard), dice.PathOf($"far/{shard}")));
        File.Delete(dice.PathOf("dice.yaml"));
        File.Delete(dice.PathOf("bonus.txt"));

        Cli.Run(dice.Command("merge", "far/s1", "far/s0", "--out", "far")).Expect(1);
        dice.AssertSameRun("whole", "far");
    }

    [Fact]
    public void Missing_duplicate_and_foreign_shards_are_all_named()
    {
        RunShards(4);
        dice.Run("reseeded", shard: new(2, 4), settings: "seed=9");
        dice.Run("halved", shard: new(1, 2));
        dice.Run("whole");

        AssertRefused(
            ["reseeded", "s0", "s1", "s1", "halved", "whole", "nowhere", "holds"],
            "Shard 2/4 is missing", "Shard 3/4 is missing", "Shard 1/4 is a duplicate", "whole: a whole run",
            "reseeded: a foreign shard, made with other settings", "halved: a foreign shard, made with another number of shards",
            "nowhere: no such folder", "holds: not a shard");
    }

    [Fact]
    public void Unfinished_shards_are_named()
    {
        string[] shards = RunShards(3);
        File.WriteAllBytes(dice.PathOf("s2/journal.bin"), File.ReadAllBytes(dice.PathOf("s2/journal.bin"))[..^1]);
        File.Delete(dice.PathOf("s0/a-0-note.txt"));
        AssertRefused(shards, "shard 0/3 is unfinished, with 7 of 8 items", "shard 2/3 is unfinished, with 6 of 7 items");
    }

    [Fact]
    public void A_live_shard_is_named()
    {
        string[] shards = RunShards(2);
        using var live = Journal.OpenToWrite(dice.PathOf("s1"));
        AssertRefused(shards, "s1: another run is using");
    }

    [Theory]
    [InlineData("experiment.yaml")]
    [InlineData("bonus.txt")]
    public void An_edited_copy_is_refused(string name)
    {
        string[] shards = RunShards(1);
        File.AppendAllText(Directory.GetFiles(dice.PathOf("s0"), name, SearchOption.AllDirectories).Single(), "1");
        AssertRefused(shards, $"{name}: the file is missing or was changed");
    }

    [Fact]
    public void Shards_share_out_every_item_once() => Gen.Select(Gen.Int[0, 200], Gen.Int[1, 40]).ForAll(50, drawn =>
    {
        var (items, count) = drawn;
        Shard[] shards = [.. Enumerable.Range(0, count).Select(index => Shard.Parse($"{index}/{count}"))];
        var all = Enumerable.Range(0, items);
        foreach (var division in new[] { Division.Interleaved, Division.Consecutive })
        {
            Share[] shares = [.. shards.Select(shard => shard.ShareOf(items, division))];
            Assert.Equal(all, shares.SelectMany(share => Enumerable.Range(0, share.Count).Select(share.PositionOf)).Order());
            Assert.All(shares, share => Assert.Equal(Enumerable.Range(0, share.Count), all.Select(share.IndexOf).OfType<int>()));
        }
    });

    [Theory]
    [InlineData("4/4")]
    [InlineData("0/0")]
    [InlineData("-1/4")]
    [InlineData("1")]
    [InlineData("1/2/3")]
    [InlineData("0/99999999999")]
    public void A_malformed_shard_is_refused(string text) => Assert.ThrowsAny<InputException>(() => Shard.Parse(text));

    private string[] RunShards(int count) => [.. Enumerable.Range(0, count).Select(index =>
    {
        dice.Run($"s{index}", shard: new(index, count));
        return $"s{index}";
    })];

    private int Merge(string[] shards) => Merger.Merge(shards.Select(dice.PathOf), dice.PathOf("merged"), []);

    private void AssertRefused(string[] shards, params string[] causes)
    {
        string message = Assert.ThrowsAny<InputException>(() => Merge(shards)).Message;
        Assert.All(causes, cause => Assert.Contains(cause, message, StringComparison.Ordinal));
        Assert.False(Path.Exists(dice.PathOf("merged")));
    }
}
