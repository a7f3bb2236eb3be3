using static Precession.Host.Tests.Experiments.Sample;

namespace Precession.Host.Tests.Experiments;

public sealed class MistakeTests
{
    [Fact]
    public void Every_mistake_has_its_own_line()
    {
        string[] wrong =
        [
            "seed: many", "verbos: true", "colour: red", "start-frequency: -3", "noise: {use: flat, level: 0}", "table: no.txt",
            "weights: [2, 0.5,", "  3]", "region: {a: [x, 2],", "  b: [3, 1]}", "others: [ligo-1]", "cases: [{count: 1}]",
        ];
        Assert.Equal(Enumerable.Range(3, wrong.Length), LinesBlamed(Minimal + string.Join('\n', wrong)));
    }

    [Fact]
    public void A_study_s_own_checks_are_made_despite_other_mistakes()
    {
        const string Yaml = """
            study: fitting-factor
            nois: ligo-i
            optimizer: simplx
            band: {low: 500, high: 100}
            population: {count: 2, mass1: -3, mass2: 3}
            """;
        Assert.Equal([2, 3, 4, 5], LinesBlamed(Yaml));
    }

    [Theory]
    [InlineData("study: sample\ncont: 2", 2)]
    [InlineData("study: sample\ncount: 0", 2)]
    [InlineData("study: fitting-factor\npopulaton: {count: 2, mass1: 6, mass2: 3}", 2)]
    [InlineData("study: fitting-factor\npopulation:\n  count: 2\n  mass1: six\n  mass2: 3", 4)]
    [InlineData("study: fitting-factor\npopulation:\n  count: 2\n  mass1: -6\n  mass2: 3", 4)]
    public void One_mistake_is_not_followed_by_its_consequences(string yaml, int line) => Assert.Equal([line], LinesBlamed(yaml));

    [Fact]
    public void A_mistake_that_cases_share_is_told_once() => Assert.Collection(
        Refusal(Minimal + "big: x\ncases: [{name: a}, {name: b, window: y}, {name: c}]").Split('\n'),
        line => Assert.Matches(@"'big' must.*\(In case 'a' and 2 more\.\)$", line),
        line => Assert.Matches(@"'window' must.*\(In case 'b'\.\)$", line));

    [Fact]
    public void The_mistakes_of_every_experiment_of_a_suite_are_told()
    {
        using var folder = new TemporaryFolder();
        folder.Write("a.yaml", "study: sampel");
        folder.Write("b.yaml", Minimal + "big: x");
        folder.Write("c.yaml", Minimal + "seed: x");
        string path = folder.Write("all.yaml", "experiments: [a.yaml, b.yaml, c.yaml]");
        var error = Assert.ThrowsAny<InputException>(() => Suite.Load(path, YamlFile.Read(path), Loader()));
        Assert.Matches("^.*a.yaml:1:.*\n.*b.yaml:3:.*\n.*c.yaml:3:.*$", error.Message);
    }

    /// <summary>Each row is a mistake, the advice that it gets, and what a user who takes that advice writes.</summary>
    [Theory]
    [InlineData("verbos: true", "Did you mean 'verbose'?", "verbose: true")]
    [InlineData("noise: ligo-1", "Did you mean 'ligo-i'?", "noise: ligo-i")]
    [InlineData("band: {low:60}", "with the space", "band: {low: 60}")]
    [InlineData("band: {low: 60,5}", "decimal point", "band: {low: 60.5}")]
    [InlineData("big: 10,000", "no thousands separator", "big: 10000")]
    [InlineData("start-frequency: 60 Hz", "without the unit", "start-frequency: 60")]
    [InlineData("start-frequency:", "remove the key", "")]
    [InlineData("others: [{level: 1}]", "Add 'use: NAME'", "others: [{use: flat, level: 1}]")]
    [InlineData("masses: [3, 2]", "lower end first", "masses: [2, 3]")]
    [InlineData("region: {a: {low: 1}}", "Give both ends", "region: {a: {low: 1, high: 2}}")]
    [InlineData("label: [a, b]", "in quotes", "label: '[a, b]'")]
    [InlineData("title: Table I: results", "quote text", "title: 'Table I: results'")]
    [InlineData("label: *bold", "quote the text", "label: '*bold'")]
    [InlineData("band: !!python/dict {low: 20}", "Remove it", "band: {low: 20}")]
    [InlineData("masses: &a {low: 2}\nband: {<<: a}", "'<<: *anchor'", "masses: &a {low: 2}\nband: {<<: *a}")]
    [InlineData("cases: {name: a}", "'- name: NAME'", "cases:\n- name: a")]
    [InlineData("cases: [{big: 1}]", "{name: NAME, KEY: VALUE}", "cases: [{name: a, big: 1}]")]
    [InlineData("cases: [{name: a, seed: 2}]", "Move it to the top level", "cases: [{name: a}]\nseed: 2")]
    [InlineData("weights: [0, 1]\ncases: [{name: a, weights: {0: 1}}]", "whole list", "cases: [{name: a, weights: [1, 1]}]")]
    public void A_cure_works_when_followed(string wrong, string advice, string cured)
    {
        Assert.Contains(advice, Refusal(Minimal + wrong));
        Assert.Equal(2, Runs.Check(Load(Minimal + cured)));
    }

    private static IEnumerable<int> LinesBlamed(string yaml) =>
        Assert.ThrowsAny<InputException>(() => Runs.Check(Load(yaml))).Message
            .Split('\n').Select(line => int.Parse(line.Split(':')[1], provider: null)).Order();
}
