using System.Text;
using CsCheck;
using static Precession.Host.Tests.Experiments.Sample;

namespace Precession.Host.Tests.Experiments;

public sealed class YamlTests
{
    private const string Clean = """
        # An experiment with something of everything
        study: sample
        count: 2
        label: Å × é
        noise: &noise {use: flat, level: 2.5e-3}
        band:
          low: 20
          high: 90
        others: [ligo-i, *noise, {<<: *noise, slope: 1}]
        cases:
          - name: 9+3
            mass:
              uniform: [1, 2]
          - {name: b, window: raised-cosine}

        """;

    public static TheoryData<string> MessyForms =>
    [
        Clean.Replace("\n", "\r\n"), Clean.Replace("\n", "\r"), Clean.Replace("\n", "  \t\n\t\n"), Clean.TrimEnd(),
        Clean.Replace("  ", "\t"), Clean.Replace("\n  ", "\n\t"), Clean.Replace(": ", ":\t"),
        Clean.Replace(' ', '\u00A0'), $"---\n{Clean}...\n", $"{Clean}---\n",
    ];

    [Theory]
    [MemberData(nameof(MessyForms))]
    public void Messy_text_gives_the_clean_result(string yaml) => Assert.Equal(Load(Clean).ResolvedYaml, Load(yaml).ResolvedYaml);

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void Encodings_give_the_clean_result(string encoding)
    {
        using var folder = new TemporaryFolder();
        File.WriteAllText(folder.PathOf("x.yaml"), Clean, Encoding.GetEncoding(encoding));
        Assert.Equal(Load(Clean).ResolvedYaml, Loader().Load(folder.PathOf("x.yaml")).ResolvedYaml);
    }

    [Fact]
    public void Anchors_and_merge_keys_work()
    {
        Assert.Equal("{use: flat, level: 0.0025, slope: 1}", Load(Clean).Value("cases.0.others.2"));
        var experiment = Load(Minimal + "others: [&a {use: flat, level: 2}, &b {use: flat, level: 3, slope: 3}, {<<: [*a, *b]}]");
        Assert.Equal("{use: flat, level: 2, slope: 3}", experiment.Value("others.2"));
    }

    [Theory]
    [InlineData("band: {low: &m 60, high: *m0}", "band: {low: 60, high: 600}")]
    [InlineData("band: {&k low: &m '60' , high: &n !!int 90}\nbig: *m\nlabel: *k", "band: [60, 90]\nbig: 60\nlabel: low")]
    [InlineData("label: 🌊\nband: {low: &m 60,\r\n  high: 90}\nbig: *m", "label: 🌊\nband: [60, 90]\nbig: 60")]
    [InlineData("others: [{use: &u flat, level: &l 2, slope: *l}, *u]", "others: [{use: flat, level: 2, slope: 2}, flat]")]
    [InlineData("weights: [&w 0.5, *w]\ncases: [{name: 'a &b c', big: 1}]", "weights: [.5, .5]\ncases: [{name: a &b c, big: 1}]")]
    public void An_anchor_may_stand_anywhere_between_brackets(string anchored, string plain) => Assert.Equal(
        Load(Minimal + "ceiling: 600\n" + plain).ResolvedYaml, Load(Minimal + "ceiling: &m0 600\n" + anchored).ResolvedYaml);

    [Fact]
    public void Two_masses_may_share_an_anchor()
    {
        var experiment = Load("study: waveform\nstart-frequency: 40\npopulation: {count: 1, mass1: &m 10, mass2: *m}");
        var item = Assert.Single(experiment.Cases[0].ListItems(new(1, _ => { })));
        Assert.Equal((10, 10), (item.Inputs.Number("mass1"), item.Inputs.Number("mass2")));
    }

