namespace Precession.Studies.FittingFactor;

/// <summary>The two fitting factors by which targets are counted.</summary>
internal sealed record Thresholds(double Good, double Poor)
{
    public string GoodText => Good.ToString(CultureInfo.InvariantCulture);

    public string PoorText => Poor.ToString(CultureInfo.InvariantCulture);

    public Share Reaching(double[] fittingFactors) => Share.Of(fittingFactors, ff => ff >= Good);

    public Share BelowGood(double[] fittingFactors) => Share.Of(fittingFactors, ff => ff < Good);

    public Share BelowPoor(double[] fittingFactors) => Share.Of(fittingFactors, ff => ff < Poor);
}
