using MathNet.Numerics.Statistics;
using Precession.Phenom;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>The cost of matches through merger, on one thread, beside that of LALSuite and FFTW.</summary>
internal static class MergerBenchmark
{
    /// <summary>The second stage is timed with this many templates for each target.</summary>
    private const int Repeats = 4;

    private static readonly PhenomTFamily Aligned = new(new());
    private static readonly PhenomTpFamily Precessing = new(new());

    public static void Run()
    {
        var timed = MergerCase.All.Select(each => (Case: each, Here: LalPeer.Costs(each))).ToList();
        Console.WriteLine(timed.TrueForAll(each => each.Here is not null)
            ? "\nThe peers are timed in this run, through the lal plugin."
            : "\nNo liblalsimulation was found, so the peers' costs are the stated ones, from Mergers/peer-costs.csv.");
        var cases = timed.ConvertAll(each => (each.Case, Peer: each.Here ?? each.Case.Stated));
        void Compare(string work, Func<PeerCosts, double> peer, Func<MergerCase, double> ours, string goal, string meanGoal)
        {
            List<double> ratios = [];
            foreach (var (masses, peers) in cases)
            {
                double cost = ours(masses);
                ratios.Add(peer(peers) / cost);
                Row(work, masses.Name, $"{peer(peers):N0}", $"{cost:F1}", $"{ratios[^1]:F1}", goal);
            }

            Row(work, "geometric mean", "", "", $"{ratios.GeometricMean():F1}", meanGoal);
        }

        Heading("Work", "Binary", "Peer", "Ours", "Times cheaper", "Goal");
        Compare("`phenom-t` match", peer => peer.Aligned, masses => masses.MatchCost(Aligned), "10", "");
        Compare("`phenom-tp` match", peer => peer.Precessing, masses => masses.MatchCost(Precessing), "12", "25");
        Compare("`phenom-tphm` signal", peer => peer.AllModes, masses => masses.SignalCost(), "10", "");
        Compare("`phenom-t` run", peer => peer.Aligned, masses => WholeRun(masses, "phenom-t", targets: 300), "", "10");
        Compare("`phenom-tp` run", peer => peer.Precessing, masses => WholeRun(masses, "phenom-tp", targets: 100), "", "25");

        Heading("Measure", "Measured", "Goal");
        SecondStage("a poor template", massFactor: new(0.6, 1.4), spinAcross: new(0.2, 0.7));
        SecondStage("a barely precessing one", massFactor: new(1, 1), spinAcross: new(1e-4, 0.1));
        SecondStage("one that is both", massFactor: new(0.6, 1.4), spinAcross: new(1e-4, 0.1));

        // The duration goes as f^(−8/3).
        var longest = cases[^1].Case;
        foreach (var family in (ISearchFamily[])[Aligned, Precessing])
        {
            Row($"A `{PluginAttribute.NameOf(family)}` signal ten times longer, {longest.Name} from 20 Hz and 47 Hz",
                $"{longest.MatchCost(family) / longest.MatchCost(family, 20 * Math.Pow(10, 3.0 / 8)):F1} times", "12");
        }
    }

    /// <summary>Where a match spends its time, and the floor that its transforms set.</summary>
    public static void Profile()
    {
        Heading("Template", "Orbit", "Samples and spectra", "Orthonormal basis", "Survey over time", "Peak", "FFTs within these");
        foreach (var family in (ISearchFamily[])[Aligned, Precessing])
        {
            var setup = MergerCase.Setup(family);
            var maker = new TemplateMaker(setup.Templates);
            foreach (var masses in MergerCase.All)
            {
                ProfileBenchmark.Print($"`{PluginAttribute.NameOf(family)}` {masses.Name}", masses.Targets.Select(target =>
                {
                    double[] template = family.FirstGuesses(target.Binary).First();
                    setup.SetSignal(target);
                    return ProfileBenchmark.Stages(setup.Matcher, () => maker.Evolve(template));
                }));
            }
        }
    }

    /// <summary>
    /// All the CPU time of the published command, start-up and report included, for each template that it tried.
    /// </summary>
    private static double WholeRun(MergerCase masses, string family, int targets)
    {
        using var folder = new TemporaryFolder();
        string experiment = folder.Write("run.yaml", $$"""
            study: fitting-factor
            start-frequency: 20
            band: {high: 1024}
            noise: advanced-ligo
            target: phenom-tphm
            search: {{family}}
            population:
              {count: {{targets}}, mass1: {{masses.Mass1}}, mass2: {{masses.Mass2}},
               chi1: {{MergerCase.Spin}}, chi2: {{MergerCase.Spin}}}
            """);
        double cpu = Enumerable.Range(0, Product.Tries)
            .Min(n => Product.Run("run", experiment, "--out", folder.PathOf($"{n}")).Cpu);
        double evaluations = Reference.ReadCsv(folder.PathOf("0/results.csv")).Sum(row => row.Number("evaluations"));
        return cpu / Yardstick.Seconds / evaluations;
    }

    private static void SecondStage(string kind, Interval massFactor, Interval spinAcross)
    {
        const double Goal = 50;
        var setup = MergerCase.Setup(Precessing);
        var targets = MergerCase.All.SelectMany(masses => masses.Targets).SelectMany(each => Enumerable.Repeat(each, Repeats));
        double[] costs = [.. targets.Select((target, number) =>
        {
            var random = new RandomStream(number, kind);
            double[] template = Precessing.FirstGuesses(target.Binary).First();
            template[0] *= random.Between(massFactor.Low, massFactor.High);
            template[4] = spinAcross.Low * Math.Pow(spinAcross.High / spinAcross.Low, random.NextDouble());
            setup.SetSignal(target);
            var (matcher, orbit) = (setup.Matcher, setup.Evolve(template));
            return Yardsticks(() => matcher.Match(orbit)) - Yardsticks(() => matcher.MatchUnconstrained(orbit));
        })];
        Row($"The second stage of {kind}: mean (most) of {costs.Length}",
            $"{costs.Average():F0} ({costs.Max():F0}) yardsticks; {costs.Count(cost => cost > Goal)} above the goal", $"{Goal}");
    }
}
