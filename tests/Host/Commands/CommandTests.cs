using Precession.Host.Tests.Experiments;

namespace Precession.Host.Tests.Commands;

public sealed class CommandTests : IDisposable
{
    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("valdate x.yaml", "Did you mean 'validate'?")]
    [InlineData("run", "'EXPERIMENT' missing")]
    [InlineData("run x.yml", "x.yml: there is no such file. Did you mean 'x.yaml'?")]
    [InlineData("run x.yaml --thread 2", "Did you mean '--threads'?")]
    [InlineData("run x.yaml --threads 0", "--threads 0: give a number from 1")]
    [InlineData("run x.yaml --threads two", "'--threads' as a whole number")]
    [InlineData("run x.yaml --plugins absent", "--plugins absent: there is no such folder")]
    [InlineData("plugins ligo-1", "Did you mean 'ligo-i'?")]
    [InlineData("plugins match population.mass", "no key 'population.mass'. Did you mean 'mass1'?")]
    [InlineData("new quickstart", "Did you mean 'quick-start'?")]
    public void Bad_arguments_exit_with_2_and_write_nothing(string arguments, string message)
    {
        folder.Write("x.yaml", Sample.Minimal);
        var result = Run(arguments.Split(' ')).Expect(2);
        Assert.Contains(message, result.Error);
        Assert.Empty(result.Output);
        Assert.Single(Directory.GetFileSystemEntries(folder.Root));
    }

    [Fact]
    public void A_run_goes_to_a_folder_of_its_name_in_any_locale()
    {
        folder.Write("x.yaml", Sample.Minimal);
        var command = Cli.Command("run", "x.yaml", "--set", "noise.level=2.5", "--plugins", Sample.Plugins);
        (command.WorkingDirectory, command.Environment["LC_ALL"]) = (folder.Root, "de_DE.UTF-8");
        Cli.Run(command).Expect(0);
        Assert.Equal([2.5, 2.5], Reference.ReadCsv(folder.PathOf("runs/x/results.csv")).Select(row => row.Number("psd")));
    }

    [Fact]
    public void Signs_are_printed_as_written_under_an_encoding_that_lacks_them()
    {
        var command = Cli.Command("plugins", "≥");
        (command.Environment["LC_ALL"], command.StandardErrorEncoding) = ("en_US.ISO-8859-1", System.Text.Encoding.UTF8);
        Assert.Contains("'≥'", Cli.Run(command).Expect(2).Error);
    }

    [Fact]
    public void A_suite_is_checked_whole_then_run_for_one_report()
    {
        folder.Write("a.yaml", Sample.Minimal + "title: First part");
        folder.Write("b.yaml", Sample.Minimal + "start-frequency: 0");
        folder.Write("all.yaml", "title: Both parts\nexperiments: [a.yaml, b.yaml]");
        Assert.StartsWith("b.yaml:3:18: ", Run("run", "all.yaml", "--plugins", Sample.Plugins).Expect(2).Error);
        Assert.False(Directory.Exists(folder.PathOf("runs")));

        Run("run", "all.yaml", "--plugins", Sample.Plugins, "--set", "start-frequency=20").Expect(0);
        Assert.All(["a", "b"], name => Assert.Equal(2, Reference.ReadCsv(folder.PathOf($"runs/all/{name}/results.csv")).Count));
        Assert.Matches("(?s)Both parts.*First part", File.ReadAllText(folder.PathOf("runs/all/report.html")));
    }

    [Theory]
    [InlineData("experiments: []", "the suite is empty")]
    [InlineData("experiments: [a.yaml, ./a.yaml]", "would share a folder")]
    [InlineData("experiments: [all.yaml]", "this is a suite, where a single experiment is needed")]
    [InlineData("experiments: [a.yaml]\nseed: 2", "unknown key 'seed' for a suite")]
    public void Bad_suites_are_refused(string yaml, string message)
    {
        folder.Write("a.yaml", Sample.Minimal);
        string path = folder.Write("all.yaml", yaml);
        var error = Assert.ThrowsAny<InputException>(() => Suite.Load(path, YamlFile.Read(path), Sample.Loader()));
        Assert.Contains(message, error.Message);
    }

    [Fact]
    public void A_setting_goes_to_the_experiments_of_a_suite_that_have_its_key()
    {
        folder.Write("a.yaml", Sample.Minimal);
        File.Copy(Repository.PathOf("experiments/quick-start.yaml"), folder.PathOf("b.yaml"));
        string path = folder.Write("all.yaml", "experiments: [a.yaml, b.yaml]");
        var suite = Suite.Load(path, YamlFile.Read(path), Sample.Loader("population.count=3"))!;
        Assert.Equal([null, "3"], suite.Experiments.Select(experiment => experiment.Value("population.count")));
        Assert.ThrowsAny<InputException>(() => Suite.Load(path, YamlFile.Read(path), Sample.Loader("populace.count=3")));
    }

    [Fact]
    public void Plugins_shows_options_with_defaults_and_units()
    {
        Assert.Matches(@"noise curve:\n(  .*\n)*  ligo-i +The", Run("plugins").Expect(0).Output.ReplaceLineEndings("\n"));
        string help = Run("plugins", "sample", "--plugins", Sample.Plugins).Expect(0).Output;
        Assert.Contains("start-frequency: a number; default 40", help);
        Assert.Contains("Where it starts. [Hz; above 0 and at most 1000]", help);
        Assert.Contains("count: a whole number; required", help);
        Assert.Contains("mass.uniform: a range", help);
    }

    [Fact]
    public void New_writes_a_starter_that_is_valid_and_never_overwrites()
    {
        Run("new", "fitting-factor", "--out", "mine").Expect(0);
        Run("validate", "mine/fitting-factor.yaml").Expect(0);
        folder.Write("quick-start.yaml", "mine");
        Assert.Contains("exists already", Run("new", "quick-start").Expect(2).Error);
        Assert.Equal("mine", File.ReadAllText(folder.PathOf("quick-start.yaml")));
    }

    private CliResult Run(params string[] arguments)
    {
        var command = Cli.Command(arguments);
        command.WorkingDirectory = folder.Root;
        return Cli.Run(command);
    }
}
