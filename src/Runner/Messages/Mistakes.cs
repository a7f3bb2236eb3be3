namespace Precession.Runner.Messages;

/// <summary>One thing that is wrong with the input.</summary>
/// <param name="Error">Its place, cause and cure.</param>
/// <param name="Key">The dotted path of the experiment's key that it concerns; empty if none.</param>
internal sealed record Mistake(InputException Error, string Key = "")
{
    public Mistake WithRemark(string remark) => this with { Error = new($"{Error.Message} {remark}", Error.InnerException) };
}

/// <summary>Bad input, with a line for each mistake.</summary>
internal sealed class MistakesException(IReadOnlyList<Mistake> all) : InputException(Describe(all), all[0].Error.InnerException)
{
    private const int MostShown = 50;

    public IReadOnlyList<Mistake> All => all;

    private static string Describe(IReadOnlyList<Mistake> all) => string.Join('\n', all.Take(MostShown)
        .Select(mistake => mistake.Error.Message)
        .Concat(all.Count > MostShown ? [$"There are {all.Count - MostShown} more mistakes."] : []));
}

/// <summary>Collects the mistakes of independent steps, so that the user learns of them all at once.</summary>
internal sealed class Mistakes
{
    private readonly OrderedDictionary<string, Mistake> byMessage = [];

    public IReadOnlyList<Mistake> Found => byMessage.Values;

    /// <summary>Takes a step for every item, and throws if any step found a mistake.</summary>
    public static TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> step)
    {
        var mistakes = new Mistakes();
        List<TResult> results = [];
        mistakes.TryEach(items, item => results.Add(step(item)));
        mistakes.ThrowIfAny();
        return [.. results];
    }

    public void Add(Mistake mistake) => byMessage.TryAdd(mistake.Error.Message, mistake);

    /// <summary>
    /// Takes a step. A mistake that names no key of its own is put down to the key given. A plugin's complaint passes on, to
    /// whoever can give it its place.
    /// </summary>
    public void Try(Action step, string key = "")
    {
        try
        {
            step();
        }
        catch (InputException error) when (error is not OptionException)
        {
            foreach (var mistake in (error as MistakesException)?.All ?? [new(error)])
            {
                Add(mistake.Key == "" ? mistake with { Key = key } : mistake);
            }
        }
    }

    public void TryEach<T>(IEnumerable<T> items, Action<T> step)
    {
        foreach (var item in items)
        {
            Try(() => step(item));
        }
    }

    public void ThrowIfAny()
    {
        if (Found.Count > 0)
        {
            throw new MistakesException(Found);
        }
    }
}
