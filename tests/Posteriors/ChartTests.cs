using System.Numerics;
using static Precession.Posteriors.Tests.Events;

namespace Precession.Posteriors.Tests;

/// <summary>The coordinates of the samplers stand for exactly the prior.</summary>
public sealed class ChartTests
{
    private static readonly Distribution Spin = Uniform(0, 0.99);

    private static readonly Dictionary<string, Population> Priors = new()
    {
        ["usual"] = new() { Mass1 = Uniform(8, 70), Mass2 = Uniform(8, 70), Chi1 = Spin, Chi2 = Spin },
        ["unlike masses"] =
            new() { Mass1 = Uniform(15, 40), Mass2 = new() { PowerLaw = -2, Min = 10, Max = 30 }, Chi1 = 0.7, Chi2 = 0.7 },
        ["one spin, on either body"] =
            new() { Mass1 = Uniform(10, 30), Mass2 = new() { LogUniform = new(10, 30) }, Chi1 = Uniform(0.3, 0.9), Chi2 = 0 },
        ["second spin alone"] = new() { Mass1 = 30, Mass2 = Uniform(10, 50), Chi1 = 0, Chi2 = Spin },
        ["aligned"] = new()
        {
            ChirpMass = Uniform(10, 30),
            MassRatio = Uniform(1, 4),
            Spin1z = new() { Normal = new(0.2, 0.3) },
            Spin2z = Uniform(-0.5, 0.9),
        },
        ["given angles"] = new()
        {
            TotalMass = 50,
            Eta = Uniform(0.1, 0.25),
            Chi1 = Spin,
            Kappa1 = Uniform(0, 0.5),
            Azimuth1 = Uniform(0, 1),
            Chi2 = Spin,
            Inclination = Uniform(0.2, 1),
            CoaPhase = Uniform(1, 2),
        },
        ["given inclination"] = new() { Mass1 = 30, Mass2 = 20, Chi1 = Spin, Chi2 = Uniform(0, 0.1), Inclination = 1 },
    };

    private static readonly Func<Target, double>[] Features =
    [
        each => each.Mass1, each => each.Mass2, each => each.Spin1.Length, each => each.Spin2.Length, each => each.Spin1.X,
        each => each.Spin2.Y, each => each.Spin1.Z, each => each.Spin2.Z * each.Spin2.Z, each => each.Binary.ChiP,
        each => Vec3.Dot(each.Spin1, each.Spin2), each => Math.Pow(Math.Cos(each.Orientation.Inclination), 2),
        each => Math.Cos(each.Orientation.CoaPhase), each => each.Spin1.X * Math.Sin(each.Orientation.CoaPhase),
    ];

    public static TheoryData<string> PriorNames => [.. Priors.Keys];

    [Theory]
    [MemberData(nameof(PriorNames))]
    public void Points_of_the_cube_weighted_by_their_density_are_draws_of_the_population(string name)
    {
        const int Count = 20_000;
        var (chart, random) = (new SourceChart(Priors[name], hasHarmonics: false, 20), new RandomStream(1, name));
        Charted<Target>?[] charted = [.. Enumerable.Range(0, Count).Select(_ => chart.At(Point(random, chart.Dimensions)))];
        Target[] drawn = [.. Enumerable.Range(0, Count).Select(_ => Priors[name].Draw(random).HeavierFirst())];
        foreach (var feature in Features.Append(_ => 1))
        {
            var ours = Estimate.Mean([.. charted.Select(each => each is var (source, density) ? density * feature(source) : 0)]);
            var theirs = Estimate.Mean([.. drawn.Select(feature)]);
            Assert.Equal(theirs.Value, ours.Value, 4 * double.Hypot(ours.Error, theirs.Error) + 1e-9);
        }
    }

