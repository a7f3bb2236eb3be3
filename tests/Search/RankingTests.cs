using System.Numerics;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.RootFinding;

namespace Precession.Search.Tests;

public sealed class RankingTests
{
    [Fact]
    public void Antenna_patterns_and_delays_are_LALSuites()
    {
        Assert.All(Reference.Rows("antenna.csv"), row =>
        {
            var sky = new SkyPosition(row.Number("ra"), row.Number("dec"));
            var detector = Detector.Named(row["detector"].Text!)!;
            var response = detector.Response(sky, row.Number("polarization"), row.Number("gps_time"));
            Assert.Equal(row.Number("ref_f_plus"), response.Plus, 1e-4);
            Assert.Equal(row.Number("ref_f_cross"), response.Cross, 1e-4);
            Assert.Equal(row.Number("ref_delay"), response.Delay, 1e-6);
        });
    }

    [Fact]
    public void The_three_arms_of_the_Einstein_Telescope_add_up_to_nothing() =>
        Assert.Equal(0, ((string[])["E1", "E2", "E3"]).Sum(name => Detector.Named(name)!.Response(1.0, 0.4, 0.3).Plus), 1e-6);

    [Theory]
    [InlineData("L1", 0.2)]
    [InlineData("V1", 0.15)]
    [InlineData("X1", 0.1)]
    public void Agreement_is_a_likelihood_ratio_so_in_noise_its_mean_is_one(string other, double sensitivity)
    {
        var random = new RandomStream(1, other);
        Complex Noise(double time) => new(Normal.Sample(random, 0, 1), Normal.Sample(random, 0, 1));
        var silent = new Sighting(other, 0, 0, 1, new Output(Noise)) { Sensitivity = sensitivity };
        Assert.Equal(1, Enumerable.Range(0, 2000).Average(_ => Math.Exp(CoherentRanking.Agreement(Peak("H1", 7), silent))), 0.05);
    }

    [Fact]
    public void What_real_sources_give_ranks_above_what_they_do_not()
    {
        // The LIGO detectors are nearly parallel, with their arms exchanged, and 10 ms apart.
        double likely = Rank(Peak("H1", 7), Peak("L1", -6, 0.003));
        Assert.InRange(likely - Rank(Peak("H1", 7), Peak("L1", 6, 0.003)), 0.05, 1);
        Assert.InRange(likely - Rank(Peak("H1", 7), Peak("L1", -6, 0.0145)), 0.3, 3);
        Assert.InRange(likely - Rank(Peak("H1", 7), Peak("L1", -6, 0.003) with { Sensitivity = 0.1 }), 0.3, 3);
    }

    [Fact]
    public void Silence_counts_against_a_trigger_only_in_a_detector_that_should_have_heard_it()
    {
        double alone = Rank(Peak("H1", 7));
        Assert.Equal(alone, Rank(Peak("H1", 7), Peak("V1", 0) with { Sensitivity = 0.02 }), 0.02);
        Assert.InRange(alone - Rank(Peak("H1", 7), Peak("L1", 0)), 0.5, 2);
    }

    [Fact]
    public void A_glitch_in_one_detector_cannot_outrank_a_faint_signal_in_two() =>
        Assert.True(Rank(Peak("H1", 30), Peak("L1", 3)) < Rank(Peak("H1", 6.5), Peak("L1", -6.5)));

    [Theory]
    [InlineData(0.02)]
    [InlineData(1.5)]
    public void At_equal_rank_a_quiet_and_a_noisy_template_give_equally_many_false_alarms(double noiseRate)
    {
        // In Gaussian noise SNR² follows χ² with two degrees of freedom, and a noise rate counts the peaks above SNR 4.
        static double Tail(double snr) => 1 - ChiSquared.CDF(2, snr * snr);
        static double FalseAlarms(Sighting peak) => peak.NoiseRate * Tail(peak.Snr) / Tail(4);

        var typical = Peak("H1", 6);
        Sighting Other(double snr) => Peak("H1", snr) with { NoiseRate = noiseRate };
        var tied = Other(Brent.FindRoot(snr => Rank(Other(snr)) - Rank(typical), 4, 7));
        Assert.Equal(1, FalseAlarms(tied) / FalseAlarms(typical), 1e-4);
    }

    [Fact]
    public void A_poor_chi_squared_lowers_the_rank() => Assert.True(Rank(Peak("H1", 7) with { ReducedChiSquared = 2 }) < 6);

    private static double Rank(params Sighting[] sightings) => new CoherentRanking().Rank(new(new(30, 0.25), 1, sightings));

    /// <summary>The output for a signal without noise, whose power lies around 100 Hz with a spread of 60 Hz.</summary>
    private static Sighting Peak(string detector, double amplitude, double delay = 0)
    {
        double Envelope(double time) => amplitude * Math.Exp(-Math.Pow(Math.Tau * 60 * (time - delay), 2) / 2);
        Complex At(double time) => Complex.FromPolarCoordinates(Envelope(time), Math.Tau * 100 * (time - delay));
        return new(detector, delay, Math.Abs(amplitude), 1, new Output(At)) { Delay = delay, NoiseRate = 0.15 };
    }

    private sealed class Output(Func<double, Complex> snr) : IFilteredStrain
    {
        public int SampleRate => throw new NotSupportedException();

        public Complex SnrAt(double time) => snr(time);

        public double[] Whitened(Interval times) => throw new NotSupportedException();

        public double[] BestFit(Interval times) => throw new NotSupportedException();
    }
}
