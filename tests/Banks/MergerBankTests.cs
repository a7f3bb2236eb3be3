using MathNet.Numerics.RootFinding;
using Precession.Noise;
using Precession.Phenom;

namespace Precession.Banks.Tests;

/// <summary>Banks of templates through merger, from 20 Hz.</summary>
public sealed class MergerBankTests
{
    private static readonly ExperimentOptions Aligned = Bench.Options with
    {
        StartFrequency = 20,
        Band = new() { High = 1024 },
        Noise = new AdvancedLigo(),
        Target = new PhenomTpTarget(),
        Search = new PhenomTFamily(new()),
    };

    [SharedDataFact]
    public void The_best_templates_of_PyCBCs_bank_are_found_for_precessing_signals_with_higher_modes()
    {
        string noise = Path.Combine(Repository.SharedData, "noise", "aLIGO_O4_high_asd.txt");
        var setup = new ExperimentSetup(
            Aligned with { Noise = new TabulatedNoise(new(new(noise), SpectrumKind.Asd)), Target = new PhenomTphmTarget(new()) });
        var file = new InputFile(Path.Combine(Repository.SharedData, "field", "pycbc-brute-bank.hdf"));
        var index = new BankIndex(setup, new BankBuilder(setup, new() { File = file }).Templates);

        Assert.All(Reference.Rows("bank-verification.csv"), row =>
            Assert.InRange(index.BestMatch(Target.FromRow(row)).Value, row.Number("ref_ff") - 3e-3, 1));
    }

    /// <summary>Building skips the true match where a rough one seems to clear the minimum. That must hide no hole.</summary>
    [Fact]
    public void A_signal_that_a_bank_just_misses_gets_a_template()
    {
        const double MinimumMatch = 0.97, JustShort = 0.9695;
        using var folder = new TemporaryFolder();
        InputFile Table(string name, IEnumerable<string> columns, IEnumerable<IEnumerable<Cell>> rows) => new(folder.Write(
            name, string.Join('\n', [string.Join(',', columns), .. rows.Select(row => string.Join(',', row))])));

        var setup = new ExperimentSetup(Aligned);
        Target[] targets = [.. (Masses(6, 50) with { Count = 60 }).Targets(Bench.Context)];
        var given = Table("bank.csv", Aligned.Search.Parameters.Select(parameter => parameter.Column),
            targets.Select(target => TemplateWithMatch(setup, target, JustShort).Select(value => (Cell)value)));
        var signals = Table("signals.csv", targets[0].ToRow().Cells.Select(cell => cell.Key),
            targets.Select(target => target.ToRow().Cells.Select(cell => cell.Value)));
        var bank = Bench.Build(setup, new() { File = given, Population = new() { File = signals }, MinimumMatch = MinimumMatch });

        var index = new BankIndex(setup, bank.Templates);
        Assert.All(targets, target => Assert.InRange(index.BestMatchOfAll(target).Value, MinimumMatch, 1));
    }

    [Fact]
    public void Rough_matches_lead_to_the_best_of_many_templates_that_are_nearly_as_good()
    {
        var setup = new ExperimentSetup(Aligned);
        Draws.ForAll(30, random =>
        {
            var target = Masses(6, 50).Draw(random);
            double[] own = Aligned.Search.FirstGuesses(target.Binary).First();
            double reach = 0.2 / setup.Evolve(own).Cycles;
            double[] Near() => [own[0] * (1 + random.Between(-reach, reach)), own[1], own[2], random.Between(-0.9, 0.9)];
            double[][] templates = [.. Enumerable.Range(0, 100).Select(_ => Near())];
            var found = new BankIndex(setup, templates).BestMatch(target);

            setup.SetSignal(target);
            Assert.Equal(templates.MaxBy(template => setup.Matcher.Match(setup.Evolve(template)).Match), found.Template);
        });
    }

    /// <summary>The narrow peak of a merger is the hardest to estimate, and one in a hundred is higher than it seems.</summary>
    [Fact]
    public void A_match_just_above_a_floor_is_never_taken_for_one_below_it()
    {
        var setup = new ExperimentSetup(Aligned);
        Draws.ForAll(400, random =>
        {
            var target = Masses(6, 50).Draw(random);
            double[] own = Aligned.Search.FirstGuesses(target.Binary).First();
            var template = setup.Evolve([own[0] * random.Between(0.995, 1.005), own[1], own[2], random.Between(-0.9, 0.9)]);
            setup.SetSignal(target);
            double match = setup.Matcher.Match(template).Match;
            Assert.Equal(match, setup.Matcher.MatchAbove(template, match - 1e-6), 1e-9);
        });
    }

