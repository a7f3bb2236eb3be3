namespace Precession.Posteriors.Tests;

/// <summary>Both samplers, on densities whose integrals are known.</summary>
public sealed class SamplerTests
{
    public static TheoryData<string> Names => ["importance", "nested"];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_curved_ridge_with_two_peaks_and_an_angle_across_its_cut_is_integrated(string name)
    {
        var sampling = Named(name).Sample(Ridge());
        Assert.Equal(5, LogEvidence(sampling), 3 * sampling.LogEvidenceError);
        Assert.InRange(sampling.LogEvidenceError, 1e-3, name == "nested" ? 0.15 : 0.05);
        Assert.Equal(0.25, Mean(sampling, point => point[3] > 0.5 ? 1 : 0), 0.06);
        Assert.Equal(0.5, Mean(sampling, point => point[0] > 0.5 ? 1 : 0), 0.06);
        Assert.Equal(0.08, Math.Sqrt(Mean(sampling, point => Math.Pow(point[1] - 0.5, 2))), 0.008);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_plateau_with_hard_edges_has_its_volume(string name)
    {
        var sampling = Named(name)
            .Sample(new(point => point[0] + point[1] < 0.5 ? 0 : double.NegativeInfinity, 2, new RandomStream(1, "")));
        Assert.Equal(Math.Log(1.0 / 8), LogEvidence(sampling), 0.15);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_order_of_the_parts_changes_nothing(string name)
    {
        static void Backwards(int count, Action<int> part) => Enumerable.Range(0, count).Reverse().ToList().ForEach(part);
        double Evidence(Action<int, Action<int>> inParallel) => LogEvidence(Named(name).Sample(
            new(Peak, 2, new RandomStream(1, "")) { FastDimensions = 1, InParallel = inParallel }));
        static double Peak(ReadOnlySpan<double> point) => LogNormal(point[0] - 0.3, 0.05);
        Assert.Equal(Evidence((count, part) => Parallel.For(0, count, part)), Evidence(Backwards));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void A_thin_ridge_is_followed_up_to_the_edges_of_the_cube(long seed)
    {
        // The first coordinate is uniform, as a mass ratio that the data cannot tell. The last ends just inside its own edge.
        static double Thin(ReadOnlySpan<double> point) => LogNormal(point[3] - 0.3 - 0.4 * Math.Pow(1 - point[0], 2), 0.003)
            + LogNormal(point[4] - 0.995 + 0.5 * point[1] + 0.2 * point[0], 0.001);
        var sampling = Named("importance").Sample(new(Thin, 5, new RandomStream(seed, "")) { EffectiveSamples = 1000 });

        Assert.Equal(0, LogEvidence(sampling), 0.06);
        Assert.Equal(0.05, Mean(sampling, point => point[0] < 0.05 ? 1 : 0), 0.02);
        Assert.Equal(0.05, Mean(sampling, point => point[1] < 0.05 ? 1 : 0), 0.02);
    }

    [Fact]
    public void A_promising_box_leads_to_a_peak_too_narrow_to_be_met_by_chance()
    {
        static double Needle(ReadOnlySpan<double> point) => Math.Log(1 + 1e3 * Math.Exp(LogNormal(point[0] - 0.7, 2e-5)));
        var sampling = Named("importance").Sample(new(Needle, 1, new RandomStream(1, "")) { Promising = [[new(0.699, 0.701)]] });
        Assert.Equal(Math.Log(1001), LogEvidence(sampling), 0.1);
    }

    [Fact]
    public void The_importance_sampler_stops_at_its_limit()
    {
        int calls = 0;
        new ImportanceSampler(new(MaxWaveforms: 5000))
            .Sample(new(_ => ++calls % 2, 1, new RandomStream(1, "")) { EffectiveSamples = 1_000_000 });
        Assert.InRange(calls, 5000, 7000);
    }

    private static ISampler Named(string name) =>
        name == "nested" ? new NestedSampler(new(LivePoints: 600, Steps: 40)) : new ImportanceSampler(new());

    private static double LogNormal(double offset, double sigma) =>
        -Math.Pow(offset / sigma, 2) / 2 - Math.Log(sigma * Math.Sqrt(Math.Tau));

    /// <summary>Its integral is e⁵. The last, fast coordinate has a quarter of its weight in the upper of two peaks.</summary>
    private static SamplingProblem Ridge() => new(
        point => 5 + LogNormal(point[0] - Math.Round(point[0]), 0.03) + LogNormal(point[1] - 0.5, 0.08)
            + LogNormal(point[2] - 0.3 - 3 * Math.Pow(point[1] - 0.5, 2), 0.003)
            + (point[3] < 0.5 ? Math.Log(0.75) + LogNormal(point[3] - 0.2, 0.02)
            : Math.Log(0.25) + LogNormal(point[3] - 0.8, 0.02)),
        4, new RandomStream(1, ""))
    {
        FastDimensions = 1,
        Periodic = [0],
        EffectiveSamples = 2000,
    };

    private static double LogEvidence(Sampling sampling) => Math.Log(sampling.Points.Sum(point => Math.Exp(point.LogWeight)));

    private static double Mean(Sampling sampling, Func<double[], double> of) =>
        sampling.Points.Sum(point => Math.Exp(point.LogWeight) * of(point.Point)) / Math.Exp(LogEvidence(sampling));
}
