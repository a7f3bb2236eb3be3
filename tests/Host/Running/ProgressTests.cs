namespace Precession.Host.Tests.Running;

public sealed class ProgressTests
{
    [Theory]
    [InlineData(0, 0, 0, "0 of 2,000 (0%)")]
    [InlineData(0, 500, 0, "500 of 2,000 (25%), 1 min 30 s left")]
    [InlineData(1000, 500, 3, "1,500 of 2,000 (75%), 3 failed, 30 s left")]
    [InlineData(0, 1, 0, "1 of 2,000 (0%), 16 h 39 min left")]
    public void The_time_left_follows_from_the_items_of_this_run_alone(int stored, int computed, int failed, string expected) =>
        Assert.Equal($"fit: {expected}", $"{new RunProgress("fit", 2000, stored, computed, failed, TimeSpan.FromSeconds(30))}");

    [Fact]
    public void A_notice_is_told_once()
    {
        List<string> told = [];
        var plan = new RunPlan(new ScriptedStudy([]).AsExperiment(), told.Add);
        plan.Notify("Hello.");
        plan.Notify("Hello.");
        Assert.Equal(["Hello."], told);
    }

    [Fact]
    public void A_name_cannot_steer_the_terminal()
    {
        using var dice = new DiceBench("""count: 1, throws: 0, cases: [{name: "a\e[2Jb"}]""");
        Assert.Contains("in case 'a [2Jb'", Cli.Run(dice.RunCommand("run")).Expect(1).Error);
    }
}
