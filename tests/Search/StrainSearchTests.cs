using MathNet.Numerics.Statistics;
using Precession.PostNewtonian;
using static Precession.Search.Tests.GwoscFiles;

namespace Precession.Search.Tests;

public sealed class StrainSearchTests : IDisposable
{
    private readonly Searches searches = new();

    private TemporaryFolder Folder => searches.Folder;

    public void Dispose() => searches.Dispose();

    [Fact]
    public void Injections_at_snr_12_are_found_once_on_time_and_in_strength_also_across_segments()
    {
        // Segments meet at 100 and 200 s: one signal ends on a boundary, and one straddles the other.
        double[] times = [20, 40, 60, 80, 100, 120, 140, 160, 180, 200.3, 220, 240, 260, 280];
        var results = searches.Run(searches.Options with
        {
            Simulate = new() { Duration = 300 },
            SegmentLength = 100,
            Bank = searches.Bank(Searches.Template),
            Population = Searches.Binary with { Count = times.Length },
            Inject = new(12, times),
        });
        Candidate[] loud = [.. results.Triggers.Where(trigger => trigger.ReweightedSnr > 7.5)];
        Assert.Equal([.. times, .. times], loud.Select(trigger => trigger.Time), (a, b) => Math.Abs(a - b) < 0.005);
        Assert.All(loud, trigger => Assert.Equal(12, trigger.Snr, 3.5));

        // Maximising over time, phase and three angles adds about four to the square of the SNR.
        Assert.Equal(Math.Sqrt(144 + 4), loud.Average(trigger => trigger.Snr), 3 / Math.Sqrt(loud.Length));
        Assert.Equal(1, loud.Select(trigger => trigger.Snr).StandardDeviation(), 0.4);
        Assert.Equal(times, results.Coincidences.Take(times.Length).Select(each => each.Time).Order(),
            (a, b) => Math.Abs(a - b) < 0.005);
    }

    [Theory]
    [InlineData(30, 100, 4)]
    [InlineData(100, 60, 2)]
    [InlineData(3000, 150, 20)]
    public void A_loud_glitch_ranks_below_an_injection(double snr, double frequency, double quality)
    {
        var results = searches.Run(searches.Options with
        {
            Simulate = new() { Duration = 64, Detectors = ["H1"], Glitches = [new("H1", 40, snr, frequency, quality)] },
            Population = Searches.Binary,
            Inject = new(12, [20]),
            ClusterWindow = 0.05,
            Cleaning = new() { Gate = false },
        });
        Assert.Contains(results.Triggers, trigger => Math.Abs(trigger.Time - 40) < 0.5 && trigger.Snr > 8);
        Assert.Equal(20, results.Candidates.First().Time, 0.005);
        Assert.All(results.Triggers.Where(trigger => trigger.Time > 21), trigger => Assert.InRange(trigger.ReweightedSnr, 0, 7));
    }

    [Fact]
    public void The_sample_rate_of_a_file_does_not_matter()
    {
        // The noise ends at 1 kHz, so every fourth sample of it is the same noise.
        double[] fine = new double[24 * 16384];
        new SimulatedStrain(new() { Duration = 24 }, "H1", new LowPassed(), new(16384, new(20, 1000)), 1).Read(0, fine);
        fine = Searches.AddSignal(fine, 16384, 13.3, 15);
        var at16 = searches.Run(Hdf(Folder, fine, 16384)).Candidates.First();
        var at4 = searches.Run(Hdf(Folder, [.. fine.Where((_, i) => i % 4 == 0)], 4096)).Candidates.First();
        Assert.Equal(Start + 13.3, at16.Time, 0.002);
        Assert.Equal(at16.Time, at4.Time, 1e-4);
        Assert.Equal(at16.Snr, at4.Snr, 0.05);
    }

    [Fact]
    public void Gaps_flags_and_seismic_noise_leave_no_triggers_and_hide_no_signal()
    {
        double[] samples = Searches.AddSignal(Searches.AddSignal(Searches.Noise(64), 4096, 32, 12), 4096, 46.9, 50);
        samples = [.. samples.Select((x, i) =>
            i / 4096.0 is > 15.3 and < 20 ? double.NaN : x + 1e-18 * (1 + Math.Sin(Math.Tau * 7.7 * i / 4096)))];
        var results = searches.Run(Hdf(Folder, samples, quality: second => second is 45 or 46 ? 1 : 15));
        Assert.Equal(Start + 32, Assert.Single(results.Triggers, trigger => trigger.Snr > 6.5).Time, 0.005);
        Assert.DoesNotContain(results.Triggers,
            trigger => trigger.Time - Start is < 1.5 or (> 14.3 and < 21.5) or (> 44 and < 48.5) or > 63);
        Assert.Contains(searches.Notices, notice => notice.StartsWith("6.7 of the 64 s of H1", StringComparison.Ordinal));
        Assert.InRange(results.Coverage.Seconds["H1"], 40, 50);
    }

