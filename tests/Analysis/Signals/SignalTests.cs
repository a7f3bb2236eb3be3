using System.Numerics;
using MathNet.Numerics.IntegralTransforms;
using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;
using static Precession.Analysis.Tests.Inspirals;

namespace Precession.Analysis.Tests;

/// <summary>Signals and templates that are only h+ and h×, against the orbits that they were made from.</summary>
public sealed class SignalTests
{
    private static readonly ExperimentOptions Experiment = new()
    {
        StartFrequency = 60,
        Noise = new LigoI(),
        Target = new DoubleSpinTarget(new() { PnOrder = 2 }),
        Search = new SingleSpinFamily(new() { PnOrder = 2 }),
        Optimizer = new Simplex(new()),
    };

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Samples_and_spectra_match_as_their_orbit_does(bool inFrequency) => Draws.ForAll(20, random =>
    {
        var (binary, seen) = (random.Binary(5, 14), random.Orientation());
        Trajectory orbit = Of(binary), template = Of(Near(binary, random));
        var samples = PolarizationsOnly.Sample(orbit, seen, 16384);
        Matcher own = new(new LigoI(), new(40, 2048)), sampled = new(new LigoI(), new(40, 2048));

        double snr = sampled.SetSignal(inFrequency ? Transform(samples) : samples, seen.Polarization);
        Assert.Equal(1, snr / own.SetSignal(orbit, seen), 2e-3);
        Assert.Equal(own.Match(template).Match, sampled.Match(template).Match, 1e-3);
        Assert.Equal(1, sampled.Stages(new OrbitSignal(orbit, 0, 0)).Second, 1e-3);
    });

    [Fact]
    public void A_model_that_gives_only_polarizations_has_the_fitting_factors_of_the_one_it_wraps() => Draws.ForAll(4, random =>
    {
        var target = new Population { Mass1 = 10, Mass2 = 8, Chi1 = 1, Chi2 = 1 }.Draw(random);
        Assert.Equal(
            FittingFactor(Experiment, target), FittingFactor(Experiment with { Target = new PolarizationsOnly() }, target), 1e-3);
    });

    [Fact]
    public void A_family_that_gives_only_polarizations_has_the_fitting_factors_of_the_one_it_wraps()
    {
        var target = new Population { Mass1 = 12, Mass2 = 9, Chi1 = 0.5, Chi2 = 0.5 }.Draw(new RandomStream(1, "dense"));
        var family = new NonSpinningFamily(new() { PnOrder = 2 });

        // The orbits offer h× too, which without a taper would fit the clicks of the ends a little better.
        var brief = Experiment with { Taper = 2, Optimizer = new Simplex(new(Restarts: 2, Tolerance: 1e-4)) };
        Assert.Equal(
            FittingFactor(brief with { Search = family }, target),
            FittingFactor(brief with { Search = new DenseFamily(family) }, target),
            1e-3);
    }

    [Fact]
    public void What_needs_an_orbit_names_the_model_that_has_none()
    {
        var setup = new ExperimentSetup(Experiment with { Target = new PolarizationsOnly() });
        var refusal = Assert.Throws<OptionException>(() => setup.RequireTargetOrbits("this follows the spins"));
        Assert.Equal("target", refusal.Key);
        Assert.StartsWith("this follows the spins, but 'polarizations-only' gives only h+ and h×", refusal.Message);
    }

    [Theory]
    [InlineData(1024, 4096)]
    [InlineData(4096, 1000)]
    [InlineData(2048, 2048)]
    public void Resampling_keeps_a_signal_that_both_rates_hold(double from, double to)
    {
        static double Burst(double time, double phase) => 1e-21 * Math.Exp(-time * time / 2e-3) * Math.Cos(900 * time + phase);
        double[] Samples(double phase) => [.. Enumerable.Range(0, (int)from).Select(j => Burst(j / from - 0.5, phase))];
        var signal = new TimeSignal(Samples(0), Samples(1), from, -0.5);
        Signal[] forms = [signal, Transform(signal)];
        foreach (var resampled in forms.Select(each => each.Resample(to, -0.7003, (int)to)))
        {
            for (int j = 0; j < to; j++)
            {
                Assert.Equal(Burst(j / to - 0.7003, 0), resampled.Plus[j], 1e-25);
                Assert.Equal(Burst(j / to - 0.7003, 1), resampled.Cross[j], 1e-25);
            }
        }
    }

