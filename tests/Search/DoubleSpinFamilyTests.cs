using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Search.Tests;

public sealed class DoubleSpinFamilyTests
{
    private static readonly DoubleSpinFamily Family = new(new());

    [Fact]
    public void Every_single_spin_template_is_one_of_the_family_even_if_quasi_physical()
    {
        var single = new SingleSpinFamily(new());
        Draws.ForAll(300, random =>
        {
            double chi = Math.Max(0, random.Between(-0.4, 2)), kappa = Math.Clamp(random.Between(-1.5, 1.5), -1, 1);
            double[] template = [.. random.Template()[..2], chi, kappa];
            double[] embedded = Family.FirstGuesses(single.Describe(template)).First();
            Assert.All(Family.Parameters.Zip(embedded),
                each => Assert.Equal(each.Second, each.First.Bounds.Clamp(each.Second), 1e-12));
            Trajectory expected = Evolve(single, template), actual = Evolve(Family, embedded);
            Assert.Equal(expected.Knots[^1].Phase, actual.Knots[^1].Phase, 1e-6);
            Assert.InRange((expected.Knots[^1].Normal - actual.Knots[^1].Normal).Length, 0, 1e-6);
        });
    }

    [Fact]
    public void The_first_guess_matches_a_binary_with_two_spins_in_any_direction()
    {
        // The guess is the binary turned about its axis, which is a constant phase only away from abrupt ends.
        var tapered = new WaveformSettings(40) { TaperCycles = 4 };
        var (matcher, signal, template) = (new Matcher(new LigoI(), new(40, 2048)), new Trajectory(), new Trajectory());
        var population = new Population { Count = 10, Mass1 = 9, Mass2 = 5, Chi1 = 1, Chi2 = 1 };
        foreach (var target in population.Targets(new(1, _ => { })))
        {
            new DoubleSpinTarget(new()).Evolve(target.Binary, tapered, signal);
            Family.Evolve(Family.FirstGuesses(target.Binary).First(), tapered, template);
            matcher.SetSignal(signal, target.Orientation);
            Assert.Equal(signal.Duration, template.Duration, 1e-6);
            Assert.InRange(matcher.Match(template).Match, 0.999, 1);
        }
    }

    [Fact]
    public void A_limit_shortens_only_a_second_spin_that_exceeds_it()
    {
        var physical = new DoubleSpinFamily(new() { MaxChi2 = 1 });
        Assert.Equal(new(0.3, 0, -0.4), physical.Describe([20, 0.2, 1, 0, 0.3, 0, -0.4]).Chi2);
        Assert.InRange((new Vec3(0.6, 0, -0.8) - physical.Describe([20, 0.2, 1, 0, 0.75, 0, -1]).Chi2).Length, 0, 1e-15);
    }

    private static Trajectory Evolve(ISearchFamily family, double[] template)
    {
        var trajectory = new Trajectory();
        family.Evolve(template, new(40), trajectory);
        return trajectory;
    }
}
