namespace Precession.Reporting.Published;

/// <summary>How a measured value stands to the published one.</summary>
internal enum Verdict
{
    NotMeasured,
    NotJudged,
    Agrees,
    Higher,
    Lower,
}

/// <summary>A published value beside the statistic of the same case and name, if the run has one.</summary>
internal sealed record Comparison(PublishedValue Published, Statistic? Measured)
{
    /// <summary>A report makes hundreds of comparisons, so two standard errors would mark many by chance.</summary>
    private const double StandardErrors = 3;

    public const string Rule = "three combined standard errors, beyond rounding and any stated tolerance";

    public Verdict Verdict => (Measured?.Value - Published.Value) switch
    {
        null => Verdict.NotMeasured,
        _ when !Published.IsJudged => Verdict.NotJudged,
        double excess when excess > Allowance && !Published.IsLowerBound => Verdict.Higher,
        double excess when excess < -Allowance && !Published.IsUpperBound => Verdict.Lower,
        _ => Verdict.Agrees,
    };

    public string VerdictText => Verdict switch
    {
        Verdict.Agrees => "agrees",
        Verdict.Higher => "higher",
        Verdict.Lower => "lower",
        Verdict.NotJudged => "not judged",
        _ => "not measured",
    };

    /// <summary>The measured value's standard error; zero if it has none.</summary>
    public double MeasuredError => Measured?.Error is { } error && double.IsFinite(error) ? error : 0;

    public double PublishedError => Published.IsJudged ? Published.Error ?? MeasuredError : double.NaN;

    private double Allowance => StandardErrors * double.Hypot(MeasuredError, PublishedError) + Rounding + Published.Tolerance;

    private double Rounding => Published.IsLowerBound || Published.IsUpperBound ? 0 : 0.5 * Math.Pow(10, -Published.Decimals);
}