    [Fact]
    public void Resampling_an_orbit_gives_its_strain_away_from_the_abrupt_ends()
    {
        var orbit = Of(Binary.FromMasses(12, 7, new(0.5, 0.3, 0.2)));
        var samples = new OrbitSignal(orbit, 1, 2).Resample(2048, -0.50001, 900);
        for (int j = 0; j < 900; j++)
        {
            double time = orbit.Duration - 0.50001 + j / 2048.0;
            Assert.Equal(Quadrupole.Strain(orbit, new(1, 2), time) * 1e19, samples.Plus[j] * 1e19, 5e-3);
            Assert.Equal(Quadrupole.Strain(orbit, new(1, 2, Math.PI / 4), time) * 1e19, samples.Cross[j] * 1e19, 5e-3);
        }
    }

    [Fact]
    public void Values_that_are_not_finite_are_an_error() => Assert.Throws<ArithmeticException>(() =>
        new Matcher(new LigoI(), new(40, 1000)).SetSignal(new TimeSignal([0, double.NaN, 0], new double[3], 4096, 0), 0));

    [Fact]
    public void A_model_that_knows_no_reference_frequency_is_not_trusted_with_one()
    {
        var settings = new WaveformSettings(40) { ReferenceFrequency = 50 };
        var error = Assert.Throws<InvalidOperationException>(() => new StartsAtPhaseZero().OrbitOf(new(20, 0.2), settings));
        Assert.Contains("Set start-frequency: 50", error.Message);
        Assert.False(new StartsAtPhaseZero().OrbitOf(new(20, 0.2), settings with { StartFrequency = 50 }).IsEmpty);
    }

    private static double FittingFactor(ExperimentOptions options, Target target)
    {
        var setup = new ExperimentSetup(options);
        setup.SetSignal(target);
        var starts = options.Search.FirstGuesses(target.Binary);
        return setup.Search.FittingFactor(setup.Matcher, starts, new RandomStream(1, "")).Value;
    }

    private static FrequencySignal Transform(TimeSignal signal)
    {
        const int Lead = 100;
        int size = (int)BitOperations.RoundUpToPowerOf2((uint)signal.Plus.Length + 2 * Lead);
        double spacing = signal.SampleRate / size;
        Complex[] Spectrum(ReadOnlySpan<double> samples)
        {
            var bins = new Complex[size];
            for (int j = 0; j < samples.Length; j++)
            {
                bins[j] = samples[j] / signal.SampleRate * (j == 0 || j == samples.Length - 1 ? 0.5 : 1);
            }

            Fourier.Forward(bins, FourierOptions.NoScaling);
            return [.. bins.Take(size / 2 + 1)
                .Select((bin, k) => bin * Complex.FromPolarCoordinates(1, -Math.Tau * k * spacing * signal.Start))];
        }

        return new(Spectrum(signal.Plus), Spectrum(signal.Cross), spacing, signal.Start - Lead / signal.SampleRate);
    }

    [TargetModel("polarizations-only", "The 2PN double-spin model, without its orbit.")]
    private sealed class PolarizationsOnly : ISignalModel
    {
        /// <summary>The samples end where the inspiral does.</summary>
        public static TimeSignal Sample(Trajectory orbit, Orientation seen, double rate)
        {
            int steps = (int)Math.Ceiling(orbit.Duration * rate);
            double[] Strain(double polarization) => [.. Enumerable.Range(0, steps + 1).Select(j =>
                Quadrupole.Strain(orbit, seen with { Polarization = polarization }, (double)j / steps * orbit.Duration))];
            return new(Strain(0), Strain(Math.PI / 4), steps / orbit.Duration, -orbit.Duration);
        }

        public Signal Generate(Source source, WaveformSettings settings) => Sample(
            Experiment.Target.OrbitOf(source.Binary, settings), new(source.Inclination, source.CoaPhase), settings.SampleRate);
    }

    private sealed class DenseFamily(ISearchFamily family) : ISignalFamily
    {
        public IReadOnlyList<TemplateParameter> Parameters => family.Parameters;

        public Binary Describe(ReadOnlySpan<double> template) => family.Describe(template);

        public IEnumerable<double[]> FirstGuesses(Binary target) => family.FirstGuesses(target);

        public Signal Generate(ReadOnlySpan<double> template, WaveformSettings settings)
        {
            var orbit = new Trajectory();
            family.Evolve(template, settings, orbit);
            return orbit.IsEmpty ? new TimeSignal([], [], 1, 0) : PolarizationsOnly.Sample(orbit, default, 4096);
        }
    }

    private sealed class StartsAtPhaseZero : ITargetModel
    {
        public void Evolve(Binary binary, WaveformSettings settings, Trajectory trajectory) =>
            Experiment.Target.Evolve(binary, new(settings.StartFrequency), trajectory);
    }
}
