namespace Precession.Banks.Verification;

/// <summary>The results of one case of a <see cref="BankVerificationStudy"/>.</summary>
internal sealed record VerifiedBank(CaseResults Results, int Templates, double MinimumMatch, string Column = "ff")
{
    public double[] Matches { get; } = Results.Numbers(Column);

    /// <summary>The bank that this one extends, on the same targets; nothing if it extends none.</summary>
    public VerifiedBank? Given { get; init; }

    public double[] Sigmas { get; } = Results.Numbers("snr_at_1mpc");

    public Share Reaching => Share.Of(Matches, match => match >= MinimumMatch);

    public Estimate Effective => Estimate.EffectiveFittingFactor(Matches, Sigmas);

    /// <summary>The share of detections lost against a perfect search, at the same threshold.</summary>
    public Estimate RateLost => new(1 - Math.Pow(Effective.Value, 3), 3 * Math.Pow(Effective.Value, 2) * Effective.Error);
}
