using static Precession.Host.Tests.Experiments.Sample;

namespace Precession.Host.Tests.Experiments;

public sealed class BindingTests
{
    [Theory]
    [InlineData("", "start-frequency", "40")]
    [InlineData("", "noise", "{use: flat, level: 1, slope: 0}")]
    [InlineData("", "seed", "1")]
    [InlineData("", "ceiling", null)]
    [InlineData("start-frequency: 6e1", "start-frequency", "60")]
    [InlineData("start-frequency: 6.0D+01", "start-frequency", "60")]
    [InlineData("start-frequency: null", "start-frequency", "40")]
    [InlineData("big: 1e4", "big", "10000")]
    [InlineData("big: 010", "big", "10")]
    [InlineData("big: −10_000", "big", "-10000")]
    [InlineData("seed: 9007199254740993", "seed", "9007199254740993")]
    [InlineData("verbose: yes", "verbose", "true")]
    [InlineData("label: no", "label", "no")]
    [InlineData("label: 1.10", "label", "1.10")]
    [InlineData("label: 'null'", "label", "\"null\"")]
    [InlineData("window: raised-cosine", "window", "raised-cosine")]
    [InlineData("band: {low: 60}", "band", "{low: 60, high: 2048}")]
    [InlineData("band: [60, 500]", "band", "{low: 60, high: 500}")]
    [InlineData("masses: {high: 30}", "masses", "[1, 30]")]
    [InlineData("masses: [2, 3]", "masses", "[2, 3]")]
    [InlineData("mass: 9", "mass", "{value: 9}")]
    [InlineData("mass: {uniform: [1, 2]}", "mass", "{uniform: [1, 2]}")]
    [InlineData("noise: {level: 3}", "noise", "{use: flat, level: 3, slope: 0}")]
    [InlineData("noise: {use: ligo-i}", "noise", "ligo-i")]
    [InlineData("others: ligo-i", "others", "[ligo-i]")]
    [InlineData("others:\n# - ligo-i", "others", "[]")]
    [InlineData("weights: [0.5, 1]", "weights", "[0.5, 1]")]
    [InlineData("region: {b: [1, 2], a: {low: 3, high: 4}}", "region", "{b: [1, 2], a: [3, 4]}")]
    public void Values_bind(string line, string key, string? expected) => Assert.Equal(expected, Load(Minimal + line).Value(key));

