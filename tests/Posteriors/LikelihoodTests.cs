using System.Numerics;
using Precession.PostNewtonian;
using static Precession.Posteriors.Tests.Events;

namespace Precession.Posteriors.Tests;

public sealed class LikelihoodTests
{
    [Theory]
    [InlineData("phenom-tphm", 1.0)]
    [InlineData("phenom-tp", 1.0)]
    [InlineData("phenom-tphm", 0.2)]
    public void Without_noise_the_truth_has_half_its_squared_SNR_which_the_data_layer_confirms(string model, double scale)
    {
        var options = Usual with { Model = Named(model), ZeroNoise = true, Band = new() { Low = 20, High = 400 } };
        var source = Scaled(scale);
        var (logLikelihood, snr) = Plain(options, Conditioned(options, source)).At(source);
        Assert.Equal(1, logLikelihood / (snr * snr / 2), 2e-3);

        var signal = options.Model.SignalOf(source.Source, options.Waveforms);
        var strains = new Measurement(options).Prepared(Strain(options, source))
            .Condition(new(Time - 25, Time + 1), new() { Gate = false, CorrectDrift = false });
        AntennaResponse Response(string name) => Detector.Named(name)!.Response(source.Sky!.Value, polarization: 0.4, Time);
        double squared =
            strains.Sum(each => each.InnerProducts(signal, Response(each.Detector), Time, source.Distance!.Value).WithItself);
        Assert.Equal(1, snr * snr / squared, 2e-3);
    }

    /// <summary>
    /// The differences are those between sources near the truth, since a constant one only shifts the evidence, which is
    /// corrected.
    /// </summary>
    [Theory]
    [InlineData("phenom-tphm", 1.0, 8, true, 0.02)]
    [InlineData("phenom-tphm", 1.0, 100, true, 0.2)]
    [InlineData("phenom-tphm", 4.0, 30, true, 0.1)]
    [InlineData("phenom-tphm", 0.25, 8, true, 0.02)]
    [InlineData("phenom-tphm", 0.25, 100, true, 0.2)]
    [InlineData("phenom-tphm", 0.1, 30, true, 0.1)]
    [InlineData("phenom-tphm", 0.14, 30, true, 0.1)]
    [InlineData("phenom-tp", 1.0, 100, true, 0.2)]
    [InlineData("phenom-tphm", 1.0, 30, false, 0.1)]
    [InlineData("double-spin", 0.25, 30, false, 0.1)]
    public void The_fast_likelihood_is_the_plain_one(string model, double scale, double snr, bool usesHarmonics, double tolerance)
    {
        var options = Usual with { Model = Named(model), Simulate = Usual.Simulate! with { Detectors = ["H1", "L1", "V1"] } };
        var source = AtSnr(options, Scaled(scale), snr);
        double[] errors = Errors(options, Conditioned(options, source), source, snr, usesHarmonics, options.Waveforms);
        Assert.InRange(errors.StandardDeviation(), 0, tolerance);
        Assert.InRange(Math.Abs(errors.Mean()), 0, 0.1 + 3e-4 * snr * snr);
    }

    [Fact]
    public void A_gate_within_the_signal_hides_it_from_both_likelihoods_alike()
    {
        var options = Usual with { Simulate = Usual.Simulate! with { Glitches = [new("L1", Time - 0.6, Snr: 300)] } };
        var source = AtSnr(Usual, Scaled(0.3), 20);
        var data = Conditioned(options, source);
        Assert.True(Assert.Single(data.Strains.SelectMany(strain => strain.Gates)).Times.Contains(Time - 0.6));
        var (logLikelihood, snr) = Plain(options, data).At(source);
        Assert.InRange(snr, 17, 19.7);
        Assert.Equal(snr * snr / 2, logLikelihood, 3 * snr);
        Assert.InRange(Errors(options, data, source, 20, usesHarmonics: true, options.Waveforms).StandardDeviation(), 0, 0.1);
    }

    [Fact]
    public void With_a_gate_at_the_merger_the_fast_likelihood_knows_what_is_left_at_every_time()
    {
        var options = Usual with { Simulate = Usual.Simulate! with { Glitches = [new("L1", Time + 0.1, Snr: 300)] } };
        var source = AtSnr(Usual, Precessing, 12);
        var data = Conditioned(options, source).Gating(_ => true);
        var (fast, plain) = (new FastLikelihood(data, new(data)), Plain(options, data));
        fast.Set(options.Model, source.Source, options.Waveforms, usesHarmonics: true);
        AntennaResponse[] responses = [default, data.Strains[1].Site.Response(source.Sky!.Value, polarization: 0.4, Time)];
        double PowerAt(double time) => plain.Models(source with { Time = Time + time, Distance = 1 })[1].WithItself;
        Assert.InRange(PowerAt(0.09) / PowerAt(-0.1), 0, 0.5);
        Assert.All((double[])[-0.1, -0.05, -0.013, 0.04, 0.09], time =>
            Assert.Equal(PowerAt(time), fast.At(responses, time).At(1).WithItself, 0.03 * PowerAt(-0.1)));
    }

