using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;
using Precession.Host.Help;

namespace Precession.Host.Tests.Documents;

public sealed class ExampleTests : IDisposable
{
    private static readonly ShippedExperiments Shipped = new(Repository.PathOf("experiments"));
    private readonly TemporaryFolder folder = new();

    public static TheoryData<string> Experiments => [.. Shipped.Names];

    public static TheoryData<string> Studies => [.. Examples.Catalog.Of(PluginKind.Study).Select(study => study.Name)];

    public static TheoryData<string, int> YamlBlocks => BlocksOf("yaml");

    public static TheoryData<string, int> CodeBlocks => BlocksOf("csharp");

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Experiments))]
    public void A_shipped_experiment_is_valid_in_place_and_as_a_copy(string name)
    {
        string path = Repository.PathOf($"experiments/{name}.yaml");
        Examples.Validate(path, YamlFile.Read(path), IsUsersData);
        ValidateCopy(Shipped.FilesOf(name));
    }

    [Theory]
    [MemberData(nameof(Studies))]
    public void A_starter_is_valid(string study) => ValidateCopy(
        Shipped.WithSamples(study, new Starter(Examples.Catalog).Write(Examples.Catalog.Find(PluginKind.Study, new(study)))));

    [Theory]
    [MemberData(nameof(Studies))]
    public void A_study_s_help_fits_two_screens_and_leads_to_every_key(string name)
    {
        const int TwoScreens = 2 * 40;
        var study = Examples.Catalog.Find(PluginKind.Study, new(name));
        string[] lines = [.. PluginHelp.Describe(study)];
        Assert.InRange(lines.Length, 1, TwoScreens);
        Assert.InRange(lines.Count(line => line.Contains("log-uniform:", StringComparison.Ordinal)), 0, 1);
        Assert.All(study.Options.Keys, key =>
            Assert.Contains(lines, line => line.StartsWith($"  {key}:", StringComparison.Ordinal)));
        if (study.Options.Keys.Contains("population"))
        {
            Assert.Contains("population.mass1: distribution. The mass", string.Concat(PluginHelp.Describe(study, "population")));
        }
    }

    /// <summary>A block that names no study replaces keys of the quick start.</summary>
    [Theory]
    [MemberData(nameof(YamlBlocks))]
    public void Yaml_in_the_docs_is_valid(string page, int line)
    {
        string text = new string('\n', line - 1) + Examples.Blocks(page, "yaml").Single(block => block.Line == line).Text;
        var block = YamlFile.Parse(text, page).Where(key => key != "plugins");
        var rest = YamlFile.Read(Repository.PathOf("experiments/quick-start.yaml"))
            .Where(key => (block.Find("study") ?? block.Find("experiments") ?? block.Find(key)) is null);
        var whole = block with { Entries = [.. rest.Entries, .. block.Entries] };
        Examples.Validate(folder.Write("block.yaml", text), whole, mayBeAbsent: _ => true);
    }

    [Theory]
    [MemberData(nameof(CodeBlocks))]
    public void Code_in_the_docs_is_part_of_a_compiled_file(string page, int line)
    {
        string code = Unindented(Examples.Blocks(page, "csharp").Single(block => block.Line == line).Text);
        string[] compiled = ["src", "plugins", "templates", "examples", "tests"];
        Assert.True(
            compiled.SelectMany(name => Directory.GetFiles(Repository.PathOf(name), "*.cs", SearchOption.AllDirectories))
                .Any(file => Unindented(File.ReadAllText(file)).Contains(code, StringComparison.Ordinal)),
            $"{page}:{line} is in no compiled file.");
    }

    [Theory]
    [InlineData("study: none")]
    [InlineData("seed: 1")]
    [InlineData("{study: fitting-factor, start-frequncy: 60}")]
    [InlineData("{study: fitting-factor, start-frequency: -60}")]
    [InlineData("{study: fitting-factor, noise: none}")]
    [InlineData("{study: fitting-factor, target: {use: double-spin, pn-order: high}}")]
    [InlineData("{study: fitting-factor, cases: [{name: a, population: {mass: 3}}]}")]
    [InlineData("{experiments: [a.yaml], seed: 1}")]
    public void The_schema_refuses_mistakes(string yaml) => Assert.False(Examples.FitsSchema(YamlFile.Parse(yaml, "x.yaml")));

    [Fact]
    public void Each_plugin_of_the_template_changes_the_result()
    {
        Cli.Run("run", Repository.PathOf("templates/plugin/experiment.yaml"), "--out", folder.Root, "--set", "plugins=null",
            "--set", "population.count=1", "--plugins", Examples.TemplatePlugins).Expect(0);
        Assert.Equal(4, Reference.ReadCsv(folder.PathOf("results.csv")).Select(row => row.Number("ff")).Distinct().Count());
    }

    [Theory]
    [InlineData(typeof(PnEquations))]
    [InlineData(typeof(PnBody))]
    [InlineData(typeof(PnSeries))]
    [InlineData(typeof(Monomial))]
    [InlineData(typeof(ExtraParameter))]
    [InlineData(typeof(OptimizationProblem))]
    public void The_guide_to_plugins_names_all_that_a_term_and_an_optimizer_can_use(Type type)
    {
        string guide = File.ReadAllText(Repository.PathOf("docs/plugins.md"));
        var members = type.GetMembers().Where(member => member.DeclaringType == type
            && member is not MethodBase { IsSpecialName: true } && !member.IsDefined(typeof(CompilerGeneratedAttribute)));
        Assert.All(members, member => Assert.Matches($@"`{member.Name}[`(]", guide));
    }

    [Fact]
    public void The_template_asks_for_these_contracts() => Assert.Contains(
        $"Include=\"Precession.Abstractions\" Version=\"{typeof(IStudy).Assembly.GetName().Version!.ToString(3)}\"",
        File.ReadAllText(Repository.PathOf("templates/plugin/MyPlugin.csproj")));

    [Fact]
    public void The_library_example_finds_the_reference_fitting_factor()
    {
        var command = Cli.Command();
        command.FileName = Path.Combine(Cli.FolderOf("Precession.LibraryExample"), "Precession.LibraryExample");
        double printed = double.Parse(Cli.Run(command).Expect(0).Output.Split()[2], CultureInfo.InvariantCulture);
        Assert.Equal(Reference.Rows("fitting-factor-60hz.csv")[0].Number("ref_ff"), printed, tolerance: 2e-3);
    }

    [Fact]
    public void The_study_example_gives_the_command_s_results()
    {
        string experiment = Repository.PathOf(".ci/experiments/fit.yaml");
        Cli.Run("run", experiment, "--set", "population.count=2", "--out", folder.Root).Expect(0);
        var command = Cli.Command();
        command.FileName = Path.Combine(Cli.FolderOf("Precession.StudyExample"), "Precession.StudyExample");
        Assert.Equal(
            Reference.ReadCsv(folder.PathOf("results.csv")).Average(row => row.Number("ff")),
            double.Parse(Cli.Run(command).Expect(0).Output.Split()[3], CultureInfo.InvariantCulture));
    }

    private void ValidateCopy(NewFile[] files)
    {
        foreach (var file in files)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(folder.PathOf(file.Name))!);
            File.WriteAllBytes(folder.PathOf(file.Name), file.Content);
        }

        Examples.Validate(folder.PathOf(files[0].Name), YamlFile.Read(folder.PathOf(files[0].Name)), IsUsersData);
    }

    // Detector data and the output of earlier runs are not part of the checkout.
    private static bool IsUsersData(string path) =>
        Path.GetExtension(path) is ".hdf5" or ".h5" or ".hdf" or ".txt"
        || path.Split(Path.DirectorySeparatorChar).Contains("runs");

    private static string Unindented(string code) => string.Join('\n', code.Split('\n').Select(line => line.Trim()));

    private static TheoryData<string, int> BlocksOf(string language)
    {
        TheoryData<string, int> blocks = [];
        foreach (string page in Examples.Pages)
        {
            Examples.Blocks(page, language).ToList().ForEach(block => blocks.Add(page, block.Line));
        }

        return blocks;
    }
}
