using Precession.Noise;
using Precession.PostNewtonian;

namespace Precession.Benchmarks;

/// <summary>
/// A binary for which the cost of a first-stage match by LALSuite and FFTW was measured separately, in yardsticks.
/// </summary>
internal sealed record PeerCase(double Mass1, double Mass2, double StartFrequency, double PeerCost)
{
    public static IEnumerable<PeerCase> All => Reference.ReadCsv(Repository.PathOf("tests/Benchmarks/peer-costs.csv"))
        .Select(row =>
            new PeerCase(row.Number("mass1"), row.Number("mass2"), row.Number("start_frequency"), row.Number("yardsticks")));

    public string Name => $"({Mass1}+{Mass2}), {StartFrequency} Hz";

    /// <summary>Eight random maximally spinning targets, each with the family's first guess as its template.</summary>
    public List<MatchPair> Pairs()
    {
        var population = new Population { Mass1 = Mass1, Mass2 = Mass2, Chi1 = 1, Chi2 = 1 };
        return [.. Enumerable.Range(0, 8)
            .Select(i => new MatchPair(population.Draw(new RandomStream(i, "benchmark")), StartFrequency))];
    }
}

/// <summary>A 2PN target and template in LIGO-I, ready to match.</summary>
internal sealed class MatchPair
{
    private static readonly SingleSpinFamily Family = new(new() { PnOrder = 2 });

    private readonly WaveformSettings settings;
    private readonly double[] parameters;

    public MatchPair(Target target, double startFrequency)
    {
        (settings, Orientation) = (new(startFrequency), target.Orientation);
        parameters = Family.FirstGuesses(target.Binary).First();
        new DoubleSpinTarget(new() { PnOrder = 2 }).Evolve(target.Binary, settings with { Tolerance = 1e-7 }, Signal);
        Matcher = new(new LigoI(), Band);
        Matcher.SetSignal(Signal, Orientation);
        Evolve();
    }

    public Matcher Matcher { get; }

    public Orientation Orientation { get; }

    public Trajectory Signal { get; } = new();

    public Trajectory Template { get; } = new();

    private Interval Band => new(settings.StartFrequency, 2048);

    public Trajectory Evolve()
    {
        Family.Evolve(parameters, settings, Template);
        return Template;
    }

    /// <summary>From template parameters to the maximum over time.</summary>
    public double FirstStage()
    {
        Evolve();
        return Matcher.MatchUnconstrained(Template);
    }

    public double PlainFirstStage()
    {
        var exact = new Trajectory();
        Family.Evolve(parameters, settings with { Tolerance = 1e-9 }, exact);
        return new PlainMatch(Signal, Orientation, exact, new LigoI(), Band).Unconstrained;
    }
}
