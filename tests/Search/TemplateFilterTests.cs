using System.Numerics;
using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

public sealed class TemplateFilterTests
{
    private static readonly NoiseWeighting Noise = new(new AdvancedLigo(), Searches.Settings.Band);
    private static readonly SpectralBand Band = new(8192, 2048, Noise.Band, Noise.Weight);

    [Fact]
    public void Without_noise_a_templates_own_signal_has_its_snr_its_time_and_no_chi_squared()
    {
        Draws.ForAll(100, random =>
        {
            double end = random.Between(2.5, 3.5);
            var template = Evolve([21, 0.2, random.Between(0, 1), random.Between(-1, 1)]);
            var snr = Complex.FromPolarCoordinates(12, random.Between(0, Math.Tau));
            var (filter, block) = Inject(template, random.Orientation(), end, snr);
            var trigger = filter.Test(block, filter.Loudest(block, block.Ends, isRough: false), bands: 16);
            Assert.Equal(12, trigger.Snr, 0.01);
            Assert.InRange(trigger.ReducedChiSquared, 0, 0.01);

            // Under precession a turn of the detector can stand in for a small delay, so the time holds to half a step.
            Assert.Equal(end, trigger.Time, 1.0 / 2048);
        });
    }

    [Theory]
    [InlineData(20.5, 0.235, 0.9, 0.2)]
    [InlineData(21, 0.222, 0, 0)]
    public void Without_noise_the_snr_of_another_template_is_its_match(double mass, double eta, double chi, double kappa)
    {
        var (signal, template) = (Evolve(Searches.Template), Evolve([mass, eta, chi, kappa]));
        var orientation = new Orientation(1.1, 0.4, 0.2);
        var (filter, block) = Inject(signal, orientation, 3, 1);
        filter.SetTemplate(template, block);
        double expected = new PlainMatch(signal, orientation, template, new AdvancedLigo(), Noise.Band, rate: 4096).Constrained();
        Assert.Equal(expected, filter.Loudest(block, block.Ends, isRough: false).Snr, 5e-3);
    }

    [Theory]
    [InlineData(0.5, 10)]
    [InlineData(1, 10)]
    [InlineData(5.026525695, 5)]
    public void A_poor_chi_squared_lowers_the_rank(double reducedChiSquared, double expected) =>
        Assert.Equal(expected, new Trigger("H1", 0, 10, reducedChiSquared).ReweightedSnr, 1e-8);

    private static Trajectory Evolve(double[] template)
    {
        var trajectory = new Trajectory();
        new SingleSpinFamily(new()).Evolve(template, new(40), trajectory);
        return trajectory;
    }

    private static (TemplateFilter, StrainBlock) Inject(Trajectory signal, Orientation orientation, double end, Complex snr)
    {
        var (filter, block) = (new TemplateFilter(), new StrainBlock("H1", 0, new(2.4, 3.6), Band, 2048));
        Assert.True(filter.SetTemplate(signal, block));
        Searches.AddSignal(block, signal, orientation, end, snr);
        return (filter, block);
    }
}
