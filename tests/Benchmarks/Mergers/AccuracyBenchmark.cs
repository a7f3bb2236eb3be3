using Precession.Noise;
using Precession.Phenom;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>
/// How far the fast match through merger lies from the plain one, over total mass and in each shipped noise curve.
/// </summary>
internal static class AccuracyBenchmark
{
    private const int PairsPerFamily = 2, PoorPairs = 4;

    private static readonly double[] TotalMasses = [5, 12, 30, 70, 150, 300];

    public static void Run()
    {
        Heading(["Noise, start", .. TotalMasses.Select(mass => $"{mass} M☉"), "Goal"]);
        (INoiseCurve Noise, double Start)[] curves =
            [(new LigoI(), 20), (new AdvancedLigo(), 20), (new AdvancedVirgo(), 20), (new EinsteinTelescope(), 8)];
        foreach (var (noise, start) in curves)
        {
            var largest = TotalMasses.AsParallel().AsOrdered().Select(mass => Differences(noise, start, mass).Max());
            Row([$"`{PluginAttribute.NameOf(noise)}`, {start} Hz", .. largest.Select(difference => $"{difference:0e0}"), "2e-3"]);
        }

        var poor = TotalMasses.AsParallel().AsOrdered()
            .Select(mass => Enumerable.Range(0, PoorPairs).Max(n => OfPoorPair(mass, n)));
        Row(["`advanced-ligo`, poor templates that barely precess", .. poor.Select(difference => $"{difference:0.0e0}"), "2e-3"]);
    }

    private static IEnumerable<double> Differences(INoiseCurve noise, double start, double totalMass) =>
        from family in (ISearchFamily[])[new PhenomTFamily(new()), new PhenomTpFamily(new())]
        from number in Enumerable.Range(0, PairsPerFamily)
        let random = new RandomStream(number, $"{PluginAttribute.NameOf(noise)} {PluginAttribute.NameOf(family)} {totalMass}")
        let pair = MergerPair.Draw(random, totalMass, start, family)
        let stages = Differences(pair, family, noise, high: number % 2 == 0 ? 1024 : 2048)
        select Math.Max(stages.First, stages.Second);

    private static double OfPoorPair(double totalMass, int number)
    {
        var (random, family) = (new RandomStream(number, $"poor {totalMass}"), new PhenomTpFamily(new()));
        var pair = MergerPair.Draw(random, totalMass, lowestStart: 20, family);
        pair.Template[0] *= random.Between(0.7, 1.3);
        pair.Template[4] = Math.Pow(10, random.Between(-3, -1));

        // The first stage is left out: it counts components so faint that they are rounding error in single precision.
        return Differences(pair, family, new AdvancedLigo(), high: 1024).Second;
    }

    /// <summary>The difference in each stage.</summary>
    private static (double First, double Second) Differences(
        MergerPair pair, ISearchFamily family, INoiseCurve noise, double high)
    {
        var model = new PhenomTphmTarget(new());
        var setup = new ExperimentSetup(MergerCase.Setup(family).Options with
        {
            StartFrequency = pair.Settings.StartFrequency,
            Band = new() { High = high },
            Noise = noise,
        });
        setup.Matcher.SetSignal(model.Generate(pair.Source, setup.Settings with { Tolerance = 1e-7 }), pair.Polarization);
        var template = setup.Evolve(pair.Template);
        var (fast, plain) = (setup.Matcher.Match(template), pair.Plain(model, family, noise, setup.Band));
        double second = template.IsPlusOnly ? plain.Unconstrained : plain.Constrained();
        return (Math.Abs(fast.Unconstrained - plain.Unconstrained), Math.Abs(fast.Match - second));
    }
}
