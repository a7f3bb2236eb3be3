using System.Numerics.Tensors;
using static Precession.Posteriors.Tests.Events;

namespace Precession.Posteriors.Tests;

/// <summary>Whole posteriors in a few parameters.</summary>
public sealed class MeasurementTests
{
    private static readonly Target Truth = Fixed.Draw(new RandomStream(1, "")) with { Time = Time };
    private static readonly PosteriorOptions Quick =
        Usual with { TimeWindow = 0, Band = new() { Low = 25, High = 256 }, EffectiveSamples = 200 };

    [SlowFact]
    public void The_evidence_of_both_samplers_is_that_of_a_grid_in_mass_phase_and_distance()
    {
        const int Masses = 30, Phases = 48, Distances = 200;
        Interval masses = new(34, 36), distances = new(500, 2000);
        var options =
            Quick with { Prior = Fixed with { ChirpMass = Uniform(34, 36), CoaPhase = null, Distance = Uniform(500, 2000) } };
        var (strain, source) = (Strain(options, AtSnr(options, Truth, 12)), Truth with { Distance = 1 });
        var plain = Plain(options, new Measurement(options).Condition(strain, Time, _ => { }));
        var grid =
            from i in Enumerable.Range(0, Masses)
            from j in Enumerable.Range(0, Phases)
            let scale = masses.At((i + 0.5) / Masses) / Truth.Binary.ChirpMass
            let models = plain.Models(
                source.Advanced(Math.Tau * j / Phases) with { Mass1 = scale * source.Mass1, Mass2 = scale * source.Mass2 })
            let products = (WithData: models.Sum(each => each.WithData), WithItself: models.Sum(each => each.WithItself))
            from k in Enumerable.Range(0, Distances)
            let distance = distances.At((k + 0.5) / Distances)
            select Math.Exp((products.WithData - products.WithItself / (2 * distance)) / distance);
        double expected = Math.Log(grid.Average());
        Assert.InRange(expected, 20, 200);
        foreach (var sampler in (ISampler[])[new ImportanceSampler(new()), new NestedSampler(new(LivePoints: 200, Steps: 8))])
        {
            Assert.Equal(expected,
                new Measurement(options with { Sampler = sampler }).Measure(strain, Time, Context()).LogBayesFactor.Value, 0.3);
        }
    }

    [SlowFact]
    public void Data_without_a_signal_give_the_prior_and_say_so()
    {
        List<string> notices = [];
        var prior = new Population { ChirpMass = 35, MassRatio = 0.6, Chi1 = 0, Chi2 = 0, Distance = Uniform(5e4, 1e5) };
        var posterior = Measure(Quick with { Prior = prior, TimeWindow = 0.1 }, notices);
        Assert.Equal(0, posterior.LogBayesFactor.Value, 0.15);
        Assert.Contains("no signal", Assert.Single(notices), StringComparison.Ordinal);
        Func<Target, double>[] quantiles =
        [
            each => each.Distance!.Value / 5e4 - 1, each => (each.Time!.Value - Time + 0.1) / 0.2,
            each => each.Orientation.CoaPhase / Math.Tau,
            each => each.Sky!.Value.RightAscension / Math.Tau, each => (1 + Math.Sin(each.Sky!.Value.Declination)) / 2,
            each => (1 + Math.Cos(each.Orientation.Inclination)) / 2, each => each.Orientation.Polarization / Math.PI,
        ];
        Assert.All(quantiles, of => Assert.InRange(Uniformity.PValue(posterior.Values(of).Take(150)), 1e-3, 1));
    }

    [Fact]
    public void Without_noise_the_distance_has_the_width_that_the_SNR_sets()
    {
        List<string> notices = [];
        var options = Injected(Fixed with { Distance = Uniform(100, 5000) }, snr: 40);
        var posterior =
            Measure(options with { ZeroNoise = true, EffectiveSamples = 500, Sampler = new UniformSampler() }, notices);
        var (truth, distances) = (posterior.Injection!, posterior.Values(each => each.Distance!.Value));
        Assert.Equal((40, 800), (Math.Round(truth.Snr, 2), Math.Round(truth.LogLikelihood / 4) * 4));
        Assert.Equal(1, distances.Median() / truth.Source.Distance!.Value, 0.006);
        Assert.Equal(1, 40 * distances.StandardDeviation() / distances.Mean(), 0.12);
        Assert.InRange(posterior.EffectiveSamples, 500, posterior.Samples.Count);
        Assert.All(posterior.Detectors.SelectMany(each => each.Strain), moment => Assert.Equal(moment.Data, moment.Median, 0.1));
        Assert.Empty(notices);
    }

