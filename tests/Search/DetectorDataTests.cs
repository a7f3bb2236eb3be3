using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

/// <summary>The public face of detector data, used without any search.</summary>
public sealed class DetectorDataTests : IDisposable
{
    private const int Rate = 2048, Seconds = 128;
    private const double Merger = GwoscFiles.Start + 64, Distance = 100;

    private static readonly AntennaResponse Response = new(Plus: 0.6, Cross: -0.3, Delay: 0.007);
    private static readonly Interval Band = new(30, 800), Times = new(Merger - 50, Merger + 50);
    private static readonly OrbitSignal Signal =
        new(new DoubleSpinTarget(new()).OrbitOf(new Binary(21, 0.22, new(0.6, 0, 0.3)), new(40)), 1.1, 0.4);

    private readonly TemporaryFolder folder = new();

    [Fact]
    public void A_signal_has_the_product_with_the_data_that_it_has_with_itself_and_the_snr_of_the_noise_curve()
    {
        double[] samples = Searches.Noise(Seconds, Rate);
        double Seen(int sample, double polarization) => Quadrupole.Strain(Signal.Orbit, Signal.SeenAt(polarization),
            GwoscFiles.Start - Merger - Response.Delay + (double)sample / Rate - Signal.Start);
        var strain = Condition([.. samples.Select((x, i) =>
            x + (Response.Plus * Seen(i, 0) + Response.Cross * Seen(i, Math.PI / 4)) / Distance)]);

        var (withData, withItself) = strain.InnerProducts(Signal, Response, Merger, Distance);
        double atOneMegaparsec = double.Hypot(Response.Plus, Response.Cross)
            * new Matcher(new AdvancedLigo(), Band).SetSignal(Signal, Math.Atan2(Response.Cross, Response.Plus) / 2);
        Assert.Equal(1, Math.Sqrt(withItself) / (atOneMegaparsec / Distance), 0.02);

        // Noise adds one to the SNR in the root mean square.
        Assert.InRange(Math.Sqrt(withItself), 50, 200);
        Assert.Equal(Math.Sqrt(withItself), withData / Math.Sqrt(withItself), 3.0);
        Assert.Empty(strain.Gates);
    }

    [Fact]
    public void The_product_with_noise_has_mean_zero_and_the_variance_of_the_product_with_itself()
    {
        const int Trials = 400;
        var strain = Condition(Searches.Noise(Seconds, Rate));
        double[] snrs = [.. Enumerable.Range(0, Trials)
            .Select(i => strain.InnerProducts(Signal, Response, Merger - 45 + 90.0 * i / Trials, Distance))
            .Select(each => each.WithData / Math.Sqrt(each.WithItself))];
        Assert.Equal(0, snrs.Average(), 3 / Math.Sqrt(Trials));
        Assert.Equal(1, snrs.Average(snr => snr * snr), 3 * Math.Sqrt(2.0 / Trials));
    }

    [Fact]
    public void A_burst_is_gated_only_outside_the_times_of_interest()
    {
        double[] samples = Searches.Noise(Seconds, Rate);
        (samples[60 * Rate], samples[70 * Rate]) = (1e-18, 1e-18);
        var strain = Assert.Single(Open(samples).Condition(new(Merger - 5, Merger + 1)));
        Assert.True(Assert.Single(strain.Gates).Times.Contains(GwoscFiles.Start + 70));
    }

    [Fact]
    public void Times_and_signals_outside_the_data_are_refused()
    {
        var data = Open(Searches.Noise(Seconds, Rate));
        Assert.Contains("no usable data", Assert.Throws<InputException>(() => data.Condition(new(0, 1))).Message);
        Assert.Contains("H1: the signal lasts", Assert.Throws<InputException>(
            () => data.Condition(Times)[0].InnerProducts(Signal, Response, GwoscFiles.Start + 2, Distance)).Message);
    }

    public void Dispose() => folder.Dispose();

    private DetectorData Open(double[] samples) =>
        DetectorData.Open([GwoscFiles.Hdf(folder, samples, Rate)], Band, Rate, _ => { });

    private WhitenedStrain Condition(double[] samples) => Assert.Single(Open(samples).Condition(Times));
}
