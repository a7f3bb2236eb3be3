using Precession.PostNewtonian;

namespace Precession.Banks.Tests;

/// <summary>Banks for, and of, models that have no orbit. The orbits that they hide say what is right.</summary>
public sealed class AnySignalTests
{
    private static readonly NonSpinningFamily NonSpinning = new(new() { PnOrder = 2, Eta = new(0.1, 0.25) });

    // A narrower band than the default needs fewer samples.
    private static readonly ExperimentOptions Orbits = Bench.Options with { Band = new() { High = 800 } };
    private static readonly ExperimentOptions HiddenTargets = Orbits with { Target = PolarizationsOnly.Of(Orbits.Target) };

    [Fact]
    public void Samples_find_the_template_that_their_orbit_finds_among_more_than_are_ranked()
    {
        var random = new RandomStream(1, "samples");
        double[][] bank = [.. Enumerable.Range(0, 6000).Select(_ => new[]
        {
            random.Between(9, 26), random.Between(0.12, 0.3), random.Between(0, 2), random.Between(-1, 1),
        })];
        BankIndex ofOrbits = new(new(Orbits), bank), ofSamples = new(new(HiddenTargets), bank);

        Assert.All((Bench.Masses(5, 13) with { Count = 10 }).Targets(Bench.Context), target =>
            Assert.Equal(ofOrbits.BestMatch(target).Value, ofSamples.BestMatch(target).Value, 1e-3));
    }

    [SlowFact]
    public void A_bank_built_for_samples_covers_their_orbits()
    {
        var options = new BankOptions { Population = Bench.Masses(13, 15), MinimumMatch = 0.95, Coverage = 0.9 };
        var bank = Bench.Build(new(HiddenTargets), options);

        Assert.InRange(Covered(new(Orbits), bank, Bench.Masses(13, 15), 0.95), 35, 40);
    }

    [SlowFact]
    public void A_family_without_orbits_is_built_extended_and_verified()
    {
        using var folder = new TemporaryFolder();
        ExperimentSetup orbits = new(Orbits with { Search = NonSpinning });
        ExperimentSetup setup = new(Orbits with { Search = PolarizationsOnly.Of(NonSpinning) });
        var region = new Dictionary<string, Interval> { ["total-mass"] = new(24, 30), ["eta"] = new(0.23, 0.25) };
        var heavy = Bench.Build(setup, new() { Region = region, Coverage = 0.8 });
        using (var stream = File.Create(folder.PathOf("heavy.csv")))
        {
            BankFile.WriteCsv(stream, setup, heavy.Templates);
        }

        var light = Bench.Masses(8, 9) with { Chi1 = 0, Chi2 = 0 };
        var both = Bench.Build(setup, new() { File = new(folder.PathOf("heavy.csv")), Population = light, Coverage = 0.8 });

        Assert.Equal(heavy.Templates, both.Templates.Take(both.Given));
        Assert.Equal(0, Covered(orbits, heavy, light, 0.97));
        Assert.InRange(Covered(orbits, both, light, 0.97), 34, 40);
        var index = new BankIndex(setup, both.Templates);
        Assert.All((light with { Count = 5 }).Targets(Bench.Context), target =>
            Assert.Equal(index.BestMatchOfAll(target).Template, index.BestMatch(target).Template));
    }

    [Fact]
    public void A_bank_is_built_for_its_own_model_if_it_names_one()
    {
        var setup = new ExperimentSetup(Orbits with { Target = new Refusing() });
        var options = new BankOptions { Population = Bench.Masses(14, 15), MinimumMatch = 0.9, Coverage = 0.7 };

        Assert.Equal("bank.population", Assert.Throws<OptionException>(() => new BankBuilder(setup, options)).Key);
        Assert.Equal(
            Bench.Build(new(Orbits), options).Templates,
            Bench.Build(setup, options with { Target = Bench.Options.Target }).Templates);
    }

    [Fact]
    public void Spins_given_at_a_reference_frequency_are_covered_as_they_are_there()
    {
        using var folder = new TemporaryFolder();
        var setup = new ExperimentSetup(Bench.Options with { ReferenceFrequency = 80 });
        var population = new Population
        {
            File = new(folder.Write("targets.csv", "mass1,mass2,spin1x,inclination,f_ref\n9,2,0.9,1.4,80\n9,2,0.9,1.4,55\n")),
        };
        var index = new BankIndex(setup, Bench.Build(setup, new() { Population = population, MinimumMatch = 0.99 }).Templates);

        Assert.All(population.Targets(Bench.Context), target => Assert.InRange(index.BestMatch(target).Value, 0.99, 1));
    }

    private static int Covered(ExperimentSetup setup, BankBuilder bank, Population population, double match)
    {
        var index = new BankIndex(setup, bank.Templates);
        return (population with { Count = 40 }).Targets(Bench.Context).Count(target => index.BestMatch(target).Value >= match);
    }

    private sealed class Refusing : ISignalModel, ILimitedModel
    {
        public void Check(Binary binary, WaveformSettings settings, Action<string> notify) =>
            throw new InputException("This model makes nothing.");

        public Signal Generate(Source source, WaveformSettings settings) => throw new NotSupportedException();
    }
}
