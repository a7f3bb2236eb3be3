using System.Text.RegularExpressions;
using Precession.Host.Cluster;
using Precession.Host.Tests.Running;

namespace Precession.Host.Tests.Commands;

/// <summary>Each test gets a refusal about a folder or a file, and then does what its message says.</summary>
public sealed class CureTests : IDisposable
{
    private readonly DiceBench dice = new("count: 4, notes: true");

    public void Dispose() => dice.Dispose();

    [Fact]
    public void A_folder_with_another_run_is_moved_away()
    {
        dice.Run("run");
        Assert.Contains("Choose another --out, or move this away", Refusal(() => dice.Run("run", settings: "seed=2")));
        Assert.Equal(0, dice.Run("other", settings: "seed=2"));
        Directory.Move(dice.PathOf("run"), dice.PathOf("away"));
        Assert.Equal(0, dice.Run("run", settings: "seed=2"));
    }

    [Theory]
    [InlineData("experiment.yaml")]
    [InlineData("bonus.txt")]
    public void A_shard_s_changed_copy_is_restored_by_repeating_its_command(string name)
    {
        dice.Run("s0", shard: new(0, 1));
        File.AppendAllText(Directory.GetFiles(dice.PathOf("s0"), name, SearchOption.AllDirectories).Single(), "1");
        Assert.Contains("repeat the command that made this folder", Refusal(() => Merge("s0")));
        dice.Run("s0", shard: new(0, 1));
        Assert.Equal(0, Merge("s0"));
    }

    [Fact]
    public void A_merge_s_list_of_shards_is_mended()
    {
        dice.Run("s0", shard: new(0, 2));
        dice.Run("whole");
        string refusal = Refusal(() => Merge("s0", "s0", "whole"));
        Assert.Matches("(?s)whole: .*Leave it out.*Name it once.*1/2 is missing.*run it", refusal);
        dice.Run("s1", shard: new(1, 2));
        File.Delete(dice.PathOf("s0/0-note.txt"));
        Assert.Contains("Run it again", Refusal(() => Merge("s0", "s1")));
        dice.Run("s0", shard: new(0, 2));
        Assert.Equal(0, Merge("s0", "s1"));
    }

    [Theory]
    [InlineData("summary.json")]
    [InlineData("figures/data.json")]
    public void A_damaged_report_is_mended_by_running_again(string name)
    {
        dice.Run("run");
        dice.Write($"run/{name}", "{");
        Assert.Contains("Run the experiment again", Refusal(() => Reporting.Reports.Rebuild(dice.PathOf("run"))));
        dice.Run("run");
        Reporting.Reports.Rebuild(dice.PathOf("run"));
    }

    [Theory]
    [InlineData(null, "precession report")]
    [InlineData(0, "precession merge")]
    public void A_run_of_another_version_is_read_by_the_command_named(int? index, string command)
    {
        Shard? shard = index is null ? null : new(0, 1);
        dice.Run("run", shard: shard);
        dice.Write("run/run.json", Regex.Replace(dice.Read("run/run.json"), "\"version\": \".*\"", "\"version\": \"0.0.1\""));

        Assert.Equal($"`{command}`", Regex.Match(Refusal(() => dice.Run("run", shard: shard)), "`.*`").Value);
        Cli.Run(shard is null ? dice.Command("report", "run") : dice.Command("merge", "run", "--out", "merged")).Expect(0);
    }

    [Theory]
    [InlineData("statistic,value,eror\ntotal,9,1", "Rename or remove it", "statistic,value,error\ntotal,9,1")]
    [InlineData("statistic,value,error\ntotal,9,-1", "Give its size", "statistic,value,error\ntotal,9,1")]
    [InlineData("statistic,value\ntotal,many", "like >=0.99 for a bound", "statistic,value\ntotal,>=0.99")]
    [InlineData("statistic,value\ntotal,9\ntotal,8", "Remove one", "statistic,value\ntotal,9")]
    public void A_table_of_published_values_is_mended(string wrong, string advice, string cured)
    {
        string setting = $"published='{dice.Write("p.csv", wrong)}'";
        Assert.Contains(advice, Refusal(() => dice.Run("run", settings: setting)));
        dice.Write("p.csv", cured);
        Assert.Equal(0, dice.Run("run", settings: setting));
    }

    [LinuxFact]
    public void The_command_that_new_proposes_can_be_pasted_into_a_shell()
    {
        string said = Cli.Run(dice.Command("new", "waveform", "--out", "it's my work")).Expect(0).Error;
        var pasted = dice.Command("-c", Regex.Match(said, "`precession run (.*)`").Result("\"$$0\" validate $1"), Cli.Executable);
        pasted.FileName = "/bin/sh";
        Cli.Run(pasted).Expect(0);
    }

    private static string Refusal(Action command) => Assert.ThrowsAny<InputException>(command).Message;

    private int Merge(params string[] shards) => Merger.Merge(shards.Select(dice.PathOf), dice.PathOf("merged"), []);
}