    [SlowFact]
    public void The_range_of_masses_that_is_found_holds_light_and_heavy_binaries_at_any_likely_ratio() =>
        Assert.All((double[])[5, 170], chirpMass =>
        {
            var options = Usual with { Model = new PhenomTpTarget(), ZeroNoise = true };
            var binary = (Fixed with { ChirpMass = chirpMass }).Draw(new RandomStream(1, "")) with { Time = Time };
            var data = Conditioned(options, AtSnr(options, binary, 12));
            var scouting = new Scouting(data, options.Model, options.Waveforms, UsualPrior.WithSpins(new()), Context());
            double[] found = [.. scouting.Good.Select(trial => trial.Source.Binary.ChirpMass)];
            var masses = UsualPrior.WithMasses(new(), Intervals.Around(found), found[0]).Mass1!.Range(Quantity.Mass);
            Assert.InRange(masses.Low / chirpMass, 0.1, 0.45);
            Assert.InRange(masses.High / chirpMass, 3.5, 13);
        });

    [Fact]
    public void A_posterior_that_leans_on_a_bound_or_has_too_few_samples_is_doubted()
    {
        List<string> notices = [];
        var options = Injected(Fixed with { Distance = Uniform(5000, 9000) }, snr: 30);
        Measure(options with { Sampler = new Unsure(), EffectiveSamples = 1000 }, notices);
        Assert.Collection(notices,
            notice => Assert.Contains("half of the 1000 effective samples", notice, StringComparison.Ordinal),
            notice => Assert.StartsWith("ln B is uncertain", notice, StringComparison.Ordinal),
            notice => Assert.StartsWith("distance leans on the bound 5000", notice, StringComparison.Ordinal));
    }

    [Fact]
    public void A_fast_likelihood_that_strays_is_doubted_and_corrected()
    {
        List<string> notices = [];
        var options = Injected(Fixed with { CoaPhase = null, Distance = Uniform(100, 5000) }, snr: 30) with { ZeroNoise = true };
        var posterior = Measure(options with { Model = new LouderHarmonics() }, notices);
        Assert.Contains(notices, notice => notice.Contains("strays from the plain one", StringComparison.Ordinal));
        Assert.Equal(1, DistanceOverTruth(posterior), 0.01);
    }

    [SlowFact]
    public void A_glitch_is_gated_even_at_the_merger_but_a_loud_signal_is_not()
    {
        var options = Injected(Fixed with { Distance = Uniform(100, 5000) }, snr: 100);
        Assert.Empty(Measure(options).Detectors.SelectMany(each => each.Gates));

        Glitch[] glitches = [new("H1", Time - 10, Snr: 60), new("L1", Time, Snr: 400, Frequency: 200, Quality: 30)];
        var posterior = Measure(options with { Simulate = options.Simulate! with { Glitches = glitches } });
        Assert.Equal(["H1", "L1"], posterior.Detectors.SelectMany(each => each.Gates).Select(gate => gate.Detector));
        Assert.Equal(1, DistanceOverTruth(posterior), 0.05);
    }

    /// <summary>
    /// Here the charts of the sky, the time and the phase all count, and the plain likelihood knows none of them.
    /// </summary>
    [SlowFact]
    public void The_evidence_over_the_sky_is_the_mean_likelihood_of_draws_from_the_prior()
    {
        const int Draws = 40_000;
        const double Window = 0.01;
        var options = Quick with { TimeWindow = Window, EffectiveSamples = 1000, ZeroNoise = true };
        var source = AtSnr(options, Truth, 4);
        var distances = Uniform(source.Distance!.Value, 4 * source.Distance.Value);
        var prior = Fixed with { CoaPhase = null, Ra = null, Dec = null, Polarization = null, Distance = distances };
        var (plain, random) = (Plain(options, Conditioned(options, source)), new RandomStream(1, "draws"));
        var mean = Estimate.Mean([.. Enumerable.Range(0, Draws).Select(_ =>
            Math.Exp(plain.At(prior.Draw(random) with { Time = Time + Window * (2 * random.NextDouble() - 1) }).LogLikelihood))]);
        var posterior = new Measurement(options with { Prior = prior }, new() { Gate = false })
            .Measure(Strain(options, source), Time, Context());
        Assert.InRange(mean.Error / mean.Value, 0, 0.12);
        Assert.InRange(posterior.Samples.Max(sample => sample.LogLikelihood), 7, 8.1);
        Assert.Equal(Math.Log(mean.Value), posterior.LogBayesFactor.Value, 0.3);
    }

