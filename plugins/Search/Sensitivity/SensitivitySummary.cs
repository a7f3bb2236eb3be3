namespace Precession.Search.Sensitivity;

/// <summary>One case of a sensitivity study, finished. Its rate of false alarms is per day.</summary>
internal sealed record SensitivityCase(string Name, double FalseAlarmRate, SensitivityResults Results)
{
    private const double CubicMpcInGpc = 1e9;

    /// <summary>The volume seen, in Gpc³.</summary>
    public Estimate Volume => new(Results.Volume.Value / CubicMpcInGpc, Results.Volume.Error / CubicMpcInGpc);

    /// <summary>The radius in Mpc of a sphere of that volume.</summary>
    public Estimate Range
    {
        get
        {
            double radius = Math.Cbrt(Results.Volume.Value / (4 * Math.PI / 3));
            return new(radius, radius * Volume.Error / Volume.Value / 3);
        }
    }

    public int Found => Results.Trials.Count(trial => trial.IsFound(Results.Threshold));
}

/// <summary>The report of a sensitivity study. Each case is compared with the first that had the same injections.</summary>
internal static class SensitivitySummary
{
    /// <summary>The edges of the bins of optimal network SNR in which the share found is shown.</summary>
    private static readonly double[] SnrEdges = [5, 6, 7, 8, 9, 10, 12, 15, 20, 31];

    public static Summary Of(SensitivityCase[] all)
    {
        SensitivityCase[] cases = [.. all.Where(each => each.Results.Trials.Count > 0)];
        var compared = cases.Select((each, at) => (Case: each, Rival: RivalOf(each, cases[..at]))).ToList();
        return new()
        {
            Findings = [.. compared.Select(each => Finding(each.Case, each.Rival))],
            Statistics = [.. compared.SelectMany(each => Statistics(each.Case, each.Rival))],
            Tables = [Table(compared)],
            Figures = [Efficiency(cases)],
        };
    }

    private static Rival? RivalOf(SensitivityCase own, SensitivityCase[] earlier) => earlier
        .Select(other => own.Results.Against(other.Results) is { } ratio ? new Rival(other.Name, ratio) : null)
        .FirstOrDefault(rival => rival is not null);

    private static string Finding(SensitivityCase each, Rival? rival)
    {
        string name = each.Name == "" ? "" : each.Name + ": ";
        string comparison = rival is null ? ""
            : $" That is {rival.Ratio.Value:F2} ± {rival.Ratio.Error:F2} times what {rival.Name} sees of the same injections.";
        return $"{name}At {each.FalseAlarmRate:0.###} false alarms a day, {each.Results.Noise.Bank.Count} templates find "
            + $"{each.Found} of {each.Results.Trials.Count} injections, and see {each.Volume.Value:G3} ± "
            + $"{each.Volume.Error:G2} Gpc³.{comparison}";
    }

    private static IEnumerable<Statistic> Statistics(SensitivityCase each, Rival? rival) =>
    [
        each.Volume.ToStatistic(each.Name, "volume"),
        each.Range.ToStatistic(each.Name, "range"),
        .. rival is null ? [] : new[] { rival.Ratio.ToStatistic(each.Name, "volume_ratio") },
        new(each.Name, "threshold", each.Results.Threshold, each.Results.ThresholdRange.Width / 2),
        new(each.Name, "templates", each.Results.Noise.Bank.Count),
        new(each.Name, "injections", each.Results.Trials.Count),
        new(each.Name, "injections_found", each.Found),
        new(each.Name, "coincident_seconds", each.Results.Noise.Coverage.CoincidentSeconds),
        new(each.Name, "slides", each.Results.Noise.Coverage.Slides),
    ];

    private static Table Table(List<(SensitivityCase Case, Rival? Rival)> compared) => new("sensitive-volume",
        "The volume seen, in Euclidean space and for masses in the detector's frame. The range is the radius of a sphere of that "
        + "volume. Errors are one standard deviation, from the injections and the threshold.",
        [
            new("Case"), new("Templates", "F0"), new("Threshold", "F2"), new("Found", "F0"), new("Injected", "F0"),
            new("Volume (Gpc³)", "G3"), new("±", "G2"), new("Range (Mpc)", "F0"),
            new("Against"), new("Ratio", "F3"), new("±", "F3"),
        ],
        [.. compared.Select(Cell[] (each) =>
        [
            each.Case.Name, each.Case.Results.Noise.Bank.Count, each.Case.Results.Threshold, each.Case.Found,
            each.Case.Results.Trials.Count, each.Case.Volume.Value, each.Case.Volume.Error, each.Case.Range.Value,
            .. each.Rival is { } rival ? [rival.Name, rival.Ratio.Value, rival.Ratio.Error] : new Cell[3],
        ])]);

    private static Figure Efficiency(SensitivityCase[] cases) => new("efficiency",
        "The share of injections found, against their optimal network SNR, with its binomial error.",
        [new(new("Optimal network SNR"), new("Share found") { Range = new(0, 1.05) }, [.. cases.Select(Shares)])]);

    private static Series Shares(SensitivityCase each)
    {
        var bins = each.Results.Trials.GroupBy(trial => SnrEdges.Count(edge => edge <= trial.Injection.Snr))
            .OrderBy(bin => bin.Key)
            .Select(bin => (Snr: bin.Average(trial => trial.Injection.Snr), Count: bin.Count(),
                Share: bin.Average(trial => trial.IsFound(each.Results.Threshold) ? 1.0 : 0))).ToList();
        return new(SeriesStyle.Line, each.Name, [.. bins.Select(bin => bin.Snr)], [.. bins.Select(bin => bin.Share)])
        {
            Errors = [.. bins.Select(bin => Math.Sqrt(bin.Share * (1 - bin.Share) / bin.Count))],
        };
    }

    private sealed record Rival(string Name, Estimate Ratio);
}
