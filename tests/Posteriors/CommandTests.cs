using System.Text.Json;

namespace Precession.Posteriors.Tests;

/// <summary>Posteriors through the command.</summary>
public sealed class CommandTests : IDisposable
{
    private const string Known =
        "mass1: 50, mass2: 30, chi1: 0.6, kappa1: 0.2, azimuth1: 1, chi2: 0.4, kappa2: -0.5, azimuth2: 4, "
        + "inclination: 0.7, coa-phase: 2";

    private const string Simulated = "study: posterior\nsimulate: 16\nnoise: advanced-ligo\n";

    private readonly TemporaryFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SlowFact]
    public void Injections_give_their_files_whole_or_in_shards_and_both_copies_of_the_samples_are_populations()
    {
        string experiment = folder.Write("e.yaml", Simulated + $$"""
            inject: 20
            population: {{"{count: 2, " + Known + "}"}}
            prior: {{"{" + Known + "}"}}
            band: {low: 25, high: 256}
            effective-samples: 100
            """);
        string said = Cli.Run("run", experiment, "--out", folder.PathOf("whole")).Expect(0).Output;
        Assert.Contains("The source had masses of", said, StringComparison.Ordinal);
        Assert.Contains("distance: {power-law: 2, min:", said, StringComparison.Ordinal);
        Assert.All((string[])["sky-0", "spins-1", "strain-0", "corner-0"], name =>
            Assert.True(File.Exists(folder.PathOf($"whole/figures/{name}.svg"))));
        Assert.Equal(["id", "case", "frequency", "asd_H1", "asd_L1"],
            File.ReadLines(folder.PathOf("whole/noise.csv")).First().Split(','));

        Cli.Run("run", experiment, "--shard", "0/2", "--out", folder.PathOf("one")).Expect(0);
        Cli.Run("run", experiment, "--shard", "1/2", "--threads", "1", "--out", folder.PathOf("two")).Expect(0);
        Cli.Run("merge", folder.PathOf("one"), folder.PathOf("two"), "--out", folder.PathOf("merged")).Expect(0);
        Assert.Equal(File.ReadAllText(folder.PathOf("whole/samples.csv")), File.ReadAllText(folder.PathOf("merged/samples.csv")));

        Target[] Read(string file) =>
            [.. new Population { File = new(folder.PathOf("whole/" + file)) }.Targets(new(1, _ => { }))];
        Target[] table = Read("samples.csv"), copy = Read("0-samples.hdf5");
        Assert.Equal(copy.Length + Read("1-samples.hdf5").Length, table.Length);
        Assert.All(copy.Zip(table), pair => Assert.All(pair.Second.ToRow().Cells, cell =>
            Assert.Equal(cell.Value.Number!.Value, pair.First.ToRow().Number(cell.Key), 1e-9)));
    }

    [SlowFact]
    public void A_search_measures_its_first_candidate_with_the_injection_in_it()
    {
        folder.Write("bank.csv", "template_total_mass,template_eta,template_spin1z,template_spin2z\n80,0.234,0,0\n");
        Cli.Run("run", folder.Write("e.yaml", $$"""
            study: search
            start-frequency: 20
            sample-rate: 1024
            simulate: 32
            noise: advanced-ligo
            target: phenom-tphm
            search: phenom-t
            bank: bank.csv
            inject: {snr: 25, sky: true, times: [20]}
            population: {{"{count: 1, " + Known + "}"}}
            posterior: {prior: {{"{" + Known + "}"}}, start-frequency: 20, effective-samples: 100}
            """), "--out", folder.PathOf("run")).Expect(0);
        Assert.Equal(25, Statistic("run", "snr"), 3.0);
        Assert.InRange(20, Statistic("run", "tc_low") - 0.01, Statistic("run", "tc_high") + 0.01);
        Assert.InRange(Statistic("run", "log_bayes_factor"), 200, 400);
        Assert.InRange(File.ReadLines(folder.PathOf("run/samples.csv")).Count(), 101, 202);
    }

    [SlowFact(NeedsSharedData = true)]
    public void The_event_experiment_goes_from_strain_to_the_source_of_GW170104()
    {
        Cli.Run("run", Repository.PathOf("experiments/event.yaml"), "--out", folder.PathOf("run")).Expect(0);
        Assert.InRange(Statistic("run", "effective_samples"), 5000, 10_000);
        var published = File.ReadLines(Repository.PathOf("experiments/posteriors/gw170104-published.csv"))
            .Select(line => line.Split(','))
            .Where(cells => cells[0] == "" && !cells[1].EndsWith("_width", StringComparison.Ordinal)).ToList();
        Assert.Equal(5, published.Count);
        Assert.All(published, cells => Assert.Equal(Number(cells[2]), Statistic("run", cells[1]), Number(cells[3])));
    }

    [SlowFact]
    public void The_ranks_of_precessing_injections_are_uniform()
    {
        Cli.Run("run", Repository.PathOf("experiments/posteriors/ranks.yaml"), "--set", "population.count=24", "--set", "seed=2",
            "--set", "effective-samples=100", "--set", "start-frequency=20", "--out", folder.PathOf("run")).Expect(0);
        Assert.All(Measured.Parameters, each => Assert.InRange(Statistic("run", "rank_p_value_" + each.Column), 1e-3, 1));
        Assert.InRange(Statistic("run", "chirp_mass_width"), 0.5, 6);
    }

    /// <summary>
    /// A binary of chirp mass 15.8 fits some side bands of this signal, and its peak is far broader than the true one.
    /// </summary>
    [SlowFact]
    public void Strong_precession_seen_from_the_side_does_not_lead_to_a_false_peak()
    {
        folder.Write("source.csv", """
            id,mass1,mass2,inclination,coa_phase,polarization,ra,dec,distance,spin1x,spin1y,spin1z,spin2x,spin2y,spin2z
            4,30,10,1.539,3.511,0.9643,0.04302,-0.3409,403.6,-0.7056,0.4979,-0.2534,-0.3637,0.79,0.2315
            """);
        Cli.Run("run", folder.Write("e.yaml", Simulated + """
            start-frequency: 20
            inject: 25
            population: source.csv
            effective-samples: 200
            prior:
              chirp-mass: {uniform: [12, 24]}
              mass-ratio: {uniform: [0.1, 1]}
              chi1: {uniform: [0, 0.99]}
              chi2: {uniform: [0, 0.99]}
            """), "--out", folder.PathOf("run")).Expect(0);
        Assert.Equal(14.65, Statistic("run", "chirp_mass"), 0.3);
    }

    private static double Number(string text) => double.Parse(text, System.Globalization.CultureInfo.InvariantCulture);

    private double Statistic(string run, string name)
    {
        using var summary = JsonDocument.Parse(File.ReadAllText(folder.PathOf($"{run}/summary.json")));
        return summary.RootElement.GetProperty("statistics").EnumerateArray()
            .Single(each => each.GetProperty("name").GetString() == name).GetProperty("value").GetDouble();
    }
}
