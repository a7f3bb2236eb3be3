using Precession.Host.Help;
using Precession.Host.Tests.Documents;

namespace Precession.Host.Tests.Plugins;

/// <summary>The template's term <c>gas-torque</c>, whose parameter nothing in the product knows.</summary>
public sealed class ExtraParameterTests : IDisposable
{
    private const string Models = """
        start-frequency: 30
        noise: advanced-ligo
        target: {use: phenom-tp, terms: [gas-torque]}
        search: {use: phenom-t, terms: [gas-torque], spin1z: [0, 0], spin2z: [0, 0]}

        """;

    private const string Binaries = "mass1: 12, mass2: 8, chi1: 0, chi2: 0, gas_torque: {uniform: [1.0e-6, 3.0e-6]}";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void It_is_drawn_fitted_and_estimated_and_its_results_can_be_read_again()
    {
        var fits = Run("fits", Models + Population(2) + """
            study: fitting-factor
            estimators: [gas_torque]
            cases: [{name: free}, {name: without, search: {terms: []}}]
            """);
        foreach (var (free, without) in fits[..2].Zip(fits[2..]))
        {
            Assert.InRange(free.Number("gas_torque"), 1e-6, 3e-6);
            Assert.Equal(1, free.Number("gas_torque_estimate") / free.Number("gas_torque_target"), 0.02);
            Assert.Equal(free["template_gas_torque"], free["gas_torque_estimate"]);
            Assert.InRange(free.Number("ff"), 0.999, 1);
            Assert.InRange(without.Number("ff"), 0.5, 0.98);
        }

        folder.Write("pairs.csv", string.Join('\n', File.ReadLines(folder.PathOf("fits/results.csv")).Take(3)));
        const string Again = Models + "study: match\npopulation: pairs.csv";
        Assert.Equal(fits[0].Number("ff"), Run("again", Again)[0].Number("match"), 1e-9);
        Assert.Contains("the family does not take it", Refusal(Again, "search.terms=[]"));
        Assert.Contains("It would be taken by the PN term 'gas-torque'", Refusal(Again, "target.terms=[]"));
    }

    [SlowFact]
    public void A_bank_covers_it_and_stores_it()
    {
        string verification = Models + Population(8) + "study: bank-verification\n";
        var built = Run("built", verification + "bank: {population: {" + Binaries + "}, minimum-match: 0.9, coverage: 0.9}");
        var bank = Reference.ReadCsv(folder.PathOf("built/bank.csv"));

        Assert.InRange(built.Average(row => row.Number("ff")), 0.9, 1);
        Assert.InRange(bank.Select(row => row["template_gas_torque"]).Distinct().Count(), 3, 1000);
        Assert.All(bank, row => Assert.Equal(row["template_gas_torque"], row["gas_torque"]));
        Assert.Equal(built.Select(row => row["ff"]), Run("read", verification + "bank: built/bank.h5").Select(row => row["ff"]));
        Assert.Contains("the family does not take it", Refusal(verification + "bank: built/bank.h5", "search.terms=[]"));
    }

    [Fact]
    public void It_is_measured()
    {
        Run("measured", """
            study: posterior
            simulate: {duration: 16}
            zero-noise: true
            noise: advanced-ligo
            inject: {snr: 20}
            start-frequency: 25
            population: {count: 1, mass1: 18, mass2: 12, chi1: 0, chi2: 0, gas-torque: 3.0e-6}
            model: {use: phenom-tp, terms: [gas-torque]}
            effective-samples: 200
            prior: {chirp-mass: {uniform: [11, 15]}, mass-ratio: 1.5, chi1: 0, chi2: 0, gas-torque: {uniform: [0, 1.0e-5]}}
            """);
        double[] samples = [.. Reference.ReadCsv(folder.PathOf("measured/samples.csv")).Select(row => row.Number("gas_torque"))];

        Assert.Equal(3e-6, samples.Average(), 3e-7);
        Assert.InRange(samples.Max() - samples.Min(), 1e-7, 5e-6);
        Assert.Contains("gas_torque is 0.00000", File.ReadAllText(folder.PathOf("measured/report.html")));
    }

    [Theory]
    [InlineData("target.terms=[]", @"e\.yaml:6:\d+: population.gas_torque: .* the PN term 'gas-torque'")]
    [InlineData("population.gas-torque=1", "gas_torque has the value 1, but it lies from 0 to 1E-05")]
    [InlineData("population.gas-torqe=0", "Did you mean 'gas-torque'")]
    [InlineData("search.gas-torque=[0, 1]", "search.gas-torque: gas_torque lies from 0 to 1E-05")]
    [InlineData("search.dipole_b=[0, 1]", "no term that acts in the family 'phenom-t' has the parameter dipole_b")]
    [InlineData("target.gas_torque=[0, 1]", "unknown key 'gas_torque'")]
    [InlineData("target={use: phenom-tp, terms: []}|pn-terms=[gas-torque]", "list it under the model's own terms")]
    public void A_mistake_is_refused_with_its_cause(string settings, string cause)
    {
        string path = folder.Write("e.yaml", Models + "study: fitting-factor\n" + Population(1));
        var loader = Examples.Loader with { Settings = settings.Split('|') };
        Assert.Matches(cause, Assert.ThrowsAny<InputException>(() => Runs.Check(loader.Load(path))).Message);
    }

    [Fact]
    public void A_region_takes_it_as_a_column_but_the_usual_parameters_only_as_keys()
    {
        const string Count = """
            study: template-count
            start-frequency: 40
            noise: ligo-i
            search: {use: single-spin, terms: [gas-torque]}
            corners: [[10, 0.2], [12, 0.2], [12, 0.25]]
            region: {gas_torque: [0, 1.0e-6]}
            """;

        // The corners would override it without a word.
        Assert.Contains("has no parameter 'total_mass'", Refusal(Count, "region.total_mass=[20, 30]"));
    }

    [Fact]
    public void Help_and_the_schema_know_it()
    {
        static bool Fits(string keys) => Examples.FitsSchema(YamlFile.Parse($"{{study: fitting-factor, {keys}}}", "x.yaml"));
        var term = Examples.Catalog.Plugins.Single(plugin => plugin.Name == "gas-torque");

        Assert.Contains("  gas-torque: gas_torque", PluginHelp.List(Examples.Catalog));
        Assert.Contains("[from 0 to 1E-05; default 0]", string.Join(' ', PluginHelp.Describe(term).Select(line => line.Trim())));
        Assert.True(Fits("population: {gas-torque: 0}, search: {use: phenom-t, gas_torque: [0, 1]}, estimators: [gas-torque]"));
        Assert.False(Fits("population: {gas-torque: much}"));
        Assert.False(Fits("estimators: [gas-torqe]"));
    }

    private static string Population(int count) => $"population: {{count: {count}, {Binaries}}}\n";

    private List<Row> Run(string name, string experiment)
    {
        Cli.Run("run", folder.Write("e.yaml", experiment), "--out", folder.PathOf(name), "--plugins", Examples.TemplatePlugins)
            .Expect(0);
        return Reference.ReadCsv(folder.PathOf($"{name}/results.csv"));
    }

    private string Refusal(string experiment, string setting) => Cli
        .Run("validate", folder.Write("e.yaml", experiment), "--set", setting, "--plugins", Examples.TemplatePlugins)
        .Expect(2).Error;
}