    [Theory]
    [InlineData("H1 L1", null, null)]
    [InlineData("V1", null, null)]
    [InlineData("H1 H2 V1", null, null)]
    [InlineData("H1 L1", 2.0, null)]
    [InlineData("H1 L1", null, -0.4)]
    [InlineData("H1 L1", 5.0, Math.PI / 2)]
    public void The_axes_of_a_wave_are_those_of_its_place_in_the_sky(string detectors, double? ra, double? dec)
    {
        var (cube, random) = (new Cube(), new RandomStream(1, detectors));
        Detector[] sites = [.. detectors.Split(' ').Select(name => Detector.Named(name)!)];
        static Distribution? Given(double? value) => value is null ? null : new() { Value = value };
        var prior = new Population { Ra = Given(ra), Dec = Given(dec) };
        var chart = new SkyChart(prior, cube, sites, Time);
        List<double> heights = [];
        for (int trial = 0; trial < 500; trial++)
        {
            double[] point = Point(random, cube.Dimensions);
            var (wave, (sky, polarization)) = (chart.At(point), chart.Describe(point));
            AntennaResponse fast = sites[0].Response(wave.Up, wave.X, wave.Y), plain = sites[0].Response(sky, polarization, Time);
            Assert.InRange(Math.Abs(fast.Plus - plain.Plus) + Math.Abs(fast.Cross - plain.Cross)
                + Math.Abs(fast.Delay - plain.Delay), 0, 1e-9);
            Assert.Equal((ra ?? sky.RightAscension, dec ?? sky.Declination), (sky.RightAscension, sky.Declination));
            heights.Add((1 + Math.Sin(sky.Declination)) / 2);
        }

        Assert.Equal(dec is null, Uniformity.PValue(heights) > 1e-3);
    }

    [Theory]
    [InlineData(0.0)]
    [InlineData(2.0)]
    [InlineData(8.0)]
    [InlineData(100.0)]
    public void The_phase_and_the_distance_integrate_the_likelihood_as_a_fine_grid_does(double snr)
    {
        const double Sigma = 10_000;
        var curve = new PhaseCurve(3);
        (curve.WithData[2], curve.WithItself[0]) = (Complex.FromPolarCoordinates(snr * Sigma, 2.5), Sigma * Sigma);
        double OfPhase(Complex turn) => Math.Exp(snr * (curve.At(turn).WithData / Sigma - snr));
        double even = Integral(u => new Charted<Complex>(Complex.FromPolarCoordinates(1, Math.Tau * u), 1), OfPhase);
        Assert.Equal(1, Integral(u => PhaseChart.At(u, curve), OfPhase) / even, 1e-3);

        Distribution wide = new() { PowerLaw = 2, Min = 10, Max = 5000 };
        Distribution narrow = new() { Normal = new(Sigma / Math.Max(1, snr), 3) };
        foreach (var prior in (Distribution[])[wide, narrow])
        {
            var (chart, range, density) =
                (new DistanceChart(prior), prior.Range(Quantity.Distance), prior.Density(Quantity.Distance));
            double OfDistance(double distance) => Math.Exp(-Math.Pow(Sigma / distance - snr, 2) / 2);
            double grid = Integral(u => new Charted<double>(range.At(u), density(range.At(u)) * range.Width), OfDistance);
            Assert.Equal(1, Integral(u => chart.At(u, snr * Sigma, Sigma * Sigma), OfDistance) / grid, 5e-3);
        }
    }

    [Theory]
    [InlineData(0.1, 0.0)]
    [InlineData(0.1, 100.0)]
    [InlineData(0.001, 10.0)]
    public void The_time_covers_its_window_evenly(double window, double snr)
    {
        var options = Usual with { TimeWindow = window };
        var data = Conditioned(options, snr > 0 ? AtSnr(options, Precessing, snr) : null);
        var (likelihood, chart) = (new FastLikelihood(data, new(data)), new TimeChart(data));
        likelihood.Set(options.Model, Precessing.Source, options.Waveforms, usesHarmonics: true);
        chart.Set(likelihood);

        // The density is the derivative of the time's share of the window, which runs from 0 to 1.
        double Share(double coordinate) => (chart.At(coordinate, 0.02).Value + window) / (2 * window);
        Assert.Equal(1, Share(1) - Share(0), 1e-6);
        Assert.All((double[])[0.01, 0.3, 0.5, 0.97], at =>
            Assert.Equal(1, (Share(at + 1e-7) - Share(at)) / 1e-7 / chart.At(at, 0.02).Density, 1e-3));
    }

    private static double[] Point(Random random, int dimensions) =>
        [.. Enumerable.Range(0, dimensions).Select(_ => random.NextDouble())];

    private static double Integral<T>(Func<double, Charted<T>> chart, Func<T, double> integrand)
    {
        const int Steps = 20_000;
        return Enumerable.Range(0, Steps).Select(step => chart((step + 0.5) / Steps))
            .Average(each => each.Density * integrand(each.Value));
    }
}
