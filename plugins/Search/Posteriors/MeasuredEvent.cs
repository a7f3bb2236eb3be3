using System.Globalization;

namespace Precession.Search.Posteriors;

/// <summary>One event as the rows of a run tell of it.</summary>
/// <param name="Case">The name of its case.</param>
/// <param name="Answer">Its medians, intervals and evidence.</param>
/// <param name="Extras">What its model and the terms add to the usual quantities.</param>
internal sealed record MeasuredEvent(string Case, Row Answer, Measured[] Extras)
{
    private const double Rounding = 1e-9;

    /// <summary>Those by which events are compared. An extra that the prior leaves free is why the model was chosen.</summary>
    public IEnumerable<Measured> Headline => [.. FreeExtras, .. Measured.Headline];

    public IEnumerable<Measured> FreeExtras => Extras.Where(IsFree);

    public IEnumerable<Measured> All => [.. Extras, .. Measured.All];

    public string Id => Answer["id"].ToString();

    /// <summary>What the report calls it, if there are several.</summary>
    public string Name => Id == "event" && Case != "" ? Case : $"{Case} {Id}".Trim();

    public bool IsInjected => Answer["true_mass1"].Number is not null;

    public Estimate LogBayesFactor => new(Answer.Number("log_bayes_factor"), Answer.Number("log_bayes_factor_error"));

    /// <summary>The area that holds 90% of the sky's probability, in words.</summary>
    public string SkyArea =>
        Answer.Number("sky_area") is var area && area < 10 ? $"{area:0.0#} square degrees" : $"{area:F0} square degrees";

    /// <summary>The rows of its side tables, if it is one of the few that the report draws.</summary>
    public List<Row> Details { get; } = [];

    public double Median(Measured measured) => Answer.Number(measured.Column);

    /// <summary>Whether the samples differ by more than rounding. An extra may be as small as it likes.</summary>
    public bool IsFree(Measured measured) =>
        Range(measured).Width > Rounding * (measured.IsExtra ? Math.Abs(Median(measured)) : 1);

    /// <summary>From the 5% point to the 95% point.</summary>
    public Interval Range(Measured measured) =>
        new(Answer.Number(measured.Column + "_low"), Answer.Number(measured.Column + "_high"));

    /// <summary>The injected value; NaN if there is none.</summary>
    public double Truth(Measured measured) => Answer.Number("true_" + measured.Column);

    /// <summary>The share of the samples below the injected value; NaN if there is none, or the prior fixes it.</summary>
    public double Rank(Measured measured) => Answer.Number("rank_" + measured.Column);

    /// <summary>A value to two digits of the half width of its range.</summary>
    public double Rounded(Measured measured, double value)
    {
        // Adding zero turns −0 into 0.
        double scale = Math.Pow(10, Math.Abs(Decimals(measured)));
        return (Decimals(measured) >= 0 ? Math.Round(value * scale) / scale : Math.Round(value / scale) * scale) + 0;
    }

    /// <summary>As in "25.5 M☉ (23.5 to 27.4)".</summary>
    public string Say(Measured measured, bool withUnit = true)
    {
        string Text(double value) =>
            Rounded(measured, value).ToString("F" + Math.Max(0, Decimals(measured)), CultureInfo.InvariantCulture);
        var (median, low, high) = (Text(Median(measured)), Text(Range(measured).Low), Text(Range(measured).High));
        return $"{median} {(withUnit ? measured.Unit : "")}".TrimEnd() + (low == high ? "" : $" ({low} to {high})");
    }

    /// <summary>The place of the half width's second digit. A value that the prior fixes keeps a few decimals.</summary>
    private int Decimals(Measured measured)
    {
        const int OfFixed = 3;
        bool isSmall = measured.IsExtra && Math.Abs(Median(measured)) is > 0 and < 1;
        return IsFree(measured) ? 1 - (int)Math.Floor(Math.Log10(Range(measured).Width / 2))
            : OfFixed - (isSmall ? (int)Math.Floor(Math.Log10(Math.Abs(Median(measured)))) : 0);
    }
}
