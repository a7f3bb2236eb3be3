namespace Precession.CoinPlugin;

[Study("toss", "Tells the odds of a coin, for tests of the host.")]
public sealed class TossStudy(TossStudy.Options options) : IStudy
{
    public sealed record Options([Option("The coin.", Example = "bent")] ICoin Coin);

    public IEnumerable<WorkItem> ListItems(StudyContext context) =>
        [new("0", new(), _ => [new Row { ["heads"] = options.Coin.Heads.P }])];

    public Summary Summarize(IReadOnlyList<CaseResults> cases) => new();
}
