namespace Precession.Search.Searching;

/// <summary>The tables of a search's report.</summary>
internal static class SearchTables
{
    private const int MostCandidates = 10, MostInjections = 50, MostGates = 50;

    private static readonly Column[] CandidateColumns =
    [
        new("GPS time (s)", "F3"), new("SNR by detector"), new("SNR", "F2"), new("Re-weighted", "F2"),
        new("Chirp mass (M☉)", "F2"), new("M (M☉)", "F1"), new("η", "F3"),
    ];

    private static readonly Column EndColumn = new("Biased: no merger, ends in band at (Hz)", "F0");

    public static Table[] Of(SearchCase[] all) =>
        [WithoutEmptyEnds(Candidates(all)), WithoutEmptyEnds(FollowUps(all)), Injections(all), Gates(all), Lengths(all)];

    private static Table Candidates(SearchCase[] cases) => Of(cases, "loudest-candidates",
        "The highest-ranked candidates or, without any, triggers. Masses are the template's, in the detector's frame.",
        [.. CandidateColumns, EndColumn, new("Statistic", "F2"), new("False-alarm probability", "G2")],
        each => each.Results.Candidates.Take(MostCandidates).Select(Cell[] (candidate) =>
        [
            .. Cells(candidate, each.Describe(candidate)), each.EndInBand(candidate, each.Family),
            candidate.Statistic ?? default(Cell), each.Chance(candidate),
        ]));

    private static Table FollowUps(SearchCase[] cases) => Of(cases, "follow-up-fits",
        "Each candidate with its template from the bank, with the best of the same family nearby, and with the best of the "
        + "follow-up's family. These are points of highest SNR, without error bars.",
        [new("Fit"), .. CandidateColumns, EndColumn, new("χ_1", "F2"), new("κ_1", "F2"), new("χ_2", "F2"), new("κ_2", "F2")],
        each =>
            from fit in each.Results.FollowUps.Take(MostCandidates).SelectMany(each.Fits)
            let binary = fit.Family.Describe(fit.Candidate.Template)
            select (Cell[])
            [
                fit.Fit, .. Cells(fit.Candidate, binary), each.EndInBand(fit.Candidate, fit.Family),
                .. SpinCells(binary.Chi1), .. SpinCells(binary.Chi2),
            ]);

    private static Table Injections(SearchCase[] cases) => Of(cases, "recovered-injections",
        $"The first {MostInjections} injections, and the trigger that each left in each detector.",
        [
            new("GPS time (s)", "F3"), new("Chirp mass (M☉)", "F2"), new("Optimal SNR", "F1"), new("Detector"), new("Searched"),
            new("Found SNR", "F2"), new("Re-weighted", "F2"), new("Found chirp mass (M☉)", "F2"), new("Late by (ms)", "F1"),
        ],
        each =>
            from recovery in each.Recoveries.Take(MostInjections)
            from outcome in recovery.Detectors
            let time = outcome.Arrival?.Time ?? recovery.Injection.Time
            select (Cell[])
            [
                time, recovery.Injection.Target.Binary.ChirpMass, outcome.Arrival?.Snr ?? default(Cell), outcome.Detector,
                outcome.IsSearched ? "yes" : "no",
                .. outcome.Trigger is { } hit
                    ? [hit.Snr, hit.ReweightedSnr, each.Describe(hit).ChirpMass, 1e3 * (hit.Time - time)]
                    : new Cell[4],
            ]);

    private static Table Gates(SearchCase[] cases) => Of(cases, "gated-glitches",
        $"The glitches that were replaced by zeros, up to the {MostGates} loudest. A gate hides any merger within it.",
        [new("Detector"), new("From GPS time (s)", "F3"), new("Length (s)", "F3"), new("SNR", "F0")],
        each => each.Results.Gates.OrderByDescending(gate => gate.Snr).Take(MostGates).OrderBy(gate => gate.Times.Low)
            .Select(Cell[] (gate) => [gate.Detector, gate.Times.Low, gate.Times.Width, gate.Snr]));

    private static Table Lengths(SearchCase[] cases) => Of(cases, "time-searched",
        "The time searched, on average over the templates of each length. Gates and work that failed do not count.",
        [new("Templates of up to (s)", "F0"), new("Templates", "F0"), new("Seconds by detector"), new("Coincident (s)", "F1")],
        each => each.Results.Coverage.ByLength.Select(Cell[] (length) =>
        [
            length.Longest, length.Templates, string.Join(", ", length.Seconds.Select(each => $"{each.Key} {each.Value:F1}")),
            length.CoincidentSeconds,
        ]));

    /// <summary>A table without its column of warnings, if that holds none.</summary>
    private static Table WithoutEmptyEnds(Table table)
    {
        int at = table.Columns.ToList().IndexOf(EndColumn);
        return table.Rows.Any(row => row[at] != default) ? table : table with
        {
            Columns = [.. table.Columns.Where((_, i) => i != at)],
            Rows = [.. table.Rows.Select(Cell[] (row) => [.. row.Where((_, i) => i != at)])],
        };
    }

    public static string SnrByDetector(Candidate candidate) =>
        string.Join(", ", candidate.Triggers.Select(trigger => $"{trigger.Detector} {trigger.Snr:F1}"));

    private static Cell[] Cells(Candidate candidate, Binary binary) =>
    [
        candidate.Time, SnrByDetector(candidate), candidate.Snr, candidate.ReweightedSnr,
        binary.ChirpMass, binary.TotalMass, binary.Eta,
    ];

    private static Cell[] SpinCells(Vec3 spin) => [spin.Length, spin.Length > 0 ? spin.Normalized().Z : default(Cell)];

    private static Table Of(
        SearchCase[] cases, string name, string caption, Column[] columns, Func<SearchCase, IEnumerable<Cell[]>> rows) =>
        cases is [{ Name: "" } only] ? new(name, caption, columns, [.. rows(only)])
            : new(name, caption, [new("Case"), .. columns],
                [.. cases.SelectMany(each => rows(each).Select(Cell[] (row) => [each.Name, .. row]))]);
}
