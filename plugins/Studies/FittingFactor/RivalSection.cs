namespace Precession.Studies.FittingFactor;

/// <summary>
/// Compares, target by target, the cases of each group. A target that stays low in every search points to the templates; one
/// that some search lifts points to the optimizer.
/// </summary>
internal static class RivalSection
{
    /// <summary>Fitting factors this close count as the same maximum.</summary>
    private const double Close = 1e-3;

    public static Summary Of(IReadOnlyList<FitCase> cases, Thresholds thresholds)
    {
        var groups = cases.Where(fits => fits.Options.Group != "").GroupBy(fits => fits.Options.Group).Select(Pair).ToArray();
        var compared = groups.Where(group => group.Best.Length > 0).ToArray();
        return new()
        {
            Findings =
            [
                .. compared.Length > 0 ? [Finding(compared, thresholds)] : Array.Empty<string>(),
                .. groups.Except(compared).Select(group => $"The cases of the group '{group.Name}' have no target in common."),
            ],
            Statistics = [.. compared.SelectMany(group => Statistics(group, thresholds))],
            Tables =
            [
                new("groups", "Searches of the same targets, and the best that any of them found for each target.",
                    [
                        new("Group"), new("Case"),
                        new($"FF ≥ {thresholds.GoodText}", "P1"), new($"FF < {thresholds.PoorText}", "P1"),
                        new("Lowest", "F4"), new("Mean", "F4"), new("Within 0.001 of the best", "P1"),
                        new("Mean evaluations", "F0"),
                    ],
                    [.. compared.SelectMany(group => Rows(group, thresholds))]),
            ],
            Figures =
            [
                new("groups", "Each target's mismatch, 1 − FF, in one search against the least in the others of its group. "
                    + "On the diagonal they found the same maximum; below it the others did better.",
                    [.. compared.Where(group => group.Cases.Length > 1).Select(Scatter)])
                {
                    Columns = compared.Length > 4 ? 3 : 2,
                },
            ],
        };
    }

    private static Group Pair(IGrouping<string, FitCase> cases)
    {
        Dictionary<Target, double>[] found =
            [.. cases.Select(fits => fits.Fits.ToDictionary(fit => fit.Target, fit => fit.FittingFactor))];
        Target[] shared = [.. found[0].Keys.Where(target => found.All(values => values.ContainsKey(target)))];
        return new(cases.Key, [.. cases], [.. found.Select(values => shared.Select(target => values[target]).ToArray())]);
    }

    private static string Finding(Group[] groups, Thresholds thresholds)
    {
        int Low(Func<Group, double[]> values) => groups.Sum(group => thresholds.BelowGood(values(group)).Count);
        return string.Create(CultureInfo.InvariantCulture, $"Of {groups.Sum(group => group.Best.Length)} targets, the first "
            + $"search of each group leaves {Low(group => group.Values[0])} below {thresholds.GoodText}, and "
            + $"{Low(group => group.Best)} stay below it in every search.");
    }

    private static IEnumerable<Statistic> Statistics(Group group, Thresholds thresholds) =>
    [
        thresholds.Reaching(group.Best).ToStatistic(group.Name, $"best_share_reaching_{thresholds.GoodText}"),
        thresholds.BelowPoor(group.Best).ToStatistic(group.Name, $"best_share_below_{thresholds.PoorText}"),
        Estimate.Mean(group.Best).ToStatistic(group.Name, "best_mean_ff"),
        .. group.Cases.Zip(group.Values, (fits, values) => group.NearBest(values).ToStatistic(fits.Name, "share_near_best")),
    ];

    private static IEnumerable<Cell[]> Rows(Group group, Thresholds thresholds)
    {
        Cell[] Row(string name, double[] values, double evaluations) =>
        [
            group.Name, name, thresholds.Reaching(values).Value, thresholds.BelowPoor(values).Value, values.Min(), values.Mean(),
            group.NearBest(values).Value, evaluations,
        ];

        return group.Cases.Zip(group.Values, (fits, values) => Row(fits.Label, values, fits.Evaluations.Mean()))
            .Append(Row("best of all", group.Best, group.Cases.Sum(fits => fits.Evaluations.Mean())));
    }

    private static Panel Scatter(Group group)
    {
        static double Mismatch(double ff) => Math.Max(1 - ff, 1e-5);
        double[] first = [.. group.Values[0].Take(FitCase.MostPlotted).Select(Mismatch)];
        double[] others = [.. first.Select((_, target) => Mismatch(group.Values.Skip(1).Max(values => values[target])))];
        double[] ends = [first.Concat(others).Min(), first.Concat(others).Max()];
        return new(
            new($"Mismatch, {group.Cases[0].Label}") { IsLogarithmic = true },
            new("Least mismatch of the others") { IsLogarithmic = true },
            [new(SeriesStyle.Line, "", ends, ends) { IsGuide = true }, new(SeriesStyle.Points, "", first, others)])
        {
            Title = group.Name,
        };
    }

    /// <summary>The fitting factors, by case and then by target, of the targets that all the cases have.</summary>
    private sealed record Group(string Name, FitCase[] Cases, double[][] Values)
    {
        public double[] Best { get; } = [.. Values[0].Select((_, target) => Values.Max(values => values[target]))];

        public Share NearBest(double[] values) => Share.Of([.. Best.Zip(values, (best, ff) => best - ff)], gap => gap <= Close);
    }
}
