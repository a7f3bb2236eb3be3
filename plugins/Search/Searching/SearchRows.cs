namespace Precession.Search.Searching;

/// <summary>The rows of <c>results.csv</c> and of the tables beside it.</summary>
internal sealed class SearchRows(SearchCase search)
{
    private readonly ILookup<Trigger, int> ranks = search.Results.Coincidences
        .SelectMany((each, at) => each.Triggers.Select(trigger => (Trigger: trigger, Rank: at + 1)))
        .ToLookup(member => member.Trigger, member => member.Rank);

    private SearchResults Results => search.Results;

    private ISearchFamily Family => search.Family;

    public IEnumerable<Row> All()
    {
        // These give the two main tables their columns even if nothing was found.
        var nothing = new Candidate(Results.Bank[0], [new("", 0, 0, 0)]);
        Row[] headers = [Emptied(Trigger(nothing)), Emptied(Candidate(nothing, 0))];
        return headers.Concat(Results.Triggers.Select(Trigger))
            .Concat(Results.Ranked.Select((each, at) => Candidate(each, at + 1)))
            .Concat(Results.Coincidences.Select((each, at) => Coincidence(each, at + 1)))
            .Concat(Results.FollowUps.SelectMany((each, at) => FollowUp(each, at + 1)))
            .Concat(search.Recoveries.SelectMany(Injection))
            .Concat(Results.Gates.Select((each, at) => Gate(each, at + 1)));
    }

    private static Row Emptied(Row row)
    {
        row.Cells.Select(cell => cell.Key).ToList().ForEach(column => row[column] = default);
        return row;
    }

    private static Row Gate(Gate gate, int number) => new("gates")
    {
        ["id"] = $"gate-{number}",
        ["detector"] = gate.Detector,
        ["gps_start"] = gate.Times.Low,
        ["gps_end"] = gate.Times.High,
        ["snr"] = gate.Snr,
    };

    private static void AddTrigger(Row row, Trigger trigger, string suffix = "")
    {
        row["detector" + suffix] = trigger.Detector;
        row["gps_time" + suffix] = trigger.Time;
        row["snr" + suffix] = trigger.Snr;
        row["reduced_chi_squared" + suffix] = trigger.ReducedChiSquared;
        row["reweighted_snr" + suffix] = trigger.ReweightedSnr;
    }

    private static void AddNetwork(Row row, Candidate candidate) =>
        (row["gps_time"], row["snr"], row["reweighted_snr"]) = (candidate.Time, candidate.Snr, candidate.ReweightedSnr);

    private static void AddNumberedTriggers(Row row, Candidate candidate)
    {
        foreach (var (at, trigger) in candidate.Triggers.Index())
        {
            AddTrigger(row, trigger, $"_{at + 1}");
        }
    }

    private static void AddTemplate(Row row, ISearchFamily family, Candidate candidate)
    {
        row["chirp_mass"] = family.Describe(candidate.Template).ChirpMass;
        foreach (var (parameter, value) in family.Parameters.Zip(candidate.Template))
        {
            row[parameter.Column] = value;
        }
    }

    private Row Trigger(Candidate single)
    {
        var (row, trigger) = (new Row(), single.Triggers[0]);
        row["id"] = $"{trigger.Detector}-{trigger.Time:F4}";
        AddTrigger(row, trigger);
        AddTemplate(row, Family, single);
        row["coincidence_rank"] = ranks[trigger].Select(rank => (Cell)rank).FirstOrDefault();
        return row;
    }

    private Row Candidate(Candidate candidate, int rank)
    {
        var row = new Row("candidates")
        {
            ["id"] = $"candidate-{rank}",
            ["rank"] = rank,
            ["gps_time"] = candidate.Time,
            ["detectors"] = string.Join(' ', candidate.Triggers.Select(trigger => trigger.Detector)),
        };
        AddNetwork(row, candidate);
        AddSignificance(row, candidate);
        AddTemplate(row, Family, candidate);
        row["end_in_band"] = search.EndInBand(candidate, Family);
        foreach (string detector in Results.Coverage.Seconds.Keys)
        {
            var own = candidate.Triggers.Where(trigger => trigger.Detector == detector).ToList();
            row[$"gps_time_{detector}"] = own.Select(trigger => (Cell)trigger.Time).FirstOrDefault();
            row[$"snr_{detector}"] = own.Select(trigger => (Cell)trigger.Snr).FirstOrDefault();
            row[$"reduced_chi_squared_{detector}"] = own.Select(trigger => (Cell)trigger.ReducedChiSquared).FirstOrDefault();
        }

        return row;
    }

    private Row Coincidence(Candidate coincidence, int rank)
    {
        var row = new Row("coincidences") { ["id"] = $"coincidence-{rank}", ["rank"] = rank };
        AddNetwork(row, coincidence);
        AddSignificance(row, coincidence);
        AddTemplate(row, Family, coincidence);
        AddNumberedTriggers(row, coincidence);
        return row;
    }

    private void AddSignificance(Row row, Candidate candidate)
    {
        row["ranking_statistic"] = candidate.Statistic ?? default(Cell);
        row["louder_slides"] = candidate.LouderSlides ?? default(Cell);
        row["false_alarm_probability"] = search.Chance(candidate);
    }

    private IEnumerable<Row> FollowUp(FollowUp followUp, int number) => search.Fits(followUp).Select(each =>
    {
        var row = new Row("follow-up") { ["id"] = $"follow-up-{number}", ["fit"] = each.Fit };
        AddNetwork(row, each.Candidate);
        AddNumberedTriggers(row, each.Candidate);
        AddTemplate(row, each.Family, each.Candidate);
        row["end_in_band"] = search.EndInBand(each.Candidate, each.Family);
        return row;
    });

    private IEnumerable<Row> Injection(Recovery recovery) => recovery.Detectors.Select(outcome =>
    {
        var injection = recovery.Injection;
        var row = new Row("injections")
        {
            ["id"] = $"injection-{injection.Target.Id}",
            ["injected_gps_time"] = outcome.Arrival?.Time ?? injection.Time,
            ["injected_snr"] = outcome.Arrival?.Snr ?? default(Cell),
        };
        foreach (var (column, cell) in injection.Target.ToRow().Cells)
        {
            row[column] = cell;
        }

        row["detector"] = outcome.Detector;
        row["searched"] = outcome.IsSearched ? 1 : 0;
        row["false_alarm_probability"] = recovery.Candidate is { } candidate ? search.Chance(candidate) : default;
        if (outcome.Trigger is { } trigger)
        {
            AddTrigger(row, trigger.Triggers[0]);
            AddTemplate(row, Family, trigger);
        }

        return row;
    });
}
