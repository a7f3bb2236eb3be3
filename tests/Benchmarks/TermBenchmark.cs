using Precession.Phenom;
using Precession.PostNewtonian;
using static Precession.Benchmarks.Measure;

namespace Precession.Benchmarks;

/// <summary>What a template's orbit costs, in yardsticks, without terms and with one that brings a parameter.</summary>
internal static class TermBenchmark
{
    public static void Run()
    {
        var deviation = new PhaseDeviation(new([1.5]));
        ExtraParameter[] parameters = [Tides.Deformability, Dipole.Strength, .. deviation.ExtraParameters];
        var extras = ExtraValues.Of(parameters, [0, 400, 1e-3, 0.1]);
        Binary aligned = new(10, 0.14, 0.5 * Vec3.UnitZ) { Extras = extras }, tilted = aligned with { Chi1 = new(0.5, 0, 0.3) };
        IPnTerm[][] choices = [[], [new Tides()], [new Dipole()], [deviation]];
        void Print(string name, Binary binary, Func<IPnTerm[], ITargetModel> modelWith)
        {
            var (settings, orbit) = (new WaveformSettings(20), new Trajectory());
            var costs = choices.Select(modelWith).Select(model => Yardsticks(() => model.Evolve(binary, settings, orbit)));
            Row([name, .. costs.Select(cost => $"{cost:F1}")]);
        }

        Heading("Orbit of 10 M☉ from 20 Hz", "No term", "tides", "dipole", "phase-deviation");
        Print("single-spin", tilted, terms => new DoubleSpinTarget(new() { Terms = terms }));
        Print("phenom-t", aligned, terms => new PhenomTpTarget(new() { Terms = terms }));
        Print("phenom-tp", tilted, terms => new PhenomTpTarget(new() { Terms = terms }));
    }
}
