using Precession.Noise;
using Precession.Phenom;

namespace Precession.Benchmarks;

/// <summary>What one match costs with LALSuite and FFTW, in yardsticks: the waveform and its inverse transforms.</summary>
/// <param name="Aligned">With the faster of IMRPhenomD and IMRPhenomXAS.</param>
/// <param name="Precessing">With IMRPhenomXP, at one inclination.</param>
/// <param name="AllModes">A signal of IMRPhenomXPHM, without transforms.</param>
internal sealed record PeerCosts(double Aligned, double Precessing, double AllModes);

/// <summary>Masses for which the peers' costs were measured separately, from 20 to 1024 Hz.</summary>
internal sealed record MergerCase(double Mass1, double Mass2, PeerCosts Stated)
{
    public const double Spin = 0.7;

    private const int TargetCount = 8;

    public static IEnumerable<MergerCase> All => Reference.ReadCsv(Repository.PathOf("tests/Benchmarks/Mergers/peer-costs.csv"))
        .Select(row => new MergerCase(row.Number("mass1"), row.Number("mass2"),
            new(row.Number("aligned"), row.Number("precessing"), row.Number("all_modes"))));

    public string Name => $"({Mass1}+{Mass2})";

    /// <summary>Binaries with both spins in random directions.</summary>
    public IEnumerable<Target> Targets => Enumerable.Range(0, TargetCount).Select(i =>
        new Population { Mass1 = Mass1, Mass2 = Mass2, Chi1 = Spin, Chi2 = Spin }.Draw(new RandomStream(i, "benchmark")));

    public static ExperimentSetup Setup(ISearchFamily family, double startFrequency = 20) => new(new()
    {
        StartFrequency = startFrequency,
        Band = new() { High = 1024 },
        Noise = new AdvancedLigo(),
        Target = new PhenomTphmTarget(new()),
        Search = family,
        Optimizer = new Optimizers.Simplex(new()),
    });

    /// <summary>
    /// The mean cost from a template's parameters to both stages of its match. Each is its target's first guess.
    /// </summary>
    public double MatchCost(ISearchFamily family, double startFrequency = 20)
    {
        var setup = Setup(family, startFrequency);
        return Targets.Average(target =>
        {
            double[] template = family.FirstGuesses(target.Binary).First();
            using var scorer = setup.ScorerOf(target);
            return Measure.Yardsticks(() => scorer.Match(template));
        });
    }

    /// <summary>The mean cost from a target's parameters to its whitened spectrum in the matcher.</summary>
    public double SignalCost()
    {
        var setup = Setup(new PhenomTFamily(new()));
        return Targets.Average(target => Measure.Yardsticks(() => setup.ScorerOf(target).Dispose()));
    }
}
