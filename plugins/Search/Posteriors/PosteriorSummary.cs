namespace Precession.Search.Posteriors;

/// <summary>The rows of one case, and what its model and the terms add to the usual quantities.</summary>
internal sealed record MeasuredCase(string Name, IEnumerable<Row> Rows, Measured[] Extras);

/// <summary>Sums up the posteriors of all cases: the answer first, then how far to trust it, then the figures.</summary>
internal static class PosteriorSummary
{
    /// <summary>With more events than this, the report has a row for each, but no paragraphs or figures of its own.</summary>
    private const int MostDrawn = 4;

    /// <param name="cases">The rows of each case.</param>
    /// <param name="table">The table that holds the answers; nothing for <c>results.csv</c>.</param>
    public static Summary Of(IReadOnlyList<MeasuredCase> cases, string? table)
    {
        var events = Read(cases, table, out var glitches);
        var drawn = events.Count <= MostDrawn ? events : [];
        var injections = new InjectionReview(events);
        var answers = events is [var only] ? Answer(only) : Overview(events, HeadlineOf(events));
        string Lead(MeasuredEvent each) => events.Count == 1 ? "" : $"{each.Name}: ";
        return new()
        {
            Findings =
            [
                .. drawn.SelectMany(each => EventFindings.Of(each).Select(text => Lead(each) + text)),
                .. events.Count > MostDrawn ? [EventFindings.OfMany(events)] : (string[])[],
                .. injections.Findings,
            ],
            Statistics = [.. events.GroupBy(each => each.Case).SelectMany(StatisticsOf), .. injections.Statistics],
            Tables =
            [
                .. ((Table[])[.. injections.Tables, answers, Glitches(glitches)])
                    .Where(each => each.Rows.Count > 0),
            ],
            Figures =
            [
                .. drawn.SelectMany(each => new EventFigures(each).All.Select(figure => events.Count == 1 ? figure
                    : figure with { Name = $"{figure.Name}-{each.Name}", Caption = Lead(each) + figure.Caption })),
                .. injections.Figures,
            ],
        };
    }

    private static List<MeasuredEvent> Read(
        IReadOnlyList<MeasuredCase> cases, string? table, out List<(MeasuredEvent, Row)> glitches)
    {
        List<MeasuredEvent> events = [];
        glitches = [];
        foreach (var (own, row) in cases.SelectMany(each => each.Rows, (each, row) => (each, row)))
        {
            if (row.Table == table)
            {
                events.Add(new(own.Name, row, own.Extras));
            }
            else if (row.Table == PosteriorRows.Glitches)
            {
                glitches.Add((events[^1], row));
            }

            if (events.Count <= MostDrawn)
            {
                events[^1].Details.Add(row);
            }
        }

        return events;
    }

    /// <summary>
    /// Those of a case's first event; of several injections, only the least effective samples and the mean evidence.
    /// </summary>
    private static IEnumerable<Statistic> StatisticsOf(IGrouping<string, MeasuredEvent> events)
    {
        var first = events.First();
        if (first.IsInjected && events.Count() > 1)
        {
            return
            [
                Estimate.Mean([.. events.Select(each => each.LogBayesFactor.Value)]).ToStatistic(events.Key, "log_bayes_factor"),
                new(events.Key, "effective_samples", events.Min(each => each.Answer.Number("effective_samples"))),
            ];
        }

        string[] columns =
        [
            "effective_samples", "likelihood_scatter", "sky_area",
            .. first.All.SelectMany(each => (string[])[each.Column, each.Column + "_low", each.Column + "_high"]),
        ];
        return columns.Select(column => new Statistic(events.Key, column, first.Answer.Number(column)))
            .Concat(first.Headline.Select(each => new Statistic(events.Key, each.Column + "_width", first.Range(each).Width)))
            .Prepend(first.LogBayesFactor.ToStatistic(events.Key, "log_bayes_factor"));
    }

    private static Table Answer(MeasuredEvent only)
    {
        string[] headings = ["Quantity", "Median", "5%", "95%", "Injected"];
        int shown = only.IsInjected ? headings.Length : headings.Length - 1;
        IReadOnlyList<Cell> RowOf(Measured each)
        {
            double[] values = [only.Median(each), only.Range(each).Low, only.Range(each).High, only.Truth(each)];
            return [each.Heading, .. values.Take(shown - 1).Select(value => (Cell)only.Rounded(each, value))];
        }

        return new("answer",
            "The medians, and the points below which 5% and 95% of the posterior lie. Masses are as the detectors see them, "
            + "unless they are at the source. Spins and angles hold at the reference frequency.",
            [.. headings.Take(shown).Select(heading => new Column(heading, "G15"))], [.. only.All.Select(RowOf)]);
    }

    private static Measured[] HeadlineOf(List<MeasuredEvent> events) =>
        [.. events.SelectMany(each => each.FreeExtras).DistinctBy(extra => extra.Column), .. Measured.Headline];

    private static Table Overview(List<MeasuredEvent> events, Measured[] headline) => new("events",
        "Each event's medians, with the range that holds 90% of its posterior. The chirp mass is as the detectors see it.",
        [
            new("Event"), .. headline.Select(each => new Column(each.Heading)),
            new("Sky (deg²)", "F0"), new("SNR", "F1"), new("ln B", "F1"), new("Effective samples", "F0"),
        ],
        [
            .. events.Select(each => (IReadOnlyList<Cell>)
            [
                each.Name,
                .. headline.Select(shown => double.IsNaN(each.Median(shown)) ? default(Cell) : each.Say(shown, withUnit: false)),
                each.Answer["sky_area"], each.Median(Measured.Snr), each.LogBayesFactor.Value, each.Answer["effective_samples"],
            ]),
        ]);

    private static Table Glitches(List<(MeasuredEvent Event, Row Gate)> glitches) => new("glitches",
        "The glitches that were cut out, from the data and from the model alike.",
        [new("Event"), new("Detector"), new("Start (GPS)", "F3"), new("End (GPS)", "F3"), new("SNR", "F0")],
        [
            .. glitches.Select(each => (IReadOnlyList<Cell>)
                [each.Event.Name, each.Gate["detector"], each.Gate["gps_start"], each.Gate["gps_end"], each.Gate["snr"]]),
        ]);
}
