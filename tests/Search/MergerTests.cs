using Precession.Phenom;

namespace Precession.Search.Tests;

/// <summary>Searches with templates that run through merger.</summary>
public sealed class MergerTests : IDisposable
{
    private readonly Searches searches = new();

    public void Dispose() => searches.Dispose();

    private StrainSearchOptions Options => searches.Options with
    {
        StartFrequency = 20,
        SampleRate = 1024,
        Search = new PhenomTFamily(new()),
        Target = new PhenomTphmTarget(new()),
        Bank = Bank("60,0.25,0,0", "100,0.24,0.3,0.3", "30,0.25,0,0"),
        Simulate = new() { Duration = 64 },
        Population = new() { Count = 1, Mass1 = 30, Mass2 = 30, Chi1 = 0, Chi2 = 0, Inclination = 0.3 },
    };

    [Fact]
    public void Times_are_of_the_peak_and_a_follow_up_may_precess()
    {
        var followUp = new FollowUpOptions { Family = new PhenomTpFamily(new()) };
        var results = searches.Run(Options with { Inject = new(20, [30]), FollowUp = followUp });
        var (found, _, followed) = Assert.Single(results.FollowUps);
        Assert.Equal(30, found.Time, 0.001);
        Assert.Equal(30, followed.Time, 0.005);
        Assert.Equal(20 * Math.Sqrt(2), found.Snr, 3.0);
        Assert.DoesNotContain(searches.Notices, notice => notice.Contains("has no merger", StringComparison.Ordinal));
    }

    [Fact]
    public void A_follow_up_climbs_from_the_banks_match_to_LALSuites_fitting_factors()
    {
        // This binary's three values lie 0.03 apart. The error of the estimated noise moves them by a tenth of that.
        const double Snr = 1000, Tolerance = 0.01;
        var own = Reference.Rows("match-phenom-t-advanced-ligo.csv").Single(row => row["id"].Text == "a2-own");
        var best = Reference.Rows("fitting-factor-imr-advanced-ligo.csv").Single(row => row["id"].Text == "a2");
        var binary = Target.FromRow(best).ToRow().Cells;
        string table = string.Join(',', binary.Select(cell => cell.Key)) + '\n'
            + string.Join(',', binary.Select(cell => cell.Value));
        var results = searches.Run(Options with
        {
            SampleRate = 2048,
            Simulate = new() { Duration = 200 },
            Bank = Bank(string.Join(',', Options.Search.Parameters.Select(parameter => own[parameter.Column]))),
            Population = new() { File = new(searches.Folder.Write("binary.csv", table)) },
            Inject = new(Snr, [30]),
            FollowUp = new() { Family = new PhenomTpFamily(new()), Candidates = 1 },
        });

        var (found, refined, followed) = Assert.Single(results.FollowUps);
        double optimal = Snr * Math.Sqrt(2);
        Assert.Equal(own.Number("ref_match"), found.Snr / optimal, Tolerance);
        Assert.Equal(best.Number("ref_ff_aligned"), refined.Snr / optimal, Tolerance);
        Assert.Equal(best.Number("ref_ff_precessing"), followed.Snr / optimal, Tolerance);
    }

    [Fact]
    public void The_snr_of_an_aligned_template_is_the_exact_filters()
    {
        // Without spin across the orbit phenom-tp has the same templates, and its triggers go through the exact filter.
        var options = Options with { Inject = new(8, [30]), SampleRate = 2048 };
        string precessing = searches.Folder.Write("tp.csv",
            "template_total_mass,template_eta,template_spin1z,template_spin2z,template_spin1x\n60,0.25,0,0,0\n");
        var exact = searches.Run(options with { Search = new PhenomTpFamily(new()), Bank = new() { File = new(precessing) } });
        Assert.Equal(exact.Ranked[0].Triggers, searches.Run(options with { Bank = Bank("60,0.25,0,0") }).Ranked[0].Triggers,
            (one, other) => Math.Abs(one.Snr / other.Snr - 1) < 0.005 && Math.Abs(one.Time - other.Time) < 1e-4);
    }

    [Fact]
    public void A_loud_merger_that_the_bank_fits_poorly_is_kept_and_a_glitch_is_not()
    {
        var results = searches.Run(Options with
        {
            Simulate = new() { Duration = 64, Glitches = [new("L1", 45, Snr: 200)] },
            Population = new() { Count = 1, Mass1 = 38, Mass2 = 26, Chi1 = 0, Chi2 = 0, Inclination = 1 },
            Inject = new(100, [20]),
        });
        Assert.True(Assert.Single(results.Gates) is { Detector: "L1", Times: { Low: < 45, High: > 45 } });
        Assert.Equal(20, results.Ranked[0].Time, 0.02);
    }

    [SlowSharedDataTheory]
    [InlineData("GW191204_171526")]
    [InlineData("GW170814")]
    public void The_shipped_search_finds_a_catalogued_merger_above_every_slide(string name)
    {
        // Each has one loud glitch. The second also has calibration lines just below the band, whose beats are no glitches.
        string events = Path.Combine(Repository.SharedData, "events"), run = searches.Folder.PathOf("run");
        var expected = Reference.ReadCsv(Path.Combine(events, "events.csv")).Single(row => row["event"].Text == name);
        Cli.Run("run", Repository.PathOf("experiments/black-hole-search.yaml"), "--out", run,
            "--set", $"strain=[{string.Join(", ", Directory.GetFiles(Path.Combine(events, name)))}]").Expect(0);
        var first = Reference.ReadCsv(Path.Combine(run, "candidates.csv"))[0];
        Assert.Equal((expected["detectors"], 0), (first["detectors"], first.Number("louder_slides")));
        Assert.Equal(expected.Number("gps_time"), first.Number("gps_time"), 0.05);
        Assert.InRange(double.Hypot(first.Number("snr_H1"), first.Number("snr_L1")) / expected.Number("ref_snr"), 0.95, 1.05);
        Assert.InRange(first.Number("chirp_mass"), expected.Number("chirp_mass_low"), expected.Number("chirp_mass_high"));
        Assert.Single(Reference.ReadCsv(Path.Combine(run, "gates.csv")));
    }

    [Theory]
    [InlineData("rewritten.hdf")]
    [InlineData("sbank.hdf")]
    public void A_bank_that_PyCBC_or_sbank_wrote_can_be_searched(string name)
    {
        var bank = new BankOptions { File = new(Repository.PathOf("tests/Banks/fixtures/" + name)) };
        var options = Options with { StartFrequency = 40, Bank = bank };
        var binary = options.Search.Describe(searches.Run(options with { Population = null }).Bank[0]);
        var results = searches.Run(options with
        {
            Population = new()
            {
                Count = 1,
                TotalMass = binary.TotalMass,
                Eta = binary.Eta,
                Spin1z = binary.Chi1.Z,
                Spin2z = binary.Chi2.Z,
                Inclination = 0,
            },
            Inject = new(15, [40]),
        });
        Assert.Equal(40, results.Ranked[0].Time, 0.005);
        Assert.Equal(15 * Math.Sqrt(2), results.Ranked[0].Snr, 3.0);
    }

    private BankOptions Bank(params string[] rows) => new()
    {
        File = new(searches.Folder.Write($"{Guid.NewGuid()}.csv",
            "template_total_mass,template_eta,template_spin1z,template_spin2z\n" + string.Join('\n', rows))),
    };
}
