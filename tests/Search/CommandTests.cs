using System.Text.Json;

namespace Precession.Search.Tests;

/// <summary>The search and the double-spin family, through the command.</summary>
public sealed class CommandTests : IDisposable
{
    private const string Spins = "template_chi,template_kappa,template_spin2x,template_spin2y,template_spin2z";

    private readonly Searches searches = new();

    public void Dispose() => searches.Dispose();

    [Fact]
    public void A_search_writes_its_tables_and_figures_and_resumes_to_the_same()
    {
        string experiment = $$"""
            study: search
            noise: advanced-ligo
            simulate: 32
            population: {count: 1, mass1: 14, mass2: 7, chi1: 0.8, kappa1: 0.3, chi2: 0}
            inject: {snr: 15, times: [20]}
            bank: {{searches.Options.Bank.File!.Path}}
            optimizer: {use: simplex, restarts: 0, tolerance: 1e-3}
            follow-up: double-spin
            """;
        var loud = Run(experiment).Where(row => row.Number("snr") > 10).ToList();
        Assert.Equal(["H1", "L1"], loud.Select(row => row["detector"].Text));
        Assert.All(loud, row => Assert.Equal((20, 21, 1),
            (Math.Round(row.Number("gps_time"), 2), row.Template()[0], row.Number("coincidence_rank"))));
        Assert.Equal(20, Table("coincidences.csv")[0].Number("gps_time"), 0.005);
        var candidate = Table("candidates.csv")[0];
        Assert.Equal((1, "H1 L1"), (candidate.Number("rank"), candidate["detectors"].Text));
        Assert.Equal(double.Hypot(loud[0].Number("snr"), loud[1].Number("snr")), candidate.Number("snr"), 1e-9);
        Assert.Equal(["bank", "refined", "follow-up"], Table("follow-up.csv").Select(row => row["fit"].Text));
        Assert.Equal(loud.Select(row => row["snr"]), Table("injections.csv").Select(row => row["snr"]));
        Assert.Equal(["background", "best-template", "noise", "snr-against-time", "time-frequency-1", "triggers"],
            Directory.GetFiles(PathOf("figures"), "*.svg").Select(Path.GetFileNameWithoutExtension).Order());

        string before = File.ReadAllText(PathOf("follow-up.csv")) + File.ReadAllText(PathOf("results.csv"));
        Run(experiment);
        Assert.Equal(before, File.ReadAllText(PathOf("follow-up.csv")) + File.ReadAllText(PathOf("results.csv")));
    }

    [Fact]
    public void A_search_without_triggers_still_has_its_columns()
    {
        Assert.Empty(Run($"{{study: search, simulate: 16, snr-threshold: 50, bank: {searches.Options.Bank.File!.Path}}}"));
        Assert.StartsWith("id,case,detector,gps_time,snr,", File.ReadAllText(PathOf("results.csv")));
        Assert.Contains(",rank,gps_time,detectors,snr,", File.ReadAllText(PathOf("candidates.csv")));
    }

    [SlowFact]
    public void Shards_merge_to_the_whole_search_with_one_background()
    {
        string experiment = $$"""
            study: search
            noise: advanced-ligo
            simulate: 96
            segment-length: 32
            population: {count: 2, mass1: 14, mass2: 7, chi1: 0.8, kappa1: 0.3, chi2: 0}
            inject: {snr: 14, sky: true}
            bank: {{searches.Options.Bank.File!.Path}}
            """;
        Run(experiment);
        string[] shards = [searches.Folder.PathOf("shard-0"), searches.Folder.PathOf("shard-1")];
        foreach (var (i, shard) in shards.Index())
        {
            Cli.Run("run", searches.Folder.PathOf("experiment.yaml"), "--shard", $"{i}/2", "--out", shard).Expect(0);
        }

        Cli.Run(["merge", .. shards, "--out", searches.Folder.PathOf("merged")]).Expect(0);
        Assert.InRange(Table("candidates.csv").Count, 2, 10);
        Assert.All(["results.csv", "candidates.csv", "injections.csv"], name =>
            Assert.Equal(File.ReadAllText(PathOf(name)), File.ReadAllText(searches.Folder.PathOf("merged/" + name))));
    }

    [SlowFact]
    public void A_strangers_veto_and_ranking_statistic_take_effect()
    {
        string experiment = searches.Folder.Write("experiment.yaml", $$"""
            study: search
            noise: advanced-ligo
            simulate: {duration: 64, glitches: [{detector: H1, time: 50, snr: 100}]}
            cleaning: {gate: false}
            cluster-window: 0.05
            population: {count: 2, mass1: 14, mass2: 7, chi1: 0.8, kappa1: 0.3, chi2: 0}
            bank: {{searches.Options.Bank.File!.Path}}
            inject: {snr: 40, times: [15, 30]}
            cases: [{name: plain}, {name: own, vetoes: [residual], ranking: faintest-first}]
            """);
        Cli.Run("run", experiment, "--plugins", Cli.FolderOf("Precession.VetoPlugin"), "--out", PathOf("")).Expect(0);
        IEnumerable<Row> Of(string name, string table) => Table(table).Where(row => row["case"].Text == name);
        IEnumerable<double> Loud(string name) => Of(name, "results.csv")
            .Where(row => row["detector"].Text == "H1" && row.Number("snr") > 7)
            .Select(row => Math.Round(row.Number("gps_time") / 5) * 5);

        // Taking its fit away leaves only noise of a signal, however loud, but most of a glitch.
        Assert.Equal([15, 30, 50], Loud("plain").Distinct());
        Assert.Equal([15, 30], Loud("own").Distinct());
        Assert.All(Of("own", "candidates.csv").Take(2), row => Assert.InRange(100 / row.Number("ranking_statistic"), 8, 44));
        Assert.All(Of("plain", "candidates.csv").Take(2),
            row => Assert.Equal(row.Number("snr"), row.Number("ranking_statistic"), 2.0));
    }