    [Theory]
    [InlineData("start-frequncy: 60", "3:1", "unknown key 'start-frequncy' for study 'sample'. Did you mean 'start-frequency'?")]
    [InlineData("Start_Frequency: 60", "3:1", "Did you mean 'start-frequency'?")]
    [InlineData("titel: A", "3:1", "Did you mean 'title'?")]
    [InlineData("verbos: null", "3:1", "Did you mean 'verbose'?")]
    [InlineData("band: {lo: 60}", "3:8", "unknown key 'lo' for 'band'. Did you mean 'low'?")]
    [InlineData("band: {low:60}", "3:8", "Write 'key: value', with the space.")]
    [InlineData("band: {low: 60,5}", "3:16", "Write a decimal point")]
    [InlineData("noise: ligo-1", "3:8", "unknown noise curve 'ligo-1'. Did you mean 'ligo-i'? Run `precession plugins`")]
    [InlineData("noise: sample", "3:8", "That is a study.")]
    [InlineData("noise: {use: ligo-i, level: 1}", "3:22", "It has no options.")]
    [InlineData("noise: [flat]", "3:8", "must be the name of a noise curve, but is a list of 1")]
    [InlineData("others: [{level: 1}]", "3:10", "Add 'use: NAME'")]
    [InlineData("start-frequency: -3", "3:18", "is -3, but must be above 0 and at most 1000 Hz")]
    [InlineData("start-frequency: 60,5", "3:18", "Write a decimal point")]
    [InlineData("start-frequency: 60 Hz", "3:18", "Write the value in Hz, without the unit.")]
    [InlineData("start-frequency:", "3:1", "has no value")]
    [InlineData("ceiling: .inf", "3:10", "Give a finite value.")]
    [InlineData("ceiling: NaN", "3:10", "Give a finite value.")]
    [InlineData("ceiling: 1e999", "3:10", "must be a number")]
    [InlineData("big: 1.5", "3:6", "must be a whole number")]
    [InlineData("big: 1e19", "3:6", "out of range")]
    [InlineData("verbose: 2", "3:10", "must be true or false")]
    [InlineData("window: rectangle", "3:9", "Did you mean 'rectangular'?")]
    [InlineData("masses: [3, 2]", "3:9", "Put the lower end first.")]
    [InlineData("masses: [1, 2, 3]", "3:9", "must be a range [low, high], but is a list of 3")]
    [InlineData("masses: [-1, 2]", "3:10", "'masses.low' is -1, but must be at least 0")]
    [InlineData("mass: [5, 10]", "3:7", "'mass' must be a number, or a set of keys (value, uniform), but is a list of 2")]
    [InlineData("region: {a: {low: 1}}", "3:13", "has no 'high'")]
    [InlineData("weights: [0, 2]", "3:14", "must be at most 1")]
    [InlineData("weights: [0, null]", "3:14", "must be a number")]
    [InlineData("table: {column: 3}", "3:8", "'table.file' is missing")]
    [InlineData("table: absent.txt", "3:8", "there is no file 'absent.txt'")]
    [InlineData("plugins: [absent]", "3:10", "there is no folder 'absent'")]
    [InlineData("band:\n  high: 50\n  low: 60", "5:3", "band.low: the band is empty")]
    [InlineData("band: {high: 5}", "3:1", "band.low: the band is empty")]
    [InlineData("others: [flat, {use: flat, slope: 7}]", "3:28", "others.slope: this is too steep")]
    public void Faults_are_refused_with_place_and_cause(string line, string place, string cause)
    {
        string message = Refusal(Minimal + line);
        Assert.StartsWith($"x.yaml:{place}: ", message);
        Assert.Contains(cause, message);
    }

    [Theory]
    [InlineData("count: 2", "'study' is missing")]
    [InlineData("Study: sample", "Did you mean 'study'?")]
    [InlineData("study: sampel", "unknown study 'sampel'. Did you mean 'sample'?")]
    [InlineData("study: sample", "'count' is missing. Add it as a whole number. How many items.")]
    public void Required_keys_are_asked_for(string yaml, string cause) => Assert.Contains(cause, Refusal(yaml));

    [Fact]
    public void A_fault_found_while_listing_items_has_its_place()
    {
        var experiment = Load("study: fitting-factor\npopulation: {count: 1, mass1: 6, mass2: 3}\nstart-frequency: 0.1");
        Assert.StartsWith("x.yaml:3:1: ", Assert.ThrowsAny<InputException>(() => Runs.Check(experiment)).Message);
    }

    [Fact]
    public void Bound_values_reach_the_plugins()
    {
        var study = Load(Minimal + "start-frequency: 10\nnoise: {level: 3, slope: 2}").Cases[0].Study;
        var items = study.ListItems(new(1, _ => { })).ToList();
        Assert.Equal(2, items.Count);
        Assert.Equal(300, items[0].Compute(new(new(1, ""), _ => { })).Single().Number("psd"));
    }

    [Fact]
    public void Equal_experiments_resolve_alike_in_any_folder_and_spelling()
    {
        using TemporaryFolder first = new(), second = new();
        first.Write("t.txt", "");
        second.Write("t.txt", "");
        var plain = Loader().Load(first.Write("a.yaml", Minimal + "table: t.txt"));
        var wordy = Loader().Load(second.Write(
            "b.yaml", "{table: {column: 2, file: t.txt}, count: 2.0, title: B, noise: flat, seed: 1, study: sample}"));
        Assert.Equal(plain.ResolvedYaml, wordy.ResolvedYaml);
        Assert.Equal(("t.txt", first.PathOf("t.txt")), (plain.Inputs.Single().Name, plain.Inputs.Single().File.Path));
        Assert.Equal(["flat", "sample"], plain.Plugins.Select(plugin => plugin.Name));
    }
}
