using CsCheck;

namespace Precession.Host.Tests.Running;

public sealed class RefusalTests : IDisposable
{
    private readonly DiceBench dice = new("count: 5");

    public RefusalTests() => dice.Run("run");

    public void Dispose() => dice.Dispose();

    [Theory]
    [InlineData("seed=2")]
    [InlineData("count=6")]
    public void Other_settings(string setting) => AssertRefused("other settings", () => dice.Run("run", settings: setting));

    [Fact]
    public void A_changed_input()
    {
        dice.Write("bonus.txt", "0.6");
        AssertRefused("input file 'bonus.txt'", () => dice.Run("run"));
    }

    [Fact]
    public void Another_build_of_a_plugin()
    {
        var experiment = dice.Load();
        string copy = dice.PathOf("Precession.DicePlugin.dll");
        File.WriteAllBytes(copy, [.. File.ReadAllBytes(experiment.Plugins[0].Location), 0]);
        var rebuilt = new ExperimentLoader([copy], [], _ => { }).Load(dice.PathOf("dice.yaml"));
        AssertRefused("another build of the plugin 'dice'", () => Runs.Run(rebuilt, dice.PathOf("run"), 1));
    }

    [Fact]
    public void A_shard_in_the_folder_of_the_whole() =>
        AssertRefused("the whole experiment, not shard 0/2", () => dice.Run("run", shard: new(0, 2)));

    [Fact]
    public void A_newer_format()
    {
        dice.Write("run/run.json", """{"format_version": 2, "inputs": "laid out in a new way"}""");
        AssertRefused("a newer Precession", () => dice.Run("run"));
    }

    [Fact]
    public void A_folder_that_is_not_a_run()
    {
        File.Delete(dice.PathOf("run/run.json"));
        AssertRefused("is not a run folder", () => dice.Run("run"));
    }

    [Fact]
    public void A_file_in_place_of_the_folder()
    {
        AssertRefused("a file, not a folder", () => dice.Run("run/results.csv"));
        AssertRefused("cannot write here", () => dice.Run("run/results.csv/below"));
    }

    [Fact]
    public void A_study_that_lists_other_items_than_before()
    {
        var other = dice.Load() with { Cases = [new("", new ScriptedStudy([ScriptedStudy.Item("new")]))] };
        AssertRefused("no longer lists", () => Runs.Run(other, dice.PathOf("run"), 1));
    }

    [Theory]
    [InlineData("run", "other", "a single run, not a suite")]
    [InlineData("run/tables", "other", "is not a run folder")]
    [InlineData("", "run", "other settings")]
    public void A_suite_before_any_of_it_runs(string folder, string name, string cause)
    {
        var experiment = dice.Load("seed=2") with { Name = name };
        AssertRefused(cause, () => Runs.Check(new("suite", "", "", [experiment]), dice.PathOf(folder)));
    }

    [Fact]
    public void A_new_title_is_not_refused()
    {
        Assert.Equal(0, dice.Run("run", settings: "title=Better words"));
        Assert.Contains("Better words", dice.Read("run/report.html"), StringComparison.Ordinal);
    }

    [Fact]
    public void A_mutated_manifest_is_accepted_or_refused_clearly()
    {
        string json = dice.Read("run/run.json");
        var wanted = RunManifest.Read(dice.PathOf("run"))!;
        var patches = Gen.OneOf("", "null", "[null]", "-1", "\"", "{}", ",", "1e99", "\\u0000", "\\ud800");
        Gen.Select(Gen.Int[0, json.Length], Gen.Int[0, 70], patches).ForAll(300, drawn =>
        {
            var (start, length, patch) = drawn;
            dice.Write("run/run.json", json[..start] + patch + json[Math.Min(start + length, json.Length)..]);
            var error = Record.Exception(() => FolderGuard.RequireRoom(dice.PathOf("run"), wanted));
            Assert.True(error is null or InputException, $"{error}");
        });
    }

    private void AssertRefused(string cause, Action run)
    {
        var before = dice.Snapshot("run");
        Assert.Contains(cause, Assert.ThrowsAny<InputException>(run).Message, StringComparison.Ordinal);
        Assert.Equal(before, dice.Snapshot("run"));
    }
}
