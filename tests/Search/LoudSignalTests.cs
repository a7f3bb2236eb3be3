using Precession.Phenom;

namespace Precession.Search.Tests;

/// <summary>A louder signal never does worse, and a loud glitch gains nothing by that.</summary>
public sealed class LoudSignalTests : IDisposable
{
    private readonly Searches searches = new();

    public static TheoryData<double, double> MassesAndSnrs { get; } = Grid([1.4, 3, 8, 30, 100], [10, 16, 30, 100, 300, 1000]);

    private StrainSearchOptions Options => searches.Options with
    {
        StartFrequency = 20,
        SampleRate = 1024,
        Target = new PhenomTpTarget(),
        Search = new PhenomTFamily(new()),
        Simulate = new() { Duration = 240 },
        Bank = new() { File = Table("mass1,mass2\n36,34") },
        Population = new() { Count = 10, Mass1 = 36, Mass2 = 34, Chi1 = 0, Chi2 = 0 },
    };

    public void Dispose() => searches.Dispose();

    [Theory]
    [MemberData(nameof(MassesAndSnrs))]
    public void A_signal_is_confident_keeps_its_snr_fits_and_is_not_gated(double mass, double snr)
    {
        var trial = LoudTrial.Run(mass, snr, new RandomStream(1, FormattableString.Invariant($"{mass} {snr}")));

        Assert.Empty(trial.Results.Gates);
        Assert.True(trial.IsConfident || snr < 15 || !trial.IsHeardTwice);
        Assert.All(trial.Detectors, each => AssertKept(each.Optimal, each.Trigger));
    }

    [Fact]
    public void A_detector_that_sees_the_precession_from_another_side_keeps_its_snr()
    {
        // Seen edge-on, with SNRs of 48, 25 and 139. Virgo's waveform peaks 9 ms off in Livingston's data.
        var trial = LoudTrial.Draw(seed: 39, leastSnr: 100, mostSnr: 300);

        Assert.Equal(3, trial.Detectors.Count());
        Assert.All(trial.Detectors, each => AssertKept(each.Optimal, each.Trigger));
    }

    [Theory]
    [InlineData(200, true, 10)]
    [InlineData(30, false, 10)]
    [InlineData(200, false, 24)]
    public void Many_equally_loud_signals_are_all_confident(double snr, bool isFromSky, int count)
    {
        // At uneven times, each pair of signals meets in slides of its own.
        var random = new RandomStream(1, "times");
        double[] times = [.. Enumerable.Range(0, count).Select(i => 8 + 224 * (i + random.Between(0.4, 0.6)) / count)];
        var results = searches.Run(Options with
        {
            Population = Options.Population! with { Count = count },
            Inject = new(snr, times) { Sky = isFromSky },
        });

        Assert.Equal(times, results.Ranked.Where(results.IsConfident).Select(each => each.Time).Order(),
            (injected, found) => Math.Abs(injected - found) < 0.03);
    }

    [Theory]
    [InlineData("36,34,0")]
    [InlineData("40,32,0.2")]
    public void Loud_events_rank_by_their_snr_also_if_the_template_is_a_little_off(string template)
    {
        double[] distances = [1600, 70, 700, 35, 1050, 160, 470, 105, 240];
        string rows = string.Join('\n', distances.Select(distance => $"36,34,{distance}"));
        var results = searches.Run(Options with
        {
            Bank = new() { File = Table("mass1,mass2,spin1z\n" + template) },
            Population = new() { File = Table("mass1,mass2,distance\n" + rows) },
            Inject = new() { Sky = true },
        });

        Assert.Equal(
            results.Injections.OrderByDescending(each => each.Snr).Select(each => each.Time),
            results.Ranked.Take(distances.Length).Select(each => each.Time),
            (injected, found) => Math.Abs(injected - found) < 0.05);
    }