    [Theory]
    [InlineData("L1", 0.009, true)]
    [InlineData("L1", 0.025, false)]
    [InlineData("V1", 0.025, true)]
    public void Triggers_coincide_within_the_light_travel_time(string other, double delay, bool coincide)
    {
        StrainFile File(string name, double end) =>
            Hdf(Folder, Searches.AddSignal(Searches.Noise(16, 2048, name), 2048, end, 15), 2048, name);
        var results = searches.Run(searches.Options with
        {
            Strain = [File("H1", 9), File(other, 9 + delay)],
            Bank = searches.Bank(Searches.Template),
        });
        Assert.Equal(coincide, results.Coincidences.Any(each => each.Triggers.All(trigger => trigger.Snr > 12)));
    }

    [Fact]
    public void A_signal_is_no_more_significant_than_the_data_can_show()
    {
        var results = searches.Run(
            searches.Options with { Simulate = new() { Duration = 32 }, Population = Searches.Binary, Inject = new(100) });
        Assert.InRange(results.Coverage.Slides, 200, results.Coverage.CoincidentSeconds / 0.1);
        Assert.Equal(1.0 / (results.Coverage.Slides + 1), results.FalseAlarmProbability(results.Coincidences[0]));
    }

    [Fact]
    public void A_significant_coincidence_has_one_template_in_both_detectors_triggers()
    {
        var results = searches.Run(searches.Options with
        {
            Simulate = new() { Duration = 64 },
            Population = Searches.Binary with { Count = 5 },
            Inject = new(12),
            Bank = searches.Bank([.. Enumerable.Range(-3, 7).Select(i => new[] { 21 + 0.02 * i, 2.0 / 9, 0.8, 0.3 })]),
        });
        Assert.All(results.Coincidences.Take(5), coincidence => Assert.Equal(coincidence.Triggers,
            results.Triggers.Where(each => Math.Abs(each.Time - coincidence.Time) < 0.5).Select(each => each.Triggers[0])));
    }

    [Fact]
    public void An_injection_into_a_file_has_its_strength()
    {
        var results = searches.Run(searches.Options with
        {
            Strain = [Hdf(Folder, Searches.Noise(128, 2048), 2048)],
            Population = Searches.Binary,
            Inject = new(30, [Start + 50.25]),
        });
        Assert.Equal(Start + 50.25, results.Candidates.First().Time, 0.001);
        Assert.Equal(30, results.Candidates.First().Snr, 3.0);
    }

    [Fact]
    public void A_follow_up_never_ends_lower_and_gains_on_a_binary_with_two_spins()
    {
        var results = searches.Run(searches.Options with
        {
            Simulate = new() { Duration = 64 },
            Inject = new(40),
            Population = Searches.Binary with { Count = 2, Chi2 = 1, Kappa2 = 0, Azimuth1 = 0, Azimuth2 = 2, CoaPhase = 1 },
            FollowUp = new() { Family = new DoubleSpinFamily(new()), Candidates = 2 },
        });
        Assert.Equal(2, results.FollowUps.Count);
        Assert.All(results.FollowUps, each => Assert.InRange(each.Refined.Snr, each.Found.Snr, each.Followed.Snr));
        var (found, refined, followed) = results.FollowUps[0];
        Assert.True(found.Snr < refined.Snr && refined.Snr < followed.Snr, $"{found.Snr}, {refined.Snr}, {followed.Snr}");
        Assert.Equal(7, followed.Template.Length);
    }

    [Theory]
    [InlineData("no data", "a search needs data")]
    [InlineData("short", "lasts 3 s, but a search needs")]
    [InlineData("long templates", "raise the start frequency")]
    [InlineData("filtered", "next to no noise in most of the band")]
    [InlineData("slow", "Set sample-rate: 1024")]
    [InlineData("odd rate", "not a power of two")]
    [InlineData("other order", "does not contain the search family")]
    [InlineData("late injection", "there are no data at 99")]
    [InlineData("stray glitch", "the glitch in V1")]
    public void Bad_input_is_refused_before_any_work(string fault, string cause)
    {
        var simulated = searches.Options with { Simulate = new() { Duration = 16 } };
        var options = fault switch
        {
            "no data" => searches.Options,
            "short" => searches.Options with { Strain = [Hdf(Folder, Searches.Noise(3))] },
            "long templates" => simulated with { Bank = searches.Bank([2, 0.25, 0, 0]) },
            "filtered" => searches.Options with
            {
                Strain = [Hdf(Folder, Searches.Filtered(Searches.Noise(16), 4096, OnlyNear100))],
            },
            "slow" => searches.Options with { Strain = [Hdf(Folder, Searches.Noise(16, 1024), 1024)] },
            "odd rate" => simulated with { SampleRate = 3000 },
            "other order" => simulated with { FollowUp = new() { Family = new DoubleSpinFamily(new() { PnOrder = 2 }) } },
            "late injection" => simulated with { Population = Searches.Binary, Inject = new(12, [99]) },
            _ => simulated with { Simulate = new() { Duration = 16, Glitches = [new("V1", 5)] } },
        };
        var error = Assert.ThrowsAny<InputException>(() => new StrainSearch(options).ListStages(new(1, _ => { })).First());
        Assert.Contains(cause, error.Message);
    }

    private static double OnlyNear100(double frequency) => Math.Exp(-Math.Abs(frequency - 100) / 4);

    private sealed class LowPassed : INoiseCurve
    {
        public double Psd(double frequency) => frequency <= 1000 ? new Noise.AdvancedLigo().Psd(frequency) : 0;
    }
}