    [Fact]
    public void Each_scorer_keeps_its_own_signal_and_an_index_needs_no_signal_set_before()
    {
        var setup = new ExperimentSetup(Aligned);
        Target[] targets = [.. (Masses(6, 50) with { Count = 2 }).Targets(Bench.Context)];
        double[] template = Aligned.Search.FirstGuesses(targets[0].Binary).First();
        var alone = new Matcher(Aligned.Noise, setup.Band);
        alone.SetSignal(setup.SignalOf(targets[0]), targets[0].Orientation.Polarization);
        double expected = alone.Match(setup.Evolve(template)).Match;

        using Scorer first = setup.ScorerOf(targets[0]), second = setup.ScorerOf(targets[1]);
        Assert.NotEqual(expected, second.Match(template).Match, 0.01);
        Assert.Equal(expected, first.Match(template).Match, 1e-9);

        setup.SetSignal(targets[1]);
        var best = new BankIndex(setup, [template]).BestMatch(setup.SignalOf(targets[0]), targets[0].Orientation.Polarization);
        Assert.Equal(expected, best.Value, 1e-9);
    }

    [SlowFact]
    public void A_corner_that_holds_few_signals_and_many_templates_is_covered_like_the_rest()
    {
        // One in a thousand of these signals has both masses below 14.
        const double Coverage = 0.95;
        var setup = new ExperimentSetup(Aligned);
        Distribution mostlyHeavy = new() { PowerLaw = 1, Min = 12, Max = 42 };
        var population = Masses(12, 42) with { Mass1 = mostlyHeavy, Mass2 = mostlyHeavy };
        var index = new BankIndex(setup, Bench.Build(setup, new() { Population = population, Coverage = Coverage }).Templates);

        var corner = (Masses(12, 14) with { Count = 400 }).Targets(Bench.Context);
        Assert.InRange(corner.Average(target => index.BestMatch(target).Value >= 0.97 ? 1 : 0), Coverage, 1);
    }

    [SlowFact]
    public void An_extension_reports_what_it_adds_to_the_given_bank()
    {
        using var folder = new TemporaryFolder();
        string Heavy(string spins) => $"{{count: 30, mass1: {{uniform: [45, 50]}}, mass2: {{uniform: [20, 24]}}, {spins}}}";
        string Run(string name, string experiment, string population, params string[] more)
        {
            string[] settings =
                ["population=null", "bank.population=null", $"population={population}", $"bank.population={population}"];
            Cli.Run(
            [
                "run", Repository.PathOf($"experiments/{experiment}.yaml"), "--out", folder.PathOf(name),
                .. settings.Append("bank.coverage=0.8").Concat(more).SelectMany(setting => new[] { "--set", setting }),
            ]).Expect(0);
            return folder.PathOf(name);
        }

        string aligned = Run("aligned", "bank-aligned", Heavy("spin1z: {uniform: [-0.5, 0.5]}, spin2z: 0"));
        string extended = Run("extended", "bank-precessing", Heavy("chi1: 0.9, chi2: 0"), $"bank.file={aligned}/bank.h5");

        var rows = Reference.ReadCsv(Path.Combine(extended, "results.csv"));
        double Volume(string column) => rows.Sum(row => Math.Pow(row.Number("snr_at_1mpc") * row.Number(column), 3));
        Assert.InRange(Volume("ff") / Volume("ff_given"), 1.02, 2);
        Assert.Equal(Volume("ff") / Volume("ff_given") - 1, Bench.Statistic(extended, "detections_gained"), 1e-9);
        Assert.Equal(
            Bench.Statistic(extended, "templates") - Bench.Statistic(aligned, "templates"),
            Bench.Statistic(extended, "templates_added"));
    }

    /// <summary>A target's own template, made heavier until its true match has fallen to a value.</summary>
    private static double[] TemplateWithMatch(ExperimentSetup setup, Target target, double match)
    {
        double[] own = Aligned.Search.FirstGuesses(target.Binary).First();
        double[] Heavier(double factor) => [factor * own[0], .. own[1..]];
        setup.SetSignal(target);
        return Heavier(Brent.FindRoot(factor => setup.Matcher.Match(setup.Evolve(Heavier(factor))).Match - match, 1, 1.3, 1e-6));
    }

    private static Population Masses(double low, double high)
    {
        Distribution mass = new() { LogUniform = new(low, high) }, spin = new() { Uniform = new(-0.9, 0.9) };
        return new() { Mass1 = mass, Mass2 = mass, Spin1z = spin, Spin2z = spin };
    }
}