    [SlowFact]
    public void A_merger_that_is_gated_in_one_detector_is_measured_with_what_is_left()
    {
        List<string> notices = [];
        var posterior = Measure(Usual with
        {
            Model = new PhenomTpTarget(),
            Simulate = Usual.Simulate! with { Glitches = [new("L1", Time + 0.02, Snr: 200, Frequency: 150, Quality: 20)] },
            Population = new() { Count = 1, Mass1 = 40, Mass2 = 25, Chi1 = 0, Chi2 = 0 },
            Inject = new(Snr: 25),
            Prior = new() { Chi1 = 0, Chi2 = 0 },
        }, notices);
        double[] masses = posterior.Values(each => each.Binary.ChirpMass);
        Assert.Equal("L1", Assert.Single(posterior.Detectors.SelectMany(each => each.Gates)).Detector);
        Assert.InRange(posterior.Injection!.Source.Binary.ChirpMass, masses.Quantile(0.002), masses.Quantile(0.998));
        Assert.InRange(masses.StandardDeviation(), 0, 2);
        Assert.Empty(notices);
    }

    [SlowFact]
    public void The_general_path_and_one_detector_give_what_the_tuned_path_does()
    {
        var prior = Fixed with { ChirpMass = Uniform(25, 45), Inclination = null, CoaPhase = null, Ra = null, Dec = null };
        var options = Injected(prior with { Polarization = null, Distance = Uniform(100, 5000) }, snr: 10) with
        {
            TimeWindow = 0.1,
            EffectiveSamples = 1000,
            Simulate = Usual.Simulate! with { Detectors = ["L1"] },
        };
        Posterior tuned = Measure(options), general = Measure(options with { Model = new OnlySignals() });
        Assert.Equal(tuned.LogBayesFactor.Value, general.LogBayesFactor.Value, 0.15);
        double[] Masses(Posterior posterior) => posterior.Values(each => each.Binary.ChirpMass);
        Assert.Equal(Masses(tuned).Median(), Masses(general).Median(), 0.2 * Masses(tuned).StandardDeviation());
    }

    private static double DistanceOverTruth(Posterior posterior) =>
        posterior.Values(each => each.Distance!.Value).Median() / posterior.Injection!.Source.Distance!.Value;

    private static PosteriorOptions Injected(Population prior, double snr) =>
        Quick with { Prior = prior, Population = Fixed with { Count = 1, Distance = null }, Inject = new(snr) };

    private sealed class Unsure : ISampler
    {
        public Sampling Sample(SamplingProblem problem) =>
            new NestedSampler(new(LivePoints: 50, Steps: 5)).Sample(problem) with { LogEvidenceError = 0.5 };
    }

    private sealed class OnlySignals : ISignalModel
    {
        private readonly PhenomTphmTarget model = new(new());

        public Signal Generate(Source source, WaveformSettings settings) => model.Generate(source, settings);
    }

    /// <summary>A model whose harmonics are 3% louder than its signals.</summary>
    private sealed class LouderHarmonics : IHarmonicModel
    {
        private readonly PhenomTpTarget model = new();

        public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
            model.Evolve(binary, settings, trajectory);

        public void Split(Source source, WaveformSettings settings, PhaseHarmonics harmonics)
        {
            model.Split(source, settings, harmonics);
            for (int polarization = 0; polarization < 2; polarization++)
            {
                TensorPrimitives.Multiply(harmonics.Real(0, polarization), 1.03f, harmonics.Real(0, polarization));
                TensorPrimitives.Multiply(harmonics.Imaginary(0, polarization), 1.03f, harmonics.Imaginary(0, polarization));
            }
        }
    }
}
