using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;

namespace Precession.Phenom.Tests;

/// <summary>No choice of masses, spins, taper and band may give NaN, with inspirals or with mergers.</summary>
public sealed class EdgeTests
{
    [Fact]
    public void A_match_is_a_number_from_zero_to_one_or_the_signal_is_refused_as_below_the_band() => Draws.ForAll(1500, random =>
    {
        T Pick<T>(params T[] values) => values[random.Next(values.Length)];
        Vec3 Spin() =>
            Pick(0, 1, 1e-5, random.NextDouble()) * Pick(Vec3.UnitZ, -1 * Vec3.UnitZ, random.Direction(), random.Direction());
        double start = 10 * Math.Pow(10, random.NextDouble());

        // From a second or so down to a fraction of a cycle, and to no signal at all.
        Binary Draw() =>
            new(1500 / start * Math.Pow(12, random.NextDouble()), Pick(0.25, random.Between(0.05, 0.25)), Spin(), Spin());
        ITargetModel Model() => Pick<ITargetModel>(
            new DoubleSpinTarget(new() { PnOrder = random.Next(8) / 2.0 }), new PhenomTpTarget(), new PhenomTphmTarget(new()));
        double low = Math.Max(10, start * Pick(1, 1, random.Between(0.5, 3)));
        double high = Math.Min(4096, Math.Max(low, start) * Pick(1.1, 2, 50));
        var settings = new WaveformSettings(start) { TaperCycles = Pick(0, 0.01, 2, 1000), SampleRate = 2.5 * high };
        var matcher = new Matcher(Pick<INoiseCurve>(new LigoI(), new AdvancedLigo()), new(low, high));
        var seen = Pick(random.Orientation(), new(Math.PI / 2, 0, 0), new(0, 0, 0));
        var signal = Model().SignalOf(new(Draw(), seen.Inclination, seen.CoaPhase), settings);
        void SetSignal() => Assert.InRange(matcher.SetSignal(signal, seen.Polarization), double.Epsilon, 1e9);
        if (Record.Exception(SetSignal) is { } refusal)
        {
            Assert.Contains("below the band", Assert.IsType<InvalidOperationException>(refusal).Message);
            return;
        }

        var template = Model().OrbitOf(Draw(), settings);
        var (match, unconstrained) = matcher.Match(template);
        Assert.InRange(match, 0, unconstrained);
        Assert.InRange(unconstrained, 0, 1);
        Assert.True(double.IsFinite(match + unconstrained + matcher.Steer(new OrbitSignal(template, 0, 0))));
    });

    [Fact]
    public void A_tapered_signal_of_a_few_cycles_has_a_fitting_factor_near_one()
    {
        var setup = new ExperimentSetup(new()
        {
            StartFrequency = 20,
            Taper = 2,
            Noise = new AdvancedLigo(),
            Target = new DoubleSpinTarget(new()),
            Search = new SingleSpinFamily(new()),
            Optimizer = new Simplex(new()),
            Population = new() { Count = 4, Mass1 = 130, Mass2 = 70, Chi1 = 0.7, Chi2 = 0 },
        });
        Assert.All(setup.Targets(new(0, _ => { })), target =>
        {
            setup.SetSignal(target);
            var starts = setup.Options.Search.FirstGuesses(target.Binary);
            Assert.Equal(1, setup.Search.FittingFactor(setup.Matcher, starts, new RandomStream(0, target.Id)).Value, 1e-3);
        });
    }
}
