using Precession.Analysis;
using Precession.Optimizers;
using Precession.PostNewtonian;

namespace Precession.Studies.Tests;

/// <summary>Nothing is assumed in silence. The experiments in tests/faults once gave wrong or misleading results.</summary>
public sealed class AdviceTests : IDisposable
{
    private const string Targets = "population: {count: 1, mass1: 24, mass2: 6, chi1: 0, chi2: 0}";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("study: fitting-factor|target: phenom-tp", "noise search start-frequency")]
    [InlineData("study: fitting-factor|search: phenom-t|start-frequency: 20|noise: ligo-i", "target")]
    [InlineData("study: fitting-factor|noise: advanced-ligo", "")]
    [InlineData("study: fitting-factor|target: phenom-tp|search: single-spin|noise: ligo-i|start-frequency: 40", "")]
    [InlineData("study: waveform|target: phenom-tphm|start-frequency: 20", "")]
    [InlineData("study: search|search: phenom-t|start-frequency: 20|simulate: 16|bank: {region: {total-mass: [60, 61]}}",
        "noise")]
    [InlineData("study: fitting-factor|start-frequency: 20|search: phenom-t|target: phenom-tp"
        + "|cases: [{name: a, noise: ligo-i}, {name: b}]", "noise")]
    public void A_default_of_2004_that_is_used_beside_a_merger_model_is_named(string lines, string keys)
    {
        string said = Cli.Run("validate", folder.Write("e.yaml", $"{lines.Replace('|', '\n')}\n{Targets}")).Expect(0).Error;
        var named = said.Split('\n').Where(line => line.Contains("is left out")).Select(line => line.Split(' ')[1]);
        Assert.Equal(keys, string.Join(' ', named));
    }

    [Fact]
    public void The_default_stays_and_the_report_names_it()
    {
        var (forgotten, written) = (Run("forgotten-key"), Run("forgotten-key", "noise=ligo-i"));
        Assert.Equal(written.Rows.Select(row => row["ff"]), forgotten.Rows.Select(row => row["ff"]));
        Assert.Contains("ligo-i, the first LIGO detectors", forgotten.Report);
        Assert.DoesNotContain("is left out", written.Report);
    }

    [Fact]
    public void A_table_that_starts_in_the_band_is_pointed_out_and_the_cure_works()
    {
        Assert.Matches("starts at about 40 Hz.*band: {low: 45}", Run("short-table").Report);
        var cured = Run("short-table", "band.low=45");
        Assert.Equal(0.989, cured.Rows[0].Number("ff"), 2e-3);
        Assert.DoesNotContain("starts at about", cured.Report);
    }

    [Theory]
    [InlineData(130, 20, 0, true)]
    [InlineData(130, 10, 1, false)]
    [InlineData(15, 20, 0, false)]
    public void An_abrupt_start_is_pointed_out_where_it_costs_a_percent(double mass, double start, double taper, bool isCostly)
    {
        var setup = new ExperimentSetup(Options(new Noise.AdvancedLigo()) with
        {
            StartFrequency = start,
            Taper = taper,
            Band = new() { Low = 20 },
            Target = new LongUnderWay(),
            Search = new Phenom.PhenomTFamily(new()),
            Population = new() { Count = 1, Mass1 = mass, Mass2 = mass, Chi1 = 0, Chi2 = 0, Inclination = 0.3 },
        });
        List<string> notices = [];
        var target = setup.Targets(new(1, notices.Add)).Single();
        setup.SetSignal(target);

        Assert.Equal(isCostly, setup.Matcher.Match(setup.SignalOf([2 * mass, 0.25, 0, 0])).Match < 0.99);
        Assert.Equal(isCostly, notices.Exists(notice => notice.Contains("write start-frequency: 10, taper: 1, band: {low: 20}")));
    }

    [Fact]
    public void Cogwheels_spins_in_the_plane_lower_the_fitting_factor() =>
        Assert.Equal(0.770, Run("cogwheel-spins").Rows[0].Number("ff"), 3e-3);

    [Theory]
    [InlineData("phenom-tphm", "phenom-t")]
    [InlineData("double-spin", "single-spin")]
    public void An_aligned_binary_that_ends_below_its_reference_frequency_runs(string target, string search) =>
        Assert.InRange(Run("late-reference", $"target={target}", $"search={search}").Rows[0].Number("ff"), 0.98, 1);

    [Theory]
    [InlineData("phenom-tp", "takes their spins just before the peak")]
    [InlineData("double-spin", "Those that precess will fail")]
    public void A_precessing_one_is_pointed_out_before_the_run(string target, string notice)
    {
        folder.Write("p.csv", "mass1,mass2,spin1x,f_ref\n80,60,0.5,100");
        string experiment = folder.Write("e.yaml", $"study: waveform\nstart-frequency: 20\ntarget: {target}\npopulation: p.csv");
        Assert.Contains(notice, Cli.Run("validate", experiment).Expect(0).Error);
    }

    [Fact]
    public void Rows_that_are_alike_get_one_template()
    {
        string alike = "mass1,mass2,spin1z,spin2z,inclination\n"
            + string.Concat(Enumerable.Range(0, 40).Select(i => $"30,20,0.1,0.2,{i}e-2\n"));
        Assert.Single(Run("twin-templates").Rows);
        Assert.Single(Run("twin-templates", $"population={folder.Write("alike.csv", alike)}").Rows);
    }

    [Theory]
    [InlineData("0", 0)]
    [InlineData("0.3", 18)]
    public void A_banks_reference_frequency_is_0_where_nothing_precesses(string spin, double frequency) => Assert.All(
        Reference.ReadCsv(Path.Combine(Run("bank-reference", $"population.chi1={spin}").Folder, "bank.csv")),
        row => Assert.Equal((18, frequency), (row.Number("f_lower"), row.Number("f_ref"))));

    [Fact]
    public void A_noise_plugin_that_gives_an_amplitude_is_refused()
    {
        var refusal = Assert.Throws<OptionException>(() => new ExperimentSetup(Options(new AmplitudeNoise())));
        Assert.Equal("noise", refusal.Key);
        Assert.Contains("amplitude spectral density, not a power", refusal.Message);
    }

    private static ExperimentOptions Options(INoiseCurve noise) => new()
    {
        Noise = noise,
        Target = new DoubleSpinTarget(new()),
        Search = new SingleSpinFamily(new()),
        Optimizer = new Simplex(new()),
    };

    private (string Folder, List<Row> Rows, string Report) Run(string fault, params string[] settings)
    {
        string run = folder.PathOf(Path.GetRandomFileName());
        var flags = settings.SelectMany(setting => new[] { "--set", setting });
        Cli.Run(["run", Repository.PathOf($"tests/faults/{fault}/e.yaml"), "--out", run, .. flags]).Expect(0);
        string report = File.ReadAllText(Path.Combine(run, "report.html"));
        return (run, [.. Reference.ReadCsv(Path.Combine(run, "results.csv"))], report);
    }

    [NoiseCurve("amplitude", "Forgets to square.")]
    private sealed class AmplitudeNoise : INoiseCurve
    {
        public double Psd(double frequency) => Math.Sqrt(new Noise.AdvancedLigo().Psd(frequency));
    }

    /// <summary>A signal that began far below the band, as a real one does.</summary>
    private sealed class LongUnderWay : ISignalModel
    {
        private const double Start = 8;

        public Signal Generate(Source source, WaveformSettings settings) =>
            new Phenom.PhenomTpTarget().SignalOf(source, settings with { StartFrequency = Start, TaperCycles = 1 });

        public double StartOf(Source source, WaveformSettings settings) => Start;
    }
}
