using MathNet.Numerics.Distributions;

namespace Precession.Posteriors.Tests;

public sealed class ReportTests
{
    /// <summary>90% of a round Gaussian lie within the area 2π σ² ln 10.</summary>
    [Theory]
    [InlineData(0.002, 3.0, 0.9)]
    [InlineData(0.05, 0.0, 0.0)]
    public void The_sky_area_of_a_round_spot_is_known(double sigma, double ra, double dec)
    {
        var random = new RandomStream(1, "spot");
        SkyPosition[] samples = [.. Enumerable.Range(0, 6000).Select(_ =>
            new SkyPosition(Normal.Sample(random, ra, sigma / Math.Cos(dec)), Normal.Sample(random, dec, sigma)))];
        double expected = Math.Tau * Math.Log(10) * Math.Pow(double.RadiansToDegrees(sigma), 2);
        Assert.Equal(1, new SkyMap(samples).Area / expected, 0.12);
        Assert.Equal(1, new SkyMap([.. samples, .. samples]).Area / expected, 0.12);
    }

    /// <summary>Two detectors give a ring. 90% of one around the equator lie within 1.645 σ of it.</summary>
    [Fact]
    public void The_sky_areas_of_a_thin_ring_and_of_the_whole_sky_are_known()
    {
        const double Sigma = 0.02;
        var random = new RandomStream(1, "ring");
        double AreaOf(Func<double> declination) =>
            new SkyMap([.. Enumerable.Range(0, 6000).Select(_ => new SkyPosition(Math.Tau * random.NextDouble(), declination()))])
                .Area;
        Assert.Equal(1, AreaOf(() => Normal.Sample(random, 0, Sigma)) / (360 * double.RadiansToDegrees(2 * 1.645 * Sigma)), 0.12);
        SkyPosition[] few = [.. Enumerable.Range(0, 800).Select(_ =>
            new SkyPosition(Math.Tau * random.NextDouble(), Normal.Sample(random, 0, Sigma)))];
        Assert.Equal(1, new SkyMap(few).Area / (360 * double.RadiansToDegrees(2 * 1.645 * Sigma)), 0.3);
        Assert.Equal(0.9, AreaOf(() => Math.Asin(2 * random.NextDouble() - 1)) / 41253, 0.05);
    }

    [Fact]
    public void A_fixed_place_has_no_area() => Assert.Equal(0, new SkyMap([new(1, 1), new(1, 1)]).Area);

    [Fact]
    public void The_contours_of_a_round_Gaussian_are_circles_of_known_radius()
    {
        var random = new RandomStream(1, "contours");
        double[] Draw() => [.. Normal.Samples(random, 0, 1).Take(20_000)];
        var line = Contours.Of("", Draw(), Draw(), new(-3.5, 3.5), new(-3.5, 3.5), 0.9);
        Assert.All(line.X.Zip(line.Y, double.Hypot).Where(double.IsFinite), radius =>
            Assert.Equal(Math.Sqrt(2 * Math.Log(10)), radius, 0.15));
        Assert.InRange(line.X.Count, 200, 500);
    }

    /// <summary>
    /// Miller's table (1956): of 100 uniform numbers, the distance exceeds 0.13403 in 5% of cases, and 0.16081 in 1%.
    /// </summary>
    [Theory]
    [InlineData(0.13403, 0.05)]
    [InlineData(0.16081, 0.01)]
    public void Kolmogorov_s_test_has_the_tabulated_values(double distance, double chance) =>
        Assert.Equal(1, Uniformity.PValue(Enumerable.Range(1, 100).Select(i => i / 100.0 * (1 - distance))) / chance, 0.03);
}
