using Precession.Noise;
using Precession.Optimizers;
using Precession.PostNewtonian;

namespace Precession.Analysis.Tests;

/// <summary>A term that cannot be used is refused before any work, by its name.</summary>
public sealed class FaultyTermTests
{
    private static readonly ExtraParameter Size = new("size", "A size.", new(0, 1));

    private static readonly Dictionary<string, Term> Faulty = new()
    {
        ["the powers of v run from -24 to 24"] = new(equations => equations.FrequencyRate.Add(Monomial.V(-30))),
        ["v to the power -40"] = new(equations => equations.FrequencyRate.Add(Monomial.V(-20) * Monomial.V(-20))),
        ["the coefficient NaN"] = new(equations => equations.PhaseRate.Add(double.NaN * Monomial.V(2))),
        ["cannot end at the velocity 0"] = new(equations => equations.EndBy(0, "never")),
        ["does not declare it"] = new(equations => equations.ValueOf(Size)),
        ["belongs to the binary"] = new(equations => equations.Bodies[0].ValueOf(Size), Size),
        ["outside its range"] = new(_ => { }, Size with { Default = 2 }),
        ["a name in lower case"] = new(_ => { }, Size with { Name = "Size-1" }),
        ["means something else by 'dipole_b'"] = new(_ => { }, Dipole.Strength with { IsPerBody = true }),
    };

    public static TheoryData<string> Causes => [.. Faulty.Keys];

    [Theory]
    [MemberData(nameof(Causes))]
    public void Wherever_it_is_listed(string cause)
    {
        IPnTerm[] terms = [new Dipole(), Faulty[cause]];
        ExperimentOptions[] experiments =
        [
            Plain() with { PnTerms = terms },
            Plain() with { Target = new DoubleSpinTarget(new() { Terms = terms }) },
            Plain() with { Search = new SingleSpinFamily(new() { Terms = terms }) },
        ];
        Assert.All(experiments, options =>
        {
            string message = Assert.Throws<OptionException>(() => new ExperimentSetup(options)).Message;
            Assert.Contains("'Term'", message);
            Assert.Contains(cause, message);
        });
    }

    [Theory]
    [InlineData("distance")]
    [InlineData("mchirp")]
    [InlineData("kappa")]
    public void A_parameter_cannot_take_a_name_that_is_in_use(string name) => Assert.Contains($"the parameter {name}, but",
        Assert.Throws<OptionException>(
            () => new ExperimentSetup(Plain() with { PnTerms = [new Term(_ => { }, Size with { Name = name })] })).Message);

    [Fact]
    public void A_term_that_fails_only_for_some_binaries_is_left_to_their_items()
    {
        var term = new Term(equations => equations.FrequencyRate.Add(Monomial.V(equations.Eta > 0.2 ? 99 : 4)));
        var setup = new ExperimentSetup(Plain() with { PnTerms = [term] });
        var target = Assert.Single(setup.Targets(new(1, _ => { })));

        Assert.Throws<ArgumentOutOfRangeException>(() => setup.SignalOf(target));
    }

    [Fact]
    public void Terms_that_are_too_many_together_are_refused()
    {
        Monomial[] factors = [Monomial.V(0), Monomial.LogV, Monomial.LogV * Monomial.LogV];
        var term = new Term(equations => Enumerable.Range(-24, 49).SelectMany(_ => factors, (n, factor) => Monomial.V(n) * factor)
            .ToList().ForEach(equations.PhaseRate.Add));
        var setup = new ExperimentSetup(Plain() with { PnTerms = [term] });

        Assert.Contains("('Term') have over 128", Assert.Throws<OptionException>(setup.Targets(new(1, _ => { })).ToList).Message);
    }

    private static ExperimentOptions Plain() => new()
    {
        Population = new() { Count = 1, Mass1 = 10, Mass2 = 10 },
        Noise = new LigoI(),
        Target = new DoubleSpinTarget(new()),
        Search = new SingleSpinFamily(new()),
        Optimizer = new Simplex(new()),
    };

    private sealed class Term(Action<PnEquations> add, params ExtraParameter[] parameters) : IPnTerm
    {
        public IReadOnlyList<ExtraParameter> ExtraParameters => parameters;

        public void AddTo(PnEquations equations) => add(equations);
    }
}
