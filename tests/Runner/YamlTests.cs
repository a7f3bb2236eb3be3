using System.Globalization;
using static Precession.Runner.ExperimentRunner;
using static Precession.Runner.ExperimentSource;

namespace Precession.Runner.Tests;

/// <summary>This program references the plugins, and names no folder for them.</summary>
public sealed class YamlTests : IDisposable
{
    private const string Dice =
        "{study: dice, count: 11, stages: 2, throws: 3, notes: true, cases: [{name: a}, {name: b, sides: 2}]}";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_result_holds_what_the_command_writes()
    {
        string path = folder.Write("dice.yaml", Dice), written = folder.PathOf("run");
        Cli.Run("run", path, "--set", "seed=7", "--out", written, "--plugins", Cli.FolderOf("Precession.DicePlugin")).Expect(1);
        var result = Run(FromFile(path, "seed=7"));

        Assert.Equal(File.ReadAllLines(Path.Combine(written, "results.csv")), Csv(result.Rows));
        Assert.Equal(File.ReadAllLines(Path.Combine(written, "bounces.csv")), Csv(result.SideTables["bounces"]));
        Assert.Equal(result.Rows.Where(row => row["case"].Text == "b").Sum(row => row.Number("roll")),
            result.Statistic("total", "b").Value);
        Assert.Throws<KeyNotFoundException>(() => result.Statistic("total"));
        Assert.Equal(["a 0.3", "a 1.3", "b 0.3", "b 1.3", "a 3", "b 3"],
            result.Failures.Select(item => $"{item.Case} {item.Id}"));
        Assert.Equal(Directory.GetFiles(written, "*.txt").Select(Path.GetFileName).Order(), result.Files.Keys.Order());
        Assert.All(result.Files, file => Assert.Equal(File.ReadAllBytes(Path.Combine(written, file.Key)), file.Value));
    }

    [Fact]
    public void Bad_input_is_refused_in_the_command_s_words_before_any_work()
    {
        string path = folder.Write("bad.yaml", "{study: fitting-factor, noise: ligo-j, taper: -1}");
        var error = Assert.ThrowsAny<InputException>(() => Run(FromFile(path), new() { Folder = folder.PathOf("run") }));
        Assert.Equal(Cli.Run("run", path).Expect(2).Error.ReplaceLineEndings("\n").TrimEnd(), error.Message);
        Assert.ThrowsAny<InputException>(() => Run(FromYaml(Dice), new() { Folder = folder.PathOf("run"), Threads = 0 }));
        Assert.False(Path.Exists(folder.PathOf("run")));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("suite")]
    public void A_suite_gives_a_part_for_each_experiment(string? name)
    {
        folder.Write("one.yaml", "{study: dice, throws: 0}");
        folder.Write("two.yaml", "{study: tournament}");
        var source = FromFile(folder.Write("all.yaml", "experiments: [one.yaml, two.yaml]"), "count=3");
        var result = Run(source, new() { Folder = name is null ? null : folder.PathOf(name) });

        Assert.Equal([("one", 2), ("two", 11)], result.Parts.Select(part => (part.Name, part.Rows.Count)));
        Assert.Single(result.Failures);
        Assert.Contains("bulk.1 wobbled.", result.Notices);
        Assert.Equal(name is not null, File.Exists(folder.PathOf("suite/report.html")));
    }

    [Fact]
    public void A_plugin_in_a_folder_may_be_of_a_kind_that_the_program_references() => Assert.Equal(0.75,
        Run(FromYaml("{study: toss, coin: bent}"), new() { PluginFolders = [Cli.FolderOf("Precession.BentCoinPlugin")] })
            .Rows[0].Number("heads"));

    [Fact]
    public void Calls_back_come_on_the_caller_s_thread_whose_culture_changes_no_result()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = culture;
        int caller = Environment.CurrentManagedThreadId;
        List<string> notices = [];
        List<RunProgress> steps = [];
        var result = Run(FromYaml("study: tournament"), new() { Notify = Heard(notices), Progress = Heard(steps) });

        Assert.All(result.Files.Keys, name => Assert.Matches(@"after-\d+\.\d{3}\.txt$", name));
        Assert.Equal(result.Notices.Order(), notices.Order());
        Assert.Contains(steps, step => step is { Label: "bulk", Total: 7, Done: 7 });

        Action<T> Heard<T>(List<T> news) => each =>
        {
            Assert.Equal((caller, culture), (Environment.CurrentManagedThreadId, CultureInfo.CurrentCulture));
            news.Add(each);
        };
    }

    [Fact]
    public async Task Calls_at_once_give_what_each_gives_alone()
    {
        var shared = FromStudy(new DicePlugin.TournamentStudy(new(Count: 50)));
        ExperimentSource[] sources = [shared, shared, shared, .. Enumerable.Range(1, 3).Select(i => FromYaml(Dice, $"seed={i}"))];
        var together = await Task.WhenAll(sources.Select(source =>
            Task.Factory.StartNew(() => Run(source), default, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
        Assert.Equal(sources.Select(source => Csv(Run(source).Rows)), together.Select(result => Csv(result.Rows)));
    }

    private static string[] Csv(IReadOnlyList<Row> rows) =>
    [
        string.Join(',', rows[0].Cells.Select(cell => cell.Key)),
        .. rows.Select(row => string.Join(',', row.Cells.Select(cell => cell.Value))),
    ];
}
