namespace Precession.Runner.Experiments;

/// <summary>A named variation of an experiment: the keys that it changes.</summary>
internal sealed record Variation(string Name, Mapping Changes);

/// <summary>Reads the <c>cases</c> of an experiment.</summary>
internal static class CaseList
{
    public const string Key = "cases", NameKey = "name";
    public const int MaxCases = 1000;

    /// <summary>The sound cases; or, if there are none, one without a name that changes nothing.</summary>
    public static List<Variation> Read(Mapping experiment, IReadOnlyList<string> hostKeys, Mistakes mistakes)
    {
        List<Variation> cases = [];
        mistakes.Try(() => mistakes.TryEach(ItemsOf(experiment), Add));
        return cases.Count > 0 ? cases : [new("", new([], experiment.Place))];

        void Add(Node item)
        {
            var next = ReadCase(item, hostKeys);
            if (cases.Find(earlier => earlier.Name == next.Name) is { } first)
            {
                throw item.Place.Error(
                    $"the case at {first.Changes.Place} is also named {Spelling.Quote(next.Name)}. Rename one.");
            }

            cases.Add(next);
        }
    }

    private static IReadOnlyList<Node> ItemsOf(Mapping experiment) => experiment[Key] switch
    {
        null => [],
        Sequence { Items.Count: <= MaxCases } list => list.Items,
        Sequence list => throw list.Place.Error(
            $"there are {list.Items.Count} cases, and the limit is {MaxCases}. Split the experiment."),
        var other => throw other.Place.Error(
            $"'cases' must be a list, but is {other.Description}. Start each case with '- name: NAME'."),
    };

    private static Variation ReadCase(Node item, IReadOnlyList<string> hostKeys)
    {
        if (item is not Mapping keys || keys[NameKey] is not Scalar name || string.IsNullOrWhiteSpace(name.Text))
        {
            throw item.Place.Error("a case needs a name. Write it as {name: NAME, KEY: VALUE}.");
        }

        return keys.Entries.FirstOrDefault(entry => hostKeys.Contains(entry.Key)) is { } shared
            ? throw shared.Place.Error($"'{shared.Key}' is the same for all cases. Move it to the top level.")
            : new(name.Text, keys.Where(key => key != NameKey));
    }
}