    [Theory]
    [InlineData(100, 240, 182, true)]
    [InlineData(100, 240, 182, false)]
    [InlineData(1000, 300, 175, true)]
    public void Neutron_stars_are_not_taken_for_noise_nor_gated_in_the_segment_before_their_merger(
        double snr, double seconds, double time, bool correctsDrift)
    {
        var results = searches.Run(Options with
        {
            StartFrequency = 23,
            Simulate = new() { Duration = seconds },
            Bank = new() { File = Table("mass1,mass2\n1.4,1.4") },
            Population = new() { Count = 1, Mass1 = 1.4, Mass2 = 1.4, Chi1 = 0, Chi2 = 0 },
            Inject = new(snr, [time]),
            Cleaning = new() { CorrectDrift = correctsDrift },
        });

        Assert.Empty(results.Gates);
        Assert.All(results.Ranked[0].Triggers, trigger => Assert.Equal(snr, trigger.Snr, 0.03 * snr));
        Assert.All(results.Ranked[0].Triggers, trigger => AssertKept(snr, trigger));
    }

    [Fact]
    public void A_loud_signal_does_not_raise_the_noise_of_short_data()
    {
        // Two of the 26 windows hold the signal, which would raise their median by a tenth.
        double[] quiet = Searches.Noise(56, 2048);
        var without = Searches.Whiten(quiet).Whitener;
        var with = Searches.Whiten(Searches.AddSignal(quiet, 2048, end: 30, snr: 1000)).Whitener;
        Assert.Equal(1, Enumerable.Range(45, 200).Average(frequency => with.Psd(frequency) / without.Psd(frequency)), 0.02);
    }

    [Fact]
    public void A_signal_that_precession_parts_into_several_bursts_is_not_gated()
    {
        var binary = Table("mass1,mass2,spin1x,spin1z,inclination,polarization\n6,1.4,0.85,-0.3,1.5,0.7");
        var results = searches.Run(Options with
        {
            StartFrequency = 30,
            Search = new PhenomTpFamily(new()),
            Simulate = new() { Duration = 64 },
            Bank = new() { File = binary },
            Population = new() { File = binary },
            Inject = new(300, [50]),
        });

        Assert.Empty(results.Gates);
        Assert.All(results.Ranked[0].Triggers, trigger => AssertKept(300, trigger));
    }

    [SlowFact]
    public void A_light_signal_is_known_among_thousands_of_templates_and_not_gated()
    {
        var bank = new BankOptions { File = new(Repository.PathOf("experiments/banks/black-holes.csv")) };
        var results = searches.Run(Options with
        {
            Simulate = new() { Duration = 32, Detectors = ["H1"] },
            Bank = bank,
            Population = new() { File = Table("mass1,mass2,spin1z,spin2z\n18.645,3.9062,-0.333,0\n24.595,6.4784,-0.366,0") },
            Inject = new(100, [14, 26]),
        });

        Assert.Empty(results.Gates);
        Assert.Equal([14, 26], results.Ranked.Take(2).Select(each => Math.Round(each.Time, 1)).Order());
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Loud_glitches_stay_below_a_faint_signal_even_in_two_detectors_at_once(bool isGated)
    {
        Glitch[] glitches =
        [
            .. from each in ((double[])[15, 30, 100, 1000, 10000]).Index()
               from glitch in (Glitch[])
               [
                   new("H1", 20 + 40 * each.Index, each.Item, Frequency: 60, Quality: 3),
                   new("H1", 40 + 40 * each.Index, each.Item), new("L1", 40 + 40 * each.Index, each.Item),
               ]
               select glitch,
        ];
        var results = searches.Run(Options with
        {
            Simulate = new() { Duration = 240, Glitches = glitches },
            Population = Options.Population! with { Count = 1 },
            Inject = new(14, [225]) { Sky = true },
            Cleaning = new() { Gate = isGated },
        });

        Assert.Equal(225, results.Ranked[0].Time, 0.03);
        Assert.True(results.IsConfident(results.Ranked[0]));
        Assert.Equal(isGated ? 12 : 0, results.Gates.Count);
    }

    /// <summary>Noise moves an SNR by 1, and a χ² of 30 degrees of freedom by 0.26. Each may move 3.5 times that.</summary>
    private static void AssertKept(double optimal, Trigger trigger)
    {
        Assert.Equal(optimal, trigger.Snr, 3.5 + 0.03 * optimal);
        Assert.InRange(trigger.ReducedChiSquared, 0.1, 1.9);
    }

    private static TheoryData<double, double> Grid(double[] masses, double[] snrs)
    {
        TheoryData<double, double> grid = [];
        Array.ForEach(masses, mass => Array.ForEach(snrs, snr => grid.Add(mass, snr)));
        return grid;
    }

    private InputFile Table(string text) => new(searches.Folder.Write($"{Guid.NewGuid()}.csv", text));
}
