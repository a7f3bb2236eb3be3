using System.Text.Json;
using static Precession.Host.Tests.Running.ScriptedStudy;

namespace Precession.Host.Tests.Running;

public sealed class ResultsTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("count: 300, notes: true, throws: 7, cases: [{name: a}, {name: b, sides: 20}]")]
    [InlineData("count: 30, stages: 20, nan: 3, cases: [{name: a}, {name: b, stages: 0}]")]
    public void The_number_of_threads_changes_no_file(string settings)
    {
        using var dice = new DiceBench(settings);
        foreach (int threads in new[] { 1, 2, 7 })
        {
            dice.Run($"{threads}", threads);
            dice.AssertSameRun("1", $"{threads}");
        }
    }

    [Fact]
    public void Columns_are_the_union_over_cases_with_inputs_first_and_numbers_at_full_precision()
    {
        Row[] rows = [new Row { ["a"] = 0.1 + 0.2 }, new Row { ["a"] = 2 }];
        var first = new ScriptedStudy([new("x", new Row { ["m"] = 1 }, _ => rows)]);
        var second = new ScriptedStudy([Item("none"), new("x", new Row { ["n"] = 3 }, _ => [new Row { ["b"] = "p,q" }])]);

        Assert.Equal(0, Run(Of(new("one", first), new("two", second))));
        Assert.Equal(
            ["id,case,m,n,a,b", "x,one,1,,0.30000000000000004,", "x,one,1,,2,", "x,two,,3,,\"p,q\""], Lines("results.csv"));
        Assert.False(File.Exists(folder.PathOf("failures.csv")));
    }

    [Fact]
    public void Side_tables_have_their_own_file_without_the_inputs_and_reach_the_summary()
    {
        Row[] rows = [new Row("steps") { ["t"] = 5 }, new Row { ["y"] = 2 }];
        string[] seen = [];
        Run(new ScriptedStudy([new("x", new Row { ["m"] = 1 }, _ => rows)])
        {
            Summarizer = cases =>
            {
                seen = [.. cases[0].Rows.Concat(cases[0].Table("steps")).Select(row => string.Concat(row.Cells))];
                return new();
            },
        }.AsExperiment());

        Assert.Equal(["id,case,t", "x,,5"], Lines("steps.csv"));
        Assert.Equal(["[id, x][t, 5]", "[id, x][m, 1][y, 2]", "[id, x][t, 5]"], seen);
    }

    [Fact]
    public void An_items_random_numbers_depend_on_the_seed_and_id_but_not_on_the_case()
    {
        var study = new ScriptedStudy([new("7", new(), item => [new Row { ["r"] = item.Random.NextDouble() }])]);
        Run(Of(new("a", study), new("b", study)) with { Seed = 5 });

        double expected = new RandomStream(5, "item:7").NextDouble();
        Assert.Equal([expected, expected], Reference.ReadCsv(folder.PathOf("results.csv")).Select(row => row.Number("r")));
    }

    [Fact]
    public void Failed_items_are_recorded_with_parameters_and_reason_while_the_others_go_on()
    {
        using var dice = new DiceBench("count: 4, throws: 0, nan: 2, notes: true");
        var result = Cli.Run(dice.RunCommand("run")).Expect(1);

        Assert.Contains("2 of 4 items failed", result.Error, StringComparison.Ordinal);
        Assert.Matches(@"^Case +Total\r?\n +\d", result.Output);
        Assert.Equal(
            "id,case,reason,number,sides\n0,,The die fell off the table.,0,6\n" +
            "2,,\"The result 'roll' is NaN, not a finite number.\",2,6\n",
            dice.Read("run/failures.csv"));
        Assert.Equal([1, 3], Reference.ReadCsv(dice.PathOf("run/results.csv")).Select(row => row.Number("id")));
        Assert.Equal(2, JsonDocument.Parse(dice.Read("run/summary.json")).RootElement.GetProperty("failed").GetInt32());
        Assert.False(File.Exists(dice.PathOf("run/0-note.txt")));
    }

    [Fact]
    public void Running_again_retries_only_the_failed_items()
    {
        int[] calls = [0, 0];
        var study = new ScriptedStudy(Enumerable.Range(0, 2).Select(i => new WorkItem($"{i}", new(), _ =>
            ++calls[i] == 1 && i == 1 ? throw new IOException("The share is away.") : [new Row()])));

        Assert.Equal([1, 0, 0], Enumerable.Range(0, 3).Select(_ => Run(study.AsExperiment())).ToArray());
        Assert.Equal([1, 2], calls);
        Assert.False(File.Exists(folder.PathOf("failures.csv")));
    }

    [Fact]
    public void Any_id_gets_its_own_file_inside_the_folder_and_stays_text_in_a_spreadsheet()
    {
        string[] ids = ["../../up", "/root", "a", "A", "a b", "a_b", "", ".", "=1+1", "$(x)", "nul", "é\n", new('x', 400)];
        var study = new ScriptedStudy(ids.Select((id, i) => new WorkItem(id, new(), item =>
        {
            item.Attach(new("../n.dat", stream => stream.WriteByte((byte)i)));
            return [new Row()];
        })));

        Assert.Equal(0, Run(study.AsExperiment()));
        string[] files = Directory.GetFiles(folder.Root, "*.dat");
        Assert.Equal(Enumerable.Range(0, ids.Length), files.Select(file => (int)File.ReadAllBytes(file)[0]).Order());
        Assert.Distinct(files, StringComparer.OrdinalIgnoreCase);
        Assert.All(files, file => Assert.Matches("^[A-Za-z0-9_+][A-Za-z0-9_+.~-]*$", Path.GetFileName(file)));
        Assert.Contains("'=1+1,", Lines("results.csv"));
    }

    [Fact]
    public void A_studys_files_cannot_replace_the_hosts()
    {
        Run(new ScriptedStudy([Item("x", new Row("Results") { ["t"] = 1 }, new Row())])
        {
            Summarizer = _ => new() { Files = [new("run.json", stream => stream.WriteByte((byte)'!'))] },
        }.AsExperiment());

        Assert.Equal(["id,case", "x,"], Lines("results.csv"));
        Assert.Equal(["id,case,t", "x,,1"], Lines("study-Results.csv"));
        Assert.Equal(["!"], Lines("study-run.json"));
    }

    [Fact]
    public void A_study_may_close_the_stream_it_is_given()
    {
        var file = new OutputFile("n.txt", stream =>
        {
            using var writer = new StreamWriter(stream);
            writer.Write("text");
        });
        var item = new WorkItem("x", new(), context =>
        {
            context.Attach(file);
            return [];
        });

        Assert.Equal(0, Run(new ScriptedStudy([item]) { Summarizer = _ => new() { Files = [file] } }.AsExperiment()));
        Assert.Equal(["text", "text"], [.. Lines("x-n.txt"), .. Lines("n.txt")]);
    }

    [Fact]
    public void A_duplicate_id_is_refused_before_the_folder_is_made()
    {
        var experiment = Of(new ExperimentCase("c", new ScriptedStudy([Item("a"), Item("b"), Item("a")])));
        var error = Assert.ThrowsAny<InputException>(() => Runs.Run(experiment, folder.PathOf("run"), 1));

        Assert.Contains("id 'a' in case 'c'", error.Message, StringComparison.Ordinal);
        Assert.False(Path.Exists(folder.PathOf("run")));
    }

    [SlowFact]
    public void Too_many_items_are_refused()
    {
        var study = new ScriptedStudy(Enumerable.Repeat(Item("a"), Batch.MaxItems / 2 + 1));
        var error = Assert.ThrowsAny<InputException>(() => Runs.Check(Of(new("one", study), new("two", study))));
        Assert.Contains("more than 10,000,000 items", error.Message, StringComparison.Ordinal);
    }

    private int Run(Experiment experiment) => Runs.Run(experiment, folder.Root, 2);

    private string[] Lines(string file) => File.ReadAllLines(folder.PathOf(file));
}
