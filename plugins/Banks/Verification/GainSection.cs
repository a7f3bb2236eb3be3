namespace Precession.Banks.Verification;

/// <summary>What an extension adds to the bank that it started from, on the same targets.</summary>
internal static class GainSection
{
    public static Summary Of(IReadOnlyList<VerifiedBank> banks)
    {
        List<Extension> extensions =
            [.. banks.Where(bank => bank.Given is not null).Select(bank => new Extension(bank.Given!, bank))];
        return new()
        {
            Findings = [.. extensions.Select(Finding)],
            Statistics = [.. extensions.SelectMany(each => new[]
            {
                new(each.Name, "given_templates", each.Before.Templates),
                new(each.Name, "templates_added", each.Added),
                each.Before.Reaching.ToStatistic(each.Name, "given_share_reaching_minimum_match"),
                each.Before.Effective.ToStatistic(each.Name, "given_effective_ff"),
                each.Gain.ToStatistic(each.Name, "detections_gained"),
            })],
            Tables =
            [
                new("extension", "The given bank and its extension, on the same targets. Detections are counted at one "
                    + "threshold, although more templates raise more false alarms.",
                    [
                        new("Case"), new("Bank"), new("Templates", "N0"), new("Reaching the minimum match", "P1"),
                        new("Lowest", "F4"), new("Effective", "F4"), new("Rate lost", "P1"),
                    ],
                    [.. extensions.SelectMany(each => new[] { Line("given", each.Before), Line("extended", each.After) })]),
            ],
        };
    }

    private static Cell[] Line(string name, VerifiedBank bank) =>
    [
        bank.Results.Label(), name, bank.Templates, bank.Reaching.Value, bank.Matches.Min(), bank.Effective.Value,
        bank.RateLost.Value,
    ];

    private static string Finding(Extension extension) => (extension.Name == "" ? "" : extension.Name + ": ")
        + $"{extension.Added:N0} templates were added to {extension.Before.Templates:N0}. At the same threshold they gain "
        + $"{extension.Gain.Value:0.0%} more detections.";

    private sealed record Extension(VerifiedBank Before, VerifiedBank After)
    {
        public string Name => After.Results.Name;

        public int Added => After.Templates - Before.Templates;

        /// <summary>The ratio of the volumes in which the targets are found, less 1, with the error of a ratio of sums.</summary>
        public Estimate Gain
        {
            get
            {
                double[] before = Volumes(Before), after = Volumes(After);
                double ratio = after.Sum() / before.Sum();
                double scatter = after.Zip(before, (found, earlier) => Math.Pow(found - ratio * earlier, 2)).Sum();
                return new(ratio - 1, Math.Sqrt(scatter) / before.Sum());
            }
        }

        private static double[] Volumes(VerifiedBank bank) =>
            [.. bank.Matches.Zip(bank.Sigmas, (match, snr) => Math.Pow(match * snr, 3))];
    }
}
