using System.Diagnostics;

namespace Precession.Banks.Tests;

public sealed class BankStudyTests : IDisposable
{
    private const string Heavy = "mass1: {uniform: [10, 15]}, mass2: {uniform: [10, 15]}, chi1: 1, chi2: 1";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SlowFact]
    public void The_high_mass_bank_covers_95_percent_of_fresh_targets()
    {
        Cli.Run("run", Repository.PathOf("experiments/bank-high-mass.yaml"), "--out", folder.PathOf("bank")).Expect(0);
        string run = folder.Run(
            "check", $"study: bank-verification\nbank: bank/bank.h5\npopulation: {{count: 300, {Heavy}}}\nsubsample: 3");

        var rows = Reference.ReadCsv(Path.Combine(run, "results.csv"));
        double share = rows.Count(row => row.Number("ff") >= 0.97) / 300.0;
        double Volume(Func<Row, double> reach) => rows.Sum(row => Math.Pow(row.Number("snr_at_1mpc") * reach(row), 3));
        Assert.InRange(share, 0.95, 1);
        Assert.Equal(share, Bench.Statistic(run, "share_reaching_minimum_match"));
        Assert.Equal(1 - Volume(row => row.Number("ff")) / Volume(_ => 1), Bench.Statistic(run, "detection_rate_lost"), 1e-9);
        Assert.Equal(3, rows.Count(row => row.Number("continuous_ff") > row.Number("ff")));
        Assert.Equal(
            Reference.ReadCsv(folder.PathOf("bank/bank.csv")).Select(row => row.Template()),
            Reference.ReadCsv(folder.PathOf("bank/results.csv")).Select(row => row.Template()));
    }

    [SlowFact]
    public void A_killed_build_resumes_to_the_same_bank_on_other_threads()
    {
        const string Yaml =
            $"study: bank-verification\nbank: {{population: {{{Heavy}}}, coverage: 0.9}}\npopulation: {{count: 5, {Heavy}}}";
        string whole = folder.Run("whole", Yaml, "--threads", "1"), journal = folder.PathOf("killed/journal.bin");
        var command = Cli.Command("run", folder.Write("killed.yaml", Bench.Yaml + Yaml), "--out", folder.PathOf("killed"));
        using (var process = Process.Start(command)!)
        {
            SpinWait.SpinUntil(() => process.HasExited || (File.Exists(journal) && new FileInfo(journal).Length > 1500));
            process.Kill();
            process.WaitForExit();
        }

        string resumed = folder.Run("killed", Yaml, "--threads", "3");

        Assert.All(["bank.csv", "bank.h5", "results.csv"], name =>
            Assert.Equal(File.ReadAllBytes(Path.Combine(whole, name)), File.ReadAllBytes(Path.Combine(resumed, name))));
    }

    [SlowFact]
    public void Shards_merge_to_the_same_bank_and_matches()
    {
        const string Yaml = "study: bank-verification\n"
            + $"bank: {{population: {{{Heavy}}}, minimum-match: 0.9, coverage: 0.8}}\npopulation: {{count: 5, {Heavy}}}";
        string whole = folder.Run("whole", Yaml);
        string experiment = folder.Write("sharded.yaml", Bench.Yaml + Yaml);
        foreach (int shard in new[] { 0, 1 })
        {
            Cli.Run("run", experiment, "--shard", $"{shard}/2", "--out", folder.PathOf($"shard{shard}")).Expect(0);
        }

        Cli.Run("merge", folder.PathOf("shard0"), folder.PathOf("shard1"), "--out", folder.PathOf("merged")).Expect(0);

        Assert.All(["bank.csv", "results.csv"], name =>
            Assert.Equal(File.ReadAllBytes(Path.Combine(whole, name)), File.ReadAllBytes(folder.PathOf($"merged/{name}"))));
    }

    [Fact]
    public void A_fault_in_the_targets_shows_before_the_bank_is_built()
    {
        string experiment = folder.Write("bad.yaml", Bench.Yaml + $"study: bank-verification\nbank: {{population: {{{Heavy}}}}}");

        Assert.Contains("needs a population", Cli.Run("validate", experiment).Expect(2).Error, StringComparison.Ordinal);
    }
}