    [SharedDataFact]
    public void A_given_curve_that_lacks_the_lines_of_real_data_makes_no_glitches_of_them_and_is_doubted()
    {
        List<string> notices = [];
        var files = Directory.GetFiles(Path.Combine(Repository.SharedData, "events", "GW170104"))
            .Select(path => new StrainFile { File = new(path), Noise = Usual.Noise });
        var strain = DetectorData.Open(files, new(20, 400), 1024, _ => { });
        Assert.Empty(new Measurement(Usual).Condition(strain, 1167559936.6, notices.Add).Bursts);
        Assert.Equal(2, notices.Count(notice => notice.Contains("power of their noise curve", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(0.25, 8, true)]
    [InlineData(0.6, 8, true)]
    [InlineData(0.25, 100, false)]
    public void Signals_start_late_only_where_that_changes_little(double scale, double snr, bool isHarmless)
    {
        var (options, source) = (Usual, AtSnr(Usual, Scaled(scale), snr));
        var data = Conditioned(options, source);
        Assert.Equal(isHarmless, LateStart.IsHarmless(data, (IHarmonicModel)options.Model, options.Waveforms, [source], snr));
        var late = LateStart.Of(options.Waveforms, source.Binary, data);
        Assert.InRange(late.StartFrequency, 15, 20);
        Assert.True(!isHarmless || Errors(options, data, source, snr, usesHarmonics: true, late).RootMeanSquare() < 0.3);
    }

    [Theory]
    [InlineData("phenom-tphm")]
    [InlineData("phenom-tp")]
    public void Harmonics_add_up_to_the_signal_at_any_phase(string name)
    {
        const double Angle = 0.9;
        var (model, settings) = ((IHarmonicModel)Named(name), Usual.Waveforms with { SampleRate = 4096, Tolerance = 1e-5 });
        var harmonics = new PhaseHarmonics();
        model.Split(Precessing.Source, settings, harmonics);
        var signal = model.SignalOf(Precessing.Advanced(Angle).Source, settings).Resample(4096, harmonics.Start, harmonics.Count);
        foreach (var (polarization, whole) in ((double[][])[[.. signal.Plus], [.. signal.Cross]]).Index())
        {
            double Sum(int j) =>
                harmonics.Unit * harmonics.Orders.Select((order, i) => (Complex.FromPolarCoordinates(1, order * Angle)
                * new Complex(harmonics.Real(i, polarization)[j], harmonics.Imaginary(i, polarization)[j])).Real).Sum();
            Assert.InRange(whole.Select((sample, j) => sample - Sum(j)).RootMeanSquare() / whole.RootMeanSquare(), 0, 1e-3);
        }
    }

    /// <summary>A user's own estimate is jagged, and the likelihood must be the one that they would compute with it.</summary>
    [Fact]
    public void A_given_noise_curve_is_used_with_all_its_detail()
    {
        var curve = new Jagged();
        var strain = Conditioned(Usual with { Noise = curve }, null).Strains[0];
        Assert.All(Enumerable.Range(160, 3900).Select(k => k / 8.0), frequency =>
            Assert.Equal(1, strain.Asd(frequency) / Math.Sqrt(curve.Psd(frequency)), 0.02));
    }

    [SharedDataFact]
    public void The_likelihood_of_real_data_is_that_with_LALSuite_s_waveforms_and_antenna_patterns()
    {
        var options = Usual with { Simulate = null, Noise = null };
        var files = Directory.GetFiles(Path.Combine(Repository.SharedData, "events", "GW170104"))
            .Select(path => new StrainFile { File = new(path) });
        var plain = Plain(options,
            new Measurement(options).Condition(DetectorData.Open(files, new(20, 400), 1024, _ => { }), 1167559936.6, _ => { }));
        double[] errors = [.. Reference.Rows("likelihood-gw170104.csv")
            .Select(row => plain.At(Target.FromRow(row)).LogLikelihood - row.Number("ref_log_likelihood"))];
        Assert.InRange(errors.RootMeanSquare(), 1e-6, 0.2);
    }

    private static ITargetModel Named(string name) => name switch
    {
        "phenom-tp" => new PhenomTpTarget(),
        "double-spin" => new DoubleSpinTarget(new()),
        _ => new PhenomTphmTarget(new()),
    };

    private static Target Scaled(double scale) =>
        Precessing with { Mass1 = scale * Precessing.Mass1, Mass2 = scale * Precessing.Mass2 };

    /// <summary>The fast less the plain ln L, of sources that differ from the truth by about as much as an SNR allows.</summary>
    private static double[] Errors(
        PosteriorOptions options, EventData data, Target truth, double snr, bool usesHarmonics, WaveformSettings settings)
    {
        var (random, fast, plain) = (new RandomStream(1, "near"), new FastLikelihood(data, new(data)), Plain(options, data));
        double Nudge(double size) => size * (2 * random.NextDouble() - 1) / snr;
        return [.. Enumerable.Range(0, 10).Select(_ =>
        {
            var (time, turn, distance) = (Nudge(0.01), usesHarmonics ? Nudge(1) : 0, truth.Distance!.Value * (1 + Nudge(2)));
            var source =
                truth with { Orientation = new(0.8 + Nudge(3), 1.1, 0.4 + Nudge(1)), Distance = distance, Time = Time + time };
            fast.Set(options.Model, source.Source, settings, usesHarmonics, snr);
            AntennaResponse[] responses = [.. data.Strains.Select(strain =>
                strain.Site.Response(source.Sky!.Value, source.Orientation.Polarization, Time))];
            var (withData, withItself) = fast.At(responses, source.Time.Value - Time).At(Complex.FromPolarCoordinates(1, turn));
            return withData / distance - withItself / (2 * distance * distance) - plain.At(source.Advanced(turn)).LogLikelihood;
        })];
    }

    private sealed class Jagged : INoiseCurve
    {
        public double Psd(double frequency) => 1e-46 * (1 + 0.3 * double.CosPi(4 * frequency));
    }
}