    [SlowFact(NeedsSharedData = true)]
    public void A_bank_without_precession_finds_GW151226()
    {
        string strain = Path.Combine(Repository.SharedData, "strain");
        Run($$"""
            study: search
            start-frequency: 35
            strain: [{{strain}}/H-H1_LOSC_4_V2-1135136334-32.hdf5, {{strain}}/L-L1_LOSC_4_V2-1135136334-32.hdf5]
            bank: {region: {total-mass: [15, 35], eta: [0.22, 0.22], chi: [0, 1], kappa: [1, 1]}, coverage: 0.9}
            """);
        using var summary = JsonDocument.Parse(File.ReadAllText(PathOf("summary.json")));
        double Loudest(string name) => summary.RootElement.GetProperty("statistics").EnumerateArray()
            .Single(each => each.GetProperty("name").GetString() == "loudest_coincidence_" + name)
                .GetProperty("value").GetDouble();

        Assert.Equal(1135136350.65, Loudest("gps_time"), 0.05);
        Assert.Equal(9.7, Loudest("chirp_mass"), 0.05 * 9.7);
        Assert.Equal(9.5, Loudest("snr[H1]"), 1.0);
        Assert.Equal(6.9, Loudest("snr[L1]"), 1.0);
    }

    [Fact]
    public void The_double_spin_family_serves_in_a_match()
    {
        string pairs = searches.Folder.Write("pairs.csv", $"""
            mass1,mass2,spin1x,spin1z,spin2x,spin2y,spin2z,inclination,template_total_mass,template_eta,{Spins}
            12,8,0.8,0.6,-0.5,0.7,0.2,1,20,0.24,1,0.6,-0.5,0.7,0.2
            12,8,0.8,0.6,-0.5,0.7,0.2,1,20,0.24,1,0.6,0,0,0.2
            """);
        var rows = Run($"{{study: match, search: double-spin, population: {pairs}}}");
        Assert.InRange(rows[0].Number("match"), 0.9999, 1);
        Assert.InRange(rows[1].Number("match"), 0.5, 0.99);
    }

    [SlowFact]
    public void The_double_spin_family_fits_a_higher_order_better_than_one_spin_does()
    {
        var rows = Run("""
            study: fitting-factor
            start-frequency: 60
            population: {count: 1, mass1: 9, mass2: 5, chi1: 1, chi2: 1}
            optimizer: {use: simplex, restarts: 3}
            cases: [{name: one, search: {use: single-spin, pn-order: 3}}, {name: two, search: {use: double-spin, pn-order: 3}}]
            """);
        Assert.InRange(rows[1].Number("ff"), Math.Max(0.99, rows[0].Number("ff")), 1);
    }

    [Fact]
    public void The_double_spin_metric_without_a_second_spin_contains_the_single_spin_one()
    {
        var rows = Run("""
            study: metric
            orientations: 50
            cases:
              - {name: one, search: single-spin, templates: {values: [[20, 0.2, 0.8, 0.3]]}}
              - {name: two, search: double-spin, templates: {values: [[20, 0.2, 0.8, 0.3, 0, 0, 0]]}}
            """);
        Assert.Equal(1, rows[1].Number("sqrt_det_3d") / rows[0].Number("sqrt_det_3d"), 0.01);
    }

    [SlowFact]
    public void A_double_spin_bank_is_built_and_searched()
    {
        var bank = Run("""
            study: bank
            search: double-spin
            region: {total-mass: [29, 30], eta: [0.24, 0.25], chi: [0, 0.1], spin2y: [0, 0], spin2z: [-0.3, 0.3]}
            minimum-match: 0.9
            coverage: 0.8
            """);
        Assert.All(bank, row => Assert.InRange(Math.Abs(row.Number("template_spin2z")), 1e-9, 1));
        File.Move(PathOf("results.csv"), searches.Folder.PathOf("built.csv"));
        Directory.Delete(PathOf(""), recursive: true);
        var loudest = Run("""
            study: search
            search: double-spin
            bank: built.csv
            simulate: {duration: 32, detectors: [H1]}
            population: {count: 1, mass1: 16, mass2: 13.5, chi1: 0.1, chi2: 0.2}
            inject: 20
            """).MaxBy(row => row.Number("snr"))!;
        Assert.Equal(16, loudest.Number("gps_time"), 0.03);
        Assert.InRange(loudest.Number("snr"), 15, 23);
    }

    private string PathOf(string name) => Path.Combine(searches.Folder.PathOf("run"), name);

    private List<Row> Table(string name) => Reference.ReadCsv(PathOf(name));

    private List<Row> Run(string experiment)
    {
        Cli.Run("run", searches.Folder.Write("experiment.yaml", experiment), "--out", PathOf("")).Expect(0);
        return Table("results.csv");
    }
}
