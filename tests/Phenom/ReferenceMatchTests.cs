using Precession.Noise;
using Precession.Optimizers;
using Xunit.Abstractions;

namespace Precession.Phenom.Tests;

/// <summary>Matches and fitting factors against those of LALSuite's waveforms.</summary>
public sealed class ReferenceMatchTests(ITestOutputHelper output)
{
    private static readonly ISearchFamily Aligned = new PhenomTFamily(new()), Precessing = new PhenomTpFamily(new());

    private static TabulatedNoise O4 =>
        new(new(new(Path.Combine(Repository.SharedData, "noise", "aLIGO_O4_high_asd.txt")), SpectrumKind.Asd));

    [Fact]
    public void The_aligned_matches_are_reproduced() => Matches("match-phenom-t-advanced-ligo.csv", new AdvancedLigo(), Aligned);

    [Fact]
    public void The_precessing_matches_are_reproduced() =>
        Matches("match-phenom-tp-advanced-ligo.csv", new AdvancedLigo(), Precessing);

    [Fact]
    public void The_aligned_fitting_factors_reach_their_floors() =>
        FittingFactors("fitting-factor-imr-advanced-ligo.csv", new AdvancedLigo(), "ref_ff_aligned", Aligned);

    [Fact]
    public void The_precessing_fitting_factors_reach_their_floors() =>
        FittingFactors("fitting-factor-imr-advanced-ligo.csv", new AdvancedLigo(), "ref_ff_precessing", Precessing);

    [SharedDataFact]
    public void The_aligned_matches_are_reproduced_in_a_tabulated_curve() => Matches("match-phenom-t.csv", O4, Aligned);

    [SharedDataFact]
    public void The_precessing_matches_are_reproduced_in_a_tabulated_curve() => Matches("match-phenom-tp.csv", O4, Precessing);

    [SharedDataFact]
    public void The_aligned_fitting_factors_reach_their_floors_in_a_tabulated_curve() =>
        FittingFactors("fitting-factor-imr.csv", O4, "ref_ff_aligned", Aligned);

    [SharedDataFact]
    public void The_precessing_fitting_factors_reach_their_floors_in_a_tabulated_curve() =>
        FittingFactors("fitting-factor-imr.csv", O4, "ref_ff_precessing", Precessing);

    /// <summary>A setup that holds a row's signal. That has all modes, unless the row names the model without.</summary>
    private static ExperimentSetup Setup(Row row, INoiseCurve noise, ISearchFamily family)
    {
        var setup = new ExperimentSetup(new()
        {
            StartFrequency = 20,
            Band = new() { High = 1024 },
            Noise = noise,
            Target = row["approximant"].Text == "IMRPhenomTP" ? new PhenomTpTarget() : new PhenomTphmTarget(new()),
            Search = family,
            Optimizer = new Simplex(new()),
        });
        setup.SetSignal(Target.FromRow(row));
        return setup;
    }

    private void Matches(string file, INoiseCurve noise, ISearchFamily family) => Assert.All(Reference.Rows(file), row =>
    {
        var setup = Setup(row, noise, family);
        double[] template = [.. family.Parameters.Select(each => row.Number(each.Column))];
        double match = setup.Matcher.Match(setup.Evolve(template)).Match;
        output.WriteLine($"{file} {row["id"]}: {match - row.Number("ref_match"):0.0e0}");
        Assert.Equal(row.Number("ref_match"), match, 3e-3);
    });

    private void FittingFactors(string file, INoiseCurve noise, string column, ISearchFamily family) =>
        Assert.All(Reference.Rows(file), row =>
        {
            var (setup, target) = (Setup(row, noise, family), Target.FromRow(row));
            var starts = family.FirstGuesses(target.Binary);
            var fit = setup.Search.FittingFactor(setup.Matcher, starts, new RandomStream(1, target.Id));
            output.WriteLine($"{column} {row["id"]}: {fit.Value - row.Number(column):0.0e0} after {fit.Evaluations}");
            Assert.True(fit.Value >= row.Number(column) - 3e-3, $"{fit.Value} is below the floor.");
            Assert.InRange(family.Describe(fit.Template).Chi1.Length, 0, 0.99);
        });
}
