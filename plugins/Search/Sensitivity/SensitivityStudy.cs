namespace Precession.Search;

/// <summary>The volume in which a search finds a population. Unlike a fitting factor, it counts false alarms too.</summary>
/// <param name="options">The experiment.</param>
[Study("sensitivity", "The volume in which a search finds a population at a fixed false-alarm rate, for each bank.")]
[Cites("Usman et al., Class. Quantum Grav. 33, 215004 (2016)", Arxiv = "1508.02357")]
public sealed class SensitivityStudy(SensitivityOptions options) : Study<SensitivityStudy>, IStagedStudy
{
    private readonly SensitivitySearch search = new(options);

    /// <inheritdoc/>
    public IEnumerable<Stage> ListStages(StudyContext context) => search.ListStages(context);

    /// <inheritdoc/>
    public override IEnumerable<WorkItem> ListItems(StudyContext context) => [];

    /// <inheritdoc/>
    public IEnumerable<Row> ListRows() => search.Results.Trials.Select(ToRow);

    /// <inheritdoc/>
    protected override Summary Summarize(IReadOnlyList<(SensitivityStudy Study, CaseResults Results)> cases)
    {
        static string BankFileOf(string name) => name == "" ? "bank.csv" : $"bank-{name}.csv";
        return SensitivitySummary.Of([.. cases.Select(each => each.Study.AsCase(each.Results.Name))]) with
        {
            Files =
            [
                .. from each in cases
                   let own = each.Study.search
                   where own.BuildsBank
                   select new OutputFile(
                       BankFileOf(each.Results.Name), stream => BankFile.WriteCsv(stream, own.Setup, own.Results.Noise.Bank)),
            ],
        };
    }

    private SensitivityCase AsCase(string name) => new(name, options.FalseAlarmRate, search.Results);

    private Row ToRow(SensitivityTrial trial)
    {
        var row = trial.Injection.Target.ToRow();
        row["id"] = trial.Injection.Target.Id;
        row["injected_snr"] = trial.Injection.Snr;
        row["volume"] = trial.Volume;
        row["found"] = trial.IsFound(search.Results.Threshold) ? 1 : 0;
        if (trial.Candidate is { } candidate)
        {
            row["ranking_statistic"] = candidate.Statistic ?? default(Cell);
            row["snr"] = candidate.Snr;
            row["chirp_mass"] = search.Setup.Family.Describe(candidate.Template).ChirpMass;
            search.Setup.AddTemplate(row, candidate.Template);
        }

        return row;
    }
}
