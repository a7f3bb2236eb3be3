using Precession.Noise;
using static Precession.Analysis.Tests.Inspirals;

namespace Precession.Analysis.Tests;

public sealed class MatcherTests
{
    [Theory]
    [InlineData(40)]
    [InlineData(60)]
    public void The_reference_matches_are_reproduced(int start) => Assert.All(Reference.Rows($"match-{start}hz.csv"), row =>
    {
        var result = Against(Of(row.Binary(), start), row.Orientation(), start).Match(Of(Template(row.Template()), start));
        Assert.Equal(row.Number("ref_match"), result.Match, 2e-3);
        Assert.Equal(row.Number("ref_match_unconstrained"), result.Unconstrained, 2e-3);
    });

    [Fact]
    public void A_template_matches_its_own_signal_from_any_direction() => Draws.ForAll(300, random =>
    {
        double start = random.Next(2) == 0 ? 40 : 60, order = random.Next(8) / 2.0;
        var template = Of(Template(random.Template()), start, order);
        AssertBothStagesAreOne(Against(template, random.Orientation(), start), template);
    });

    [Fact]
    public void A_template_matches_its_own_signal_at_any_orbital_phase_but_for_the_abrupt_ends() => Draws.ForAll(200, random =>
    {
        // Turning the spin about the orbital axis is the same as starting at another orbital phase.
        var template = Template(random.Between(6, 20), random.Between(0.15, 0.25), random.Between(0, 2), random.Between(-1, 1));
        var (sin, cos) = Math.SinCos(random.Between(0, Math.PI));
        var turned = template with { Chi1 = new Rotor(cos, sin * Vec3.UnitZ).Rotate(template.Chi1) };
        var matcher = Against(Of(turned, 60), random.Orientation(), 60);
        Assert.InRange(matcher.Stages(new OrbitSignal(Of(template, 60), 0, 0)).Second, 0.995, 1 + 1e-4);
    });

    [Fact]
    public void The_first_stage_is_never_below_the_second_nor_that_below_its_cheaper_bounds() => Draws.ForAll(300, random =>
    {
        var (target, orientation) = (random.Binary(), random.Orientation());
        var (matcher, template) = (Against(Of(target), orientation), Of(Near(target, random)));
        double match = matcher.Match(template).Match;

        // Each is a numerical maximum, good to 1e-4.
        Assert.InRange(match, 0, matcher.MatchUnconstrained(template) + 1e-4);
        Assert.InRange(matcher.Steer(new OrbitSignal(template, 0, 0)), 0, match + 1e-4);
        Assert.InRange(matcher.MatchInOrientation(template, orientation), 0, match + 1e-4);
        Assert.Equal(match, matcher.MatchAbove(template, match - 0.01), 1e-4);
        Assert.InRange(matcher.MatchAbove(template, match + 0.01), 0, match + 0.01);
    });

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 1)]
    [InlineData(1, 1)]
    [InlineData(2, -1)]
    public void Without_precession_both_stages_agree_and_self_matches_hold(double chi, double kappa) => Draws.ForAll(10, random =>
    {
        var template = Of(Template(15, 0.22, chi, kappa));
        AssertBothStagesAreOne(Against(template, random.Orientation()), template);
        var other = Against(Of(random.Binary(6, 9)), random.Orientation()).Match(template);
        Assert.Equal(other.Unconstrained, other.Match, 1e-5);
    });

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1e-9, 0.5)]
    [InlineData(1, 1 - 1e-7)]
    [InlineData(1, -1 + 1e-13)]
    public void Nearly_without_precession_a_template_still_matches_itself(double chi, double kappa) => Draws.ForAll(10, random =>
    {
        var template = Of(Template(15, 0.22, chi, kappa));
        AssertBothStagesAreOne(Against(template, random.Orientation()), template);
    });

    [Fact]
    public void A_template_matches_itself_in_any_band_however_narrow() => Draws.ForAll(300, random =>
    {
        double low = random.Between(20, 150), high = low * (1 + Math.Pow(10, random.Between(-2, 1.5)));
        var template = Of(Template(random.Between(10, 20), 0.2, 1, random.Between(-0.5, 1)), start: Math.Min(low, 60));
        var matcher = new Matcher(new LigoI(), new(low, high));
        matcher.SetSignal(template, random.Orientation());
        Assert.InRange(matcher.Stages(new OrbitSignal(template, 0, 0)).Second, 0.999, 1 + 1e-4);
    });

    [Fact]
    public void A_result_does_not_depend_on_what_was_matched_before()
    {
        var used = new Matcher(new LigoI(), new(40, 2048));
        Draws.ForAll(60, random =>
        {
            var (signal, orientation, template) = (Of(random.Binary()), random.Orientation(), Of(Template(random.Template())));
            used.SetSignal(signal, orientation);
            used.Match(Of(Template(random.Template())));
            Assert.Equal(Against(signal, orientation).Match(template), used.Match(template));
        });
    }

    [Fact]
    public void A_warm_match_allocates_nothing()
    {
        var family = new PostNewtonian.SingleSpinFamily(new());
        var (settings, template) = (new WaveformSettings(40), new Trajectory());
        var matcher = Against(Of(Binary.FromMasses(9, 6, Vec3.UnitX, Vec3.UnitY), order: 3.5), new(1, 2, 3));
        long Allocated()
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            family.Evolve([15, 0.24, 1.1, 0.1], settings, template);
            matcher.Match(template);
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.NotEqual(0, Allocated());
        Assert.Equal(0, Enumerable.Range(0, 5).Min(_ => Allocated()));
    }

    [Fact]
    public void A_signal_below_the_band_is_an_error_and_such_a_template_matches_nothing()
    {
        var heavy = Of(Binary.FromMasses(60, 60), start: 20);
        Assert.Contains("below the band", Assert.Throws<InvalidOperationException>(() => Against(heavy, default, 150)).Message);
        Assert.Equal(default, Against(Of(Binary.FromMasses(5, 5)), default, 150).Match(heavy));
    }

    [Fact]
    public void A_noise_curve_that_gives_NaN_is_named() =>
        Assert.Contains("Broken", Assert.Throws<ArithmeticException>(() => new Matcher(new Broken(), new(40, 2048))).Message);

    /// <summary>The stages as found, since a reported match is limited to 1 and so could hide an excess.</summary>
    private static void AssertBothStagesAreOne(Matcher matcher, Trajectory template)
    {
        var (first, second) = matcher.Stages(new OrbitSignal(template, 0, 0));
        Assert.Equal(1, first, 1e-4);
        Assert.Equal(1, second, 1e-4);
    }

    private sealed class Broken : INoiseCurve
    {
        public double Psd(double frequency) => frequency < 500 ? 1e-46 : double.NaN;
    }
}
