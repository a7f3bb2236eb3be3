using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

public sealed class InjectionTests : IDisposable
{
    private readonly Searches searches = new();

    public void Dispose() => searches.Dispose();

    [Fact]
    public void A_signal_from_the_sky_arrives_as_the_antenna_patterns_say()
    {
        // Seen edge on, a binary without spin gives only h+, so its SNR goes as F+.
        var reference = Reference.Rows("antenna.csv")[0];
        double time = reference.Number("gps_time");
        var results = searches.Run(searches.Options with
        {
            Simulate = new() { Start = time - 16, Duration = 32, Detectors = ["H1", "L1", "V1"] },
            Population = new()
            {
                Count = 1,
                Mass1 = 15,
                Mass2 = 15,
                Chi1 = 0,
                Chi2 = 0,
                Inclination = Math.PI / 2,
                CoaPhase = 0,
                Ra = reference.Number("ra"),
                Dec = reference.Number("dec"),
                Polarization = reference.Number("polarization"),
                Distance = 200,
            },
            Inject = new(Times: [time]) { Sky = true },
        });
        var orbit = new DoubleSpinTarget(new()).OrbitOf(new(30, 0.25), new(40));
        double overhead = new Matcher(new AdvancedLigo(), Searches.Settings.Band).SetSignal(orbit, new(Math.PI / 2, 0, 0));
        var (arrival, trigger) = (results.Injections[0].Arrivals[0], results.Ranked[0].Triggers[0]);
        Assert.Equal(overhead * reference.Number("ref_f_plus") / 200, arrival.Snr, 0.05);
        Assert.Equal(time + reference.Number("ref_delay"), trigger.Time, 0.001);
        Assert.Equal(arrival.Snr, trigger.Snr, 3.0);
        Assert.Equal(3, results.Ranked[0].Triggers.Count);
    }

    [Fact]
    public void A_signal_given_only_as_samples_is_found_like_its_orbit()
    {
        var options = searches.Options with
        {
            Simulate = new() { Duration = 32 },
            Population = Searches.Binary,
            Inject = new(20),
        };
        var (orbit, samples) = (searches.Run(options).Ranked[0], searches.Run(options with { Target = new Sampled() }).Ranked[0]);
        Assert.Equal(orbit.Time, samples.Time, 1e-4);
        Assert.Equal(orbit.Snr, samples.Snr, 0.05);
    }

    [Fact]
    public void A_loud_trigger_in_one_detector_is_a_candidate_and_the_other_is_read_below_the_threshold()
    {
        StrainFile File(string name, double snr) =>
            GwoscFiles.Hdf(searches.Folder, Searches.AddSignal(Searches.Noise(32, 2048, name), 2048, 20, snr), 2048, name);
        var results = searches.Run(searches.Options with { Strain = [File("H1", 12), File("L1", -5)], SnrThreshold = 8 });
        Assert.Empty(results.Coincidences);
        var weak = Assert.Single(results.Ranked).Triggers[1];
        Assert.Equal(GwoscFiles.Start + 20, weak.Time, 0.003);
        Assert.InRange(weak.Snr, 3, 8);
    }

    [Theory]
    [InlineData(40)]
    [InlineData(5000)]
    public void A_loud_glitch_is_gated_and_a_signal_as_loud_is_not(double snr)
    {
        var results = searches.Run(searches.Options with
        {
            Simulate = new() { Duration = 96, Detectors = ["H1"], Glitches = [new("H1", 60, snr)] },
            Population = new() { Count = 1, Mass1 = 15, Mass2 = 15, Chi1 = 0, Chi2 = 0 },
            Inject = new(Math.Max(100, snr / 5), [20]),
        });
        var gate = Assert.Single(results.Gates);
        Assert.True(gate.Times.Contains(60) && gate.Times.Width < 2.5, $"{gate}");
        Assert.Equal(1, gate.Snr / snr, 0.1);
        Assert.DoesNotContain(results.Triggers, trigger => trigger.Time > 25 && trigger.Snr > 7);
        Assert.Equal(20, results.Ranked[0].Time, 0.001);
        Assert.Equal(1, results.Ranked[0].Snr / results.Injections[0].Snr, 0.1);
    }

    [Fact]
    public void Loud_injections_are_all_found_and_a_bank_that_fits_worse_sees_less()
    {
        var options = Sensitivity(200);
        var results = Measure(options);
        Assert.InRange(results.Volume.Error / results.Volume.Value, 0.05, 0.3);
        Assert.DoesNotContain(results.Trials, trial => trial.Injection.Snr > 12 && !trial.IsFound(results.Threshold));

        // The same injections show the loss more sharply than the two errors would.
        var poor = Measure(options with { Bank = searches.Bank([31.5, 0.25, 0, 0]) });
        var ratio = poor.Against(results)!.Value;
        Assert.InRange(ratio.Value + 2 * ratio.Error, 0, 1);
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(1e6)]
    public void A_false_alarm_rate_that_the_data_cannot_show_is_refused_with_one_that_they_can(double rate)
    {
        string message = Assert.Throws<OptionException>(() => Measure(Sensitivity(4) with { FalseAlarmRate = rate })).Message;
        string written = message.Split("false-alarm-rate: ")[1].Split(',')[0];
        double advice = double.Parse(written, System.Globalization.CultureInfo.InvariantCulture);
        Assert.Equal(4, Measure(Sensitivity(4) with { FalseAlarmRate = advice }).Trials.Count);
    }

    private SensitivityOptions Sensitivity(int count) => new()
    {
        StartFrequency = 40,
        SampleRate = 1024,
        Noise = searches.Options.Noise,
        Target = searches.Options.Target,
        Search = searches.Options.Search,
        Optimizer = searches.Options.Optimizer,
        Bank = searches.Bank([30, 0.25, 0, 0]),
        Simulate = new() { Duration = 220 },
        FalseAlarmRate = 10,
        Spacing = 2,
        Population = new() { Count = count, Mass1 = 15, Mass2 = 15, Chi1 = 0, Chi2 = 0 },
    };

    private SensitivityResults Measure(SensitivityOptions options)
    {
        var search = new SensitivitySearch(options);
        searches.Run(search.ListStages(new(1, searches.Notices.Add)), 1);
        return search.Results;
    }

    private sealed class Sampled : ISignalModel
    {
        public Signal Generate(Source source, WaveformSettings settings)
        {
            var signal = new DoubleSpinTarget(new()).SignalOf(source, settings);
            return signal.Resample(3000, signal.Start - 0.1, (int)((0.2 - signal.Start) * 3000));
        }
    }
}