    [Theory]
    [InlineData("count: 3", "x.yaml:3:1: duplicate key 'count', first given at x.yaml:2:1")]
    [InlineData("band: {low: 1, 'low': 2}", "x.yaml:3:16: duplicate key 'low'")]
    [InlineData("band: *none", "x.yaml:3:7: no anchor '&none'")]
    [InlineData("band: &self {low: *self}", "x.yaml:3:19: no anchor '&self'")]
    [InlineData("band: {<<: 3}", "x.yaml:3:8: '<<' merges keys")]
    [InlineData("band: !!python/object {}", "x.yaml:3:7: the tag '!!python/object'")]
    [InlineData("[a]: 1", "x.yaml:3:1: a key must be a name")]
    [InlineData("---\ncount: 3", "x.yaml:4:1: a second YAML document")]
    [InlineData("title: Table I: results", "x.yaml:3:15: this is not valid YAML")]
    [InlineData("\u200Bband: {}", @"x.yaml:3:1: unknown key '\u200Bband'")]
    [InlineData("region:\n    a:\n\tb: [1, 2]", "x.yaml:5:1: tabs and spaces are mixed")]
    public void Bad_yaml_is_refused(string line, string message) => Assert.StartsWith(message, Refusal(Minimal + line));

    [Theory]
    [InlineData("")]
    [InlineData("# nothing")]
    [InlineData("mass1,mass2\n6,3")]
    [InlineData("- study: sample")]
    public void Other_files_are_refused(string text) => Assert.Contains("an experiment is a set of keys", Refusal(text));

    [Fact]
    public void Nesting_is_limited_also_through_aliases()
    {
        Assert.Contains("nested more than 32 deep", Refusal("a: " + new string('[', 100_000)));
        Assert.Contains("nested more than 32 deep", Refusal(Chain(100, previous => previous)));
    }

    [Fact]
    public void Alias_expansion_is_limited() => Assert.Contains(
        "more than 100,000 values", Refusal(Chain(20, previous => string.Join(", ", Enumerable.Repeat(previous, 9)))));

    [Fact]
    public void File_size_is_limited()
    {
        using var folder = new TemporaryFolder();
        string path = folder.Write("x.yaml", Minimal + new string('#', 1 << 20));
        Assert.Contains("limit of 1 MiB", Assert.ThrowsAny<InputException>(() => Loader().Load(path)).Message);
    }

    [Fact]
    public void A_mutated_experiment_is_refused_with_a_place_or_resolves_to_a_fixed_point()
    {
        string[] pieces =
        [
            "", "\n", "\t", " ", ":", ": ", "- ", ",", "[", "]", "{", "}", "'", "\"", "\\", "#", "&a ",
            "*noise", "<<: ", "!", "|", ">",
            "? ", "%", "---\n", "null", "-1", "1e308", "0", "use", "\u2028", "\u0001", "\U0001F30A", "\"\\UFFFFFFFF\"", "table: ",
        ];
        var edit = Gen.Select(Gen.Int[0, Clean.Length], Gen.Int[0, 4], Gen.OneOf(pieces));
        int accepted = 0;
        var random = new PCG(1, 2);
        for (int trial = 0; trial < 2000; trial++)
        {
            string yaml = edit.Array[1, 3].Generate(random, null, out _).Aggregate(Clean, Apply);
            Experiment? experiment = null;
            if (Record.Exception(() => experiment = Load(yaml)) is { } error)
            {
                Assert.True(error is InputException && error.Message.StartsWith("x.yaml:", StringComparison.Ordinal),
                    $"{yaml}\n{error}");
                continue;
            }

            Assert.Equal(experiment!.ResolvedYaml, Load(experiment.ResolvedYaml).ResolvedYaml);
            accepted++;
        }

        Assert.InRange(accepted, 50, 1000);

        static string Apply(string text, (int At, int Cut, string Piece) edit) =>
            text[..Math.Min(edit.At, text.Length)] + edit.Piece + text[Math.Min(edit.At + edit.Cut, text.Length)..];
    }

    private static string Chain(int length, Func<string, string> items) =>
        "a0: &a0 x\n" + string.Concat(Enumerable.Range(1, length).Select(i => $"a{i}: &a{i} [{items($"*a{i - 1}")}]\n"));
}
