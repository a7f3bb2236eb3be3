namespace Precession.Banks.Building;

/// <summary>The bank of one case, after its last stage.</summary>
internal sealed record BuiltBank(CaseResults Results, ExperimentSetup Setup, BankBuilder Builder)
{
    public int Signals => Builder.Rounds.Sum(round => round.Signals);

    public long Matches => Builder.Rounds.Sum(round => round.Matches);

    /// <summary>The share of signals out of reach, in the later half of the rounds.</summary>
    public double OutOfReach => (double)Late.Sum(round => round.OutOfReach) / Math.Max(1, Late.Sum(round => round.Signals));

    public bool IsPhysical => BankFile.IsPhysical(Setup.Family, Builder.Templates);

    private IEnumerable<BankRound> Late => Builder.Rounds.Skip(Builder.Rounds.Count / 2);
}

/// <summary>Banks as files, and how they grew.</summary>
internal static class BankSection
{
    private const int MostPlotted = 20_000;

    public static Summary Of(IReadOnlyList<BuiltBank> banks) => Summaries.Join(new Summary
    {
        Findings = [.. banks.Select(Finding)],
        Statistics = [.. banks.SelectMany(bank => new Statistic[]
        {
            new(bank.Results.Name, "templates", bank.Builder.Templates.Count),
            new(bank.Results.Name, "signals_tried", bank.Signals),
            new(bank.Results.Name, "matches_computed", bank.Matches),
            new(bank.Results.Name, "share_out_of_reach", bank.OutOfReach),
        })],
        Tables =
        [
            new("banks", "The banks, and the work of building them. Matches include those of fitting new templates.",
                [new("Case"), new("Templates", "N0"), new("Signals tried", "N0"), new("Matches computed", "N0"), new("Physical")],
                [.. banks.Select(bank => new Cell[]
                {
                    bank.Results.Label(), bank.Builder.Templates.Count, bank.Signals, bank.Matches,
                    bank.IsPhysical ? "yes" : "no",
                })]),
        ],
        Figures =
        [
            new("templates", $"The templates of each bank, thinned to at most {MostPlotted:N0}.", [.. banks.SelectMany(Layout)]),
            new("growth", "The share of fresh signals that needed a template, round by round. A signal is out of reach if it "
                + "falls short of the minimum match and a brief search finds no template that does much better.",
                [.. banks.Where(bank => bank.Signals > 0).Select(Growth)]),
        ],
    }) with
    {
        Files = [.. banks.SelectMany(bank => new OutputFile[]
        {
            new(Stem(bank) + ".csv", stream => BankFile.WriteCsv(stream, bank.Setup, bank.Builder.Templates)),
            new(Stem(bank) + ".h5", stream => BankFile.WriteHdf(stream, bank.Setup, bank.Builder.Templates)),
        })],
    };

    private static string Stem(BuiltBank bank) => bank.Results.Name == "" ? "bank" : $"bank-{bank.Results.Name}";

    private static string Finding(BuiltBank bank) =>
        $"The bank{(bank.Results.Name == "" ? "" : $" '{bank.Results.Name}'")} has {bank.Builder.Templates.Count:N0} templates. "
        + (bank.IsPhysical
            ? "All are physical, so its files also hold masses and spins in PyCBC's layout."
            : "Some have η above 1/4 or a spin above 1, so its files hold no masses and spins.")
        + (bank.OutOfReach < 0.001 ? "" : $" {bank.OutOfReach:0.0%} of signals stay below the minimum match, because no template "
            + "was found that does much better for them.");

    private static IEnumerable<Panel> Layout(BuiltBank bank)
    {
        var parameters = bank.Setup.Family.Parameters;
        int stride = 1 + (bank.Builder.Templates.Count - 1) / MostPlotted;
        double[] Values(int at) => [.. bank.Builder.Templates.Where((_, i) => i % stride == 0).Select(template => template[at])];
        return Enumerable.Range(0, parameters.Count).Chunk(2).Where(pair => pair.Length == 2).Select(pair => new Panel(
            parameters[pair[0]].Axis(), parameters[pair[1]].Axis(),
            [new(SeriesStyle.Points, "", Values(pair[0]), Values(pair[1]))])
        {
            Title = bank.Results.Name,
        });
    }

    private static Panel Growth(BuiltBank bank)
    {
        Series Line(string label, Func<BankRound, double> count) => new(SeriesStyle.Line, label,
            [.. bank.Builder.Rounds.Select(round => (double)round.Templates)],
            [.. bank.Builder.Rounds.Select(round => count(round) / round.Signals)]);
        return new(new("Templates"), new("Share of signals") { Range = new(0, 1) },
            [Line("Needed a template", round => round.Added), Line("Out of reach", round => round.OutOfReach)])
        {
            Title = bank.Results.Name,
        };
    }
}
