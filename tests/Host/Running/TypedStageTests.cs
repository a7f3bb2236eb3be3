using CsCheck;

namespace Precession.Host.Tests.Running;

public sealed class TypedStageTests
{
    private sealed record Find(string Name, double[] Numbers, (int Count, float Weight) Pair, Vec3 Spin, Interval? Span)
    {
        public Dictionary<string, IReadOnlyList<long>> Lists { get; init; } = [];

        public Find Twin => this with { Name = "twin" };
    }

    private sealed class Tally
    {
        public List<int> Counts { get; } = [];
    }

    [Fact]
    public void A_value_comes_back_to_the_last_bit() => Gen.Double.Where(double.IsFinite).Array[3].ForAll(100, numbers =>
    {
        var sent = new Find("a \"b\"\né", numbers, (3, 0.1f), new(numbers[0], 2, 3), new(1, 2))
        {
            Lists = new() { ["H1"] = [long.MaxValue] },
        };
        Find? got = null;
        RunByHand(Stage.Of<Find>("s", [new("0", new(), _ => sent, value => got = value)]));

        Assert.Equal(numbers.Select(BitConverter.DoubleToInt64Bits), got!.Numbers.Select(BitConverter.DoubleToInt64Bits));
        Assert.Equal((sent.Name, sent.Pair, sent.Spin, sent.Span), (got.Name, got.Pair, got.Spin, got.Span));
        Assert.Equal([long.MaxValue], got.Lists["H1"]);
    });

    [Fact]
    public void A_binary_comes_back_with_its_extra_values()
    {
        ExtraParameter whole = new("a", "", new(0, 1)), ofBodies = new("b", "", new(0, 1)) { IsPerBody = true };
        Binary[] sent = [new(9, 0.2), new(9, 0.2) { Extras = ExtraValues.Of([whole, ofBodies], [0.1, 0.2, 1.0 / 3]) }];
        Binary[]? got = null;
        RunByHand(Stage.Of<Binary[]>("s", [new("0", new(), _ => sent, value => got = value)]));

        Assert.Equal(sent, got);
        Assert.NotEqual(sent[0], sent[1]);
    }

    [Fact]
    public void A_type_that_would_lose_something_is_refused()
    {
        Assert.Contains("Counts", Assert.Throws<NotSupportedException>(() => Stage.Of<List<Tally>>("s", [])).Message);
        Assert.Throws<NotSupportedException>(() => Stage.Of<(int, System.Numerics.Complex)>("s", []));
        Assert.Throws<NotSupportedException>(() => Stage.Of<INoiseCurve[]>("s", []));
    }

    [Fact]
    public void Each_item_learns_in_order_whether_it_failed()
    {
        List<string> log = [];
        var items = Enumerable.Range(0, 4).Select(i =>
            new StageItem<double>($"{i}", new(), _ => 6.0 / (i % 3), value => log.Add($"{value}"))
            {
                OnFailure = () => log.Add($"lost {i}"),
            });
        using var folder = new TemporaryFolder();
        var study = new ScriptedStudy([]) { Stages = [Stage.Of("s", items, all => log.Add($"{all.Max() / all.Sum():F2}"))] };

        Assert.Equal(1, Runs.Run(study.AsExperiment(), folder.Root, 2));
        Assert.Equal(["lost 0", "6", "3", "lost 3", "0.67"], log);
        Assert.Contains("not finite", File.ReadAllText(folder.PathOf("failures.csv")), StringComparison.Ordinal);
    }

    private static void RunByHand(Stage stage) =>
        stage.Accept([.. stage.Items.SelectMany(item => item.Compute(new(new(1, item.Id), _ => { })))]);
}
